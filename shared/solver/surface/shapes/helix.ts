// A helix over a round plate at z = 0, with or without a cup.
import { pairs } from "d3-array";
import { TAU } from "../../../units.ts";
import type { Model, Patch, Vector, Wire } from "../problem.ts";
import { mix } from "../vector.ts";
import { fanPatch, fedWire, holeRadius, type Place } from "./foot.ts";

export interface Helix {
  /** From the centre of the wire to its centre. */
  diameter: number;
  /** The rise in one turn. */
  spacing: number;
  turns: number;
  wireDiameter: number;
  groundDiameter: number;
  /** The length of the straight part, from the plate to the first turn. */
  groundSpacing: number;
  /** The height of the rim on the plate's edge, or 0. */
  cupHeight: number;
  /** 1 for a right-handed screw, and −1 for its mirror image. */
  hand: 1 | -1;
}

/** A cup lower than this fraction of the plate's diameter changes nothing, and is left out. */
const LOWEST_CUP = 1e-5;

/** The most that the distance from the foot to the rim may grow along one sector of the plate. */
const MOST_GROWTH = 4;

/** The angles, from 0 to 2π about the plate's centre, that divide its rim among the sectors. */
function rimAngles(foot: number, rim: number): number[] {
  const angleAt = (range: number): number =>
    Math.acos((foot ** 2 + rim ** 2 - range ** 2) / (2 * foot * rim));
  const growth = (rim + foot) / (rim - foot);
  const sectors = Math.max(2, Math.ceil(Math.log(growth) / Math.log(MOST_GROWTH)));
  const inner = Array.from({ length: sectors - 1 }, (_, n) =>
    angleAt((rim - foot) * growth ** ((n + 1) / sectors)),
  );
  return [0, ...inner, Math.PI, ...inner.map((angle) => TAU - angle).reverse(), TAU];
}

function groundOf({ diameter, wireDiameter, groundDiameter, cupHeight, hand }: Helix): Patch[] {
  const foot = diameter / 2;
  const rim = groundDiameter / 2;
  const hole = holeRadius(wireDiameter / 2, rim - foot);
  const plane = (x: number, y: number): Vector => [x, y, 0];
  return pairs(rimAngles(foot, rim)).flatMap(([from, to]) => {
    const edge = (v: number): Place => {
      const angle = mix(from, to, v);
      return [rim * Math.cos(angle), hand * rim * Math.sin(angle)];
    };
    const sector = fanPatch(plane, [foot, 0], hole, edge);
    const cup: Patch = { at: (u, v) => [...edge(v), u * cupHeight] };
    return cupHeight > LOWEST_CUP * groundDiameter ? [sector, cup] : [sector];
  });
}

export function helixModel(helix: Helix): Model {
  const { spacing, turns, groundSpacing, hand } = helix;
  const foot = helix.diameter / 2;
  const radius = helix.wireDiameter / 2;
  const at = (u: number): Vector => [
    foot * Math.cos(TAU * turns * u),
    hand * foot * Math.sin(TAU * turns * u),
    groundSpacing + spacing * turns * u,
  ];
  const winding: Wire = { at, radius, turns };
  return {
    patches: groundOf(helix),
    wires: [...fedWire([foot, 0, 0], at(0), radius), winding],
    source: { kind: "gap", wire: 0 },
  };
}
