// A wire that stands on a sheet and is fed there.
import type { Patch, Vector, Wire } from "../problem.ts";
import { between, distance, mix } from "../vector.ts";

/** Two coordinates on a sheet, which near the wire measure length at right angles. */
export type Place = readonly [number, number];

/** A gap this many diameters long has the reactance of the mouth of a 50 Ω coaxial line. */
const GAP_DIAMETERS = 0.6;

/** Where metal ends at the wire's very surface, the hole is made smaller to leave room round it. */
const MOST_HOLE = 0.9;

export const holeRadius = (radius: number, room: number): number =>
  Math.min(radius, MOST_HOLE * room);

/**
 * The part of a sheet between a round hole and a stretch of `boundary`. The distance from the
 * centre is quadratic in u, which resolves both the charge at the foot and a passing current.
 */
export function fanPatch(
  sheet: (a: number, b: number) => Vector,
  centre: Place,
  hole: number,
  boundary: (v: number) => Place,
): Patch {
  const at = (u: number, v: number): Vector => {
    const outer = boundary(v);
    const a = outer[0] - centre[0];
    const b = outer[1] - centre[1];
    const share = mix(Math.sqrt(hole / Math.sqrt(a * a + b * b)), 1, u) ** 2;
    return sheet(centre[0] + share * a, centre[1] + share * b);
  };
  return { at, holdsWire: true };
}

/** A straight wire in two parts, of which the first is the gap at its foot. */
export function fedWire(foot: Vector, top: Vector, radius: number): Wire[] {
  const share = Math.min(0.75, (GAP_DIAMETERS * 2 * radius) / distance(foot, top));
  const gapEnd = between(foot, top, share);
  return [
    { at: (u) => between(foot, gapEnd, u), radius },
    { at: (u) => between(gapEnd, top, u), radius },
  ];
}
