// Round choke rings on a horn of any cross-section, with a floor from its wall to the last ring.
import { pairs } from "d3-array";
import { clamp } from "../../../numeric/search.ts";
import type { Patch, Vector } from "../problem.ts";
import { between, mix } from "../vector.ts";
import type { Probe } from "./probe.ts";
import { leastStep, type Tube, wallAt } from "./wall.ts";

export interface Choke {
  /** The rings' diameters, from the smallest to the largest. */
  diameters: readonly number[];
  /** From the rings' rim back to their floor. */
  depth: number;
  /** How far the rim is behind the mouth. It is negative if the rings stand proud. */
  setback: number;
}

/** The floor meets the wall at least this many of a probe's diameters from its axis. */
const FLOOR_CLEARANCE = 1;

/** A slot is narrow if it is narrower than this fraction of its depth. */
const NARROW = 0.4;

const floorOf = ({ setback, depth }: Choke): number => -setback - depth;

/** The z at which the floor meets the wall. It is moved a little if a probe is in the way. */
export function floorRoot(tube: Tube, choke: Choke, probe: Probe | null): number {
  const { stations } = tube;
  let root = clamp(floorOf(choke), stations[0], 0);
  if (probe && root < stations[1]) {
    const axis = stations[0] + probe.fromBack;
    const clearance = FLOOR_CLEARANCE * probe.diameter;
    const moved = root < axis ? Math.min(root, axis - clearance) : Math.max(root, axis + clearance);
    root = clamp(moved, stations[0], stations[1]);
  }
  return stations.find((z) => Math.abs(z - root) < leastStep(tube)) ?? root;
}

/**
 * The z of the open end of the slot between the wall and the first ring, if that slot is narrow.
 * The edge on one side then draws charge to the other side, which needs a joint to resolve it.
 */
export function narrowOpening(tube: Tube, choke: Choke): number | null {
  const z = Math.min(0, -choke.setback);
  const [x, y] = wallAt(tube, tube.outline.corners[0] ?? 0, z);
  const width = choke.diameters[0] / 2 - Math.hypot(x, y);
  return width < NARROW * (z - floorOf(choke)) ? z : null;
}

/** The floor and the rings, over the stretch of the wall between two places round it. */
export function chokePatches(
  tube: Tube,
  choke: Choke,
  root: number,
  [from, to]: readonly [number, number],
): Patch[] {
  const floor = floorOf(choke);
  const rim = -choke.setback;
  const wall = (v: number): Vector => wallAt(tube, mix(from, to, v), root);
  const [first, last] = [wall(0), wall(1)].map(([x, y]) => Math.atan2(Math.abs(y), -x));
  const rings = choke.diameters.map((diameter) => (v: number, z = floor): Vector => {
    const angle = mix(first, last, v);
    return [(-diameter / 2) * Math.cos(angle), (diameter / 2) * Math.sin(angle), z];
  });
  const floors = pairs([wall, ...rings]).map(
    ([inner, outer]): Patch => ({ at: (u, v) => between(inner(v), outer(v), u) }),
  );
  if (choke.depth < leastStep(tube)) return floors;

  const facesMouth = rim > leastStep(tube) && narrowOpening(tube, choke) !== null;
  const sides = rings.flatMap((ring, n) =>
    pairs(n === 0 && facesMouth ? [floor, 0, rim] : [floor, rim]).map(
      ([low, high]): Patch => ({ at: (u, v) => ring(v, mix(low, high, u)) }),
    ),
  );
  return [...floors, ...sides];
}
