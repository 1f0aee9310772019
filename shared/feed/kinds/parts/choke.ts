// Choke rings round a horn: their parameters, and the checks that they can be built.
import { badParameter } from "../../../errors.ts";
import { say } from "../../../message.ts";
import type { Range } from "../../../numeric/search.ts";
import type { DimensionParameters } from "../../../parameters/built.ts";
import { allOf, numberOf, type Parameters } from "../../../parameters/index.ts";
import { nameOf } from "../../../parameters/mention.ts";
import type { Point } from "../../../solver/revolution/index.ts";
import { brief } from "../../../units.ts";
import type { Resize, SizeAcross } from "../kind.ts";
import { requiredList, TOUCHING } from "./read.ts";
import { pointAt } from "./wall.ts";

/** Choke rings on a common floor. */
export interface Choke {
  /** Inside diameters, from the smallest to the largest. */
  diameters: readonly number[];
  /** From the rings' rim to their floor. */
  depth: number;
  /** How far the rim is behind the horn's mouth. */
  setback: number;
}

/** The horn that carries the rings, in mm. */
interface Carrier {
  /** The greatest distance of the wall's inside from the axis, from the back to the mouth. */
  inside: Point[];
  wall: number;
}

function checkFloor({ inside }: Carrier, { depth, setback }: Choke): void {
  const length = -inside[0].z;
  const behindMouth = setback + depth;
  if (behindMouth < 0) {
    throw badParameter(
      ["chokeSetbackMm", "chokeDepthMm"],
      say`${nameOf("chokeSetbackMm")} is ${setback}, which puts the rings' floor
        ${brief(-behindMouth)} mm in front of the horn's mouth, where nothing holds it. With this
        ring depth, give at least ${-depth}.`,
    );
  }
  if (behindMouth <= length * (1 + TOUCHING)) return;
  throw badParameter(
    ["chokeDepthMm", "chokeSetbackMm", "hornLengthMm"],
    say`${nameOf("chokeDepthMm")} and ${nameOf("chokeSetbackMm")} put the rings' floor
      ${brief(behindMouth, 6)} mm behind the mouth, which is behind the back of the horn. Their sum
      may be at most ${brief(length, 6)}.`,
  );
}

/** The horn's greatest outside diameter between the underside of the floor and the rings' rim. */
export function widestBesideRings({ inside, wall }: Carrier, { depth, setback }: Choke): number {
  const from = -setback - depth - wall;
  const between = inside.filter(({ z }) => z > from && z < -setback);
  const beside = [pointAt(inside, from), ...between, pointAt(inside, -setback)];
  return 2 * (Math.max(...beside.map(({ rho }) => rho)) + wall);
}

function checkRings(carrier: Carrier, choke: Choke): void {
  let toClear = widestBesideRings(carrier, choke);
  for (const [n, diameter] of choke.diameters.entries()) {
    if (diameter <= toClear * (1 + TOUCHING)) {
      const neighbour = n === 0 ? "the horn" : "the ring before it";
      const order = n === 0 ? "" : ", and list the rings from the smallest to the largest";
      throw badParameter(
        "chokeDiameterMm",
        say`${nameOf("chokeDiameterMm")} gives a ring with an inside diameter of ${diameter} mm,
          which does not fit round ${neighbour}. Make it over ${brief(toClear, 6)} mm${order}.`,
      );
    }
    toClear = diameter + 2 * carrier.wall;
  }
}

/** In mm, or undefined if no ring is given. */
export function parseChoke(parameters: Parameters, carrier: Carrier): Choke | undefined {
  const needed = ["chokeDiameterMm", "chokeDepthMm"] as const;
  if (parameters.chokeSetbackMm !== undefined) allOf(parameters, ...needed, "chokeSetbackMm");
  if (!allOf(parameters, ...needed)) return undefined;
  const choke = {
    diameters: requiredList(parameters, "chokeDiameterMm"),
    depth: numberOf(parameters, "chokeDepthMm"),
    setback: numberOf(parameters, "chokeSetbackMm"),
  };
  checkFloor(carrier, choke);
  checkRings(carrier, choke);
  return choke;
}

export const chokeParameters = (choke: Choke): Partial<DimensionParameters> => ({
  chokeDiameterMm: [...choke.diameters],
  chokeDepthMm: choke.depth,
  chokeSetbackMm: choke.setback,
});

export const resizedChoke = ({ diameters, depth, setback }: Choke, resize: Resize): Choke => ({
  diameters: diameters.map(resize),
  depth: resize(depth),
  setback: resize(setback),
});

/** How far the rings stand in front of the horn's mouth. */
export const chokeOverhang = (choke: Choke | undefined): number =>
  Math.max(0, -(choke?.setback ?? 0));

/** The sizes to mark on a drawing: the rings' diameters, any setback, and their depth. */
export function chokeSizes(choke: Choke | undefined): { across: SizeAcross[]; lengths: Range[] } {
  if (!choke) return { across: [], lengths: [] };
  const rim = -choke.setback;
  const floor = rim - choke.depth;
  const setback: Range[] = rim === 0 ? [] : [[Math.min(rim, 0), Math.max(rim, 0)]];
  return {
    across: choke.diameters.map((size) => ({ size, z: floor, isDiameter: true })),
    lengths: [...setback, [floor, rim]],
  };
}
