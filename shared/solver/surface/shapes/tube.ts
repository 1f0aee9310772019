// A horn of any cross-section, as a tube with a closed back, choke rings and a dipole or a probe.
// Its mouth is at z = 0. It is symmetric about y = 0, and with a dipole about x = 0 as well.
import { cumsum, pairs, sum } from "d3-array";
import type { Model, Patch, Vector } from "../problem.ts";
import { between, mix } from "../vector.ts";
import { type Block, blockRound, type Probe, probeOn } from "./probe.ts";
import { type Outline, type Tube, wallAt } from "./wall.ts";

export interface Choke {
  /** Of the rings, rising. */
  diameters: readonly number[];
  /** From the rings' rim back to their floor. */
  depth: number;
  /** How far the rim is behind the mouth. It is negative if the rings stand proud. */
  setback: number;
}

/** A probe, or a short dipole along x on the axis. */
export type Drive = Probe | { kind: "dipole"; fromBack: number };

export interface Horn {
  lengths: readonly number[];
  choke?: Choke;
  drive: Drive;
}

/** Planes that are closer than this fraction of the horn's width are taken as one. */
const LEAST_STEP = 1e-4;

/** The floor of a choke meets the wall at least this many diameters from a probe's axis. */
const FLOOR_CLEARANCE = 1;

/** Where the choke's floor meets the wall. It is moved a little if a probe is in the way. */
function floorRoot({ stations, widths }: Tube, floor: number, drive: Drive): number {
  let root = floor;
  if (drive.kind === "probe") {
    const probe = stations[0] + drive.fromBack;
    const clearance = FLOOR_CLEARANCE * drive.diameter;
    if (Math.abs(floor - probe) < clearance)
      root = probe + (floor < probe ? -clearance : clearance);
    if (floor <= stations[1]) root = Math.min(root, stations[1]);
  }
  root = Math.min(0, Math.max(stations[0], root));
  return stations.find((z) => Math.abs(z - root) < LEAST_STEP * widths[0]) ?? root;
}

/** The floor and the rings, over the stretch of the wall between two places round it. */
function chokePatches(tube: Tube, choke: Choke, root: number, from: number, to: number): Patch[] {
  const floor = -choke.setback - choke.depth;
  const wall = (v: number): Vector => wallAt(tube, mix(from, to, v), root);
  const [first, last] = [wall(0), wall(1)].map(([x, y]) => Math.atan2(Math.abs(y), -x));
  const rings = choke.diameters.map((diameter) => (v: number, z = floor): Vector => {
    const angle = mix(first, last, v);
    return [(-diameter / 2) * Math.cos(angle), (diameter / 2) * Math.sin(angle), z];
  });
  const floors = pairs([wall, ...rings]).map(
    ([inner, outer]): Patch => ({ at: (u, v) => between(inner(v), outer(v), u) }),
  );
  if (choke.depth < LEAST_STEP * tube.widths[0]) return floors;
  const sides = rings.map((ring): Patch => ({ at: (u, v) => ring(v, floor + u * choke.depth) }));
  return [...floors, ...sides];
}

const sortedOnce = (numbers: number[]): number[] => [...new Set(numbers)].sort((a, b) => a - b);

const isInside = (block: Block | null, place: number, z: number): boolean =>
  block !== null && place < block.side && z > block.back && z < block.front;

/** `heights` are along x and `widths` along y, from the back to the mouth. */
export function tubeModel(
  outline: Outline,
  heights: readonly number[],
  widths: readonly number[],
  { lengths, choke, drive }: Horn,
): Model {
  const back = -sum(lengths);
  const stations = [back, ...cumsum(lengths.slice(0, -1)).map((length) => back + length), 0];
  const tube: Tube = { outline, stations, heights, widths };
  const root = choke ? floorRoot(tube, -choke.setback - choke.depth, drive) : back;
  const fixed = sortedOnce([...stations, root]);
  const block = drive.kind === "probe" ? blockRound(tube, fixed, drive) : null;
  const planes = block ? sortedOnce([...fixed, block.back, block.front]) : fixed;
  const places = sortedOnce(
    block
      ? [0, block.side, ...outline.corners, 1]
      : [0, ...outline.corners, 0.5].filter((t) => t <= 0.5),
  );

  const patches = pairs(places).flatMap(([from, to]): Patch[] => {
    const plate: Patch = {
      at: (u, v) => between([0, 0, back], wallAt(tube, mix(from, to, v), back), u),
    };
    const walls = pairs(planes)
      .filter(([low, high]) => !isInside(block, (from + to) / 2, (low + high) / 2))
      .map(
        ([low, high]): Patch => ({
          at: (u, v) => wallAt(tube, mix(from, to, v), mix(low, high, u)),
        }),
      );
    return [plate, ...walls, ...(choke ? chokePatches(tube, choke, root, from, to) : [])];
  });

  if (block && drive.kind === "probe") {
    const probe = probeOn(tube, block, drive);
    return {
      patches: [...patches, ...probe.patches],
      wires: probe.wires,
      source: { kind: "gap", wire: 0 },
      mirrors: { y: "magnetic" },
    };
  }
  return {
    patches,
    wires: [],
    source: { kind: "dipole", at: [0, 0, back + drive.fromBack] },
    mirrors: { x: "electric", y: "magnetic" },
  };
}
