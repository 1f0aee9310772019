// A horn's wall, as a line of points from its closed back to its mouth at z = 0.
import type { Range } from "../../../numeric/search.ts";
import type { Outline, Point } from "../../../solver/revolution/index.ts";
import type { DrawnPoint } from "../kind.ts";
import { TOUCHING } from "./read.ts";

/** `sizes` are full widths at the ends of the sections: one more than there are `lengths`. */
export function wallOf(sizes: readonly number[], lengths: readonly number[]): Point[] {
  return sizes.map((size, n) => ({
    rho: size / 2,
    z: lengths.slice(n).reduce((z, length) => z - length, 0),
  }));
}

/** The point of a wall at this z, or its nearer end. A z within rounding of a corner gives that. */
export function pointAt(wall: Point[], z: number): Point {
  const rounding = TOUCHING * (wall[wall.length - 1].z - wall[0].z);
  const next = wall.findIndex((point) => point.z >= z - rounding);
  if (next < 0) return wall[wall.length - 1];
  if (next === 0 || wall[next].z <= z + rounding) return wall[next];
  const last = wall[next - 1];
  const share = (z - last.z) / (wall[next].z - last.z);
  return { rho: last.rho + share * (wall[next].rho - last.rho), z };
}

/** The range of z of each section. */
export const sectionsOf = (wall: Point[]): Range[] =>
  wall.slice(1).map(({ z }, n) => [wall[n].z, z]);

/** An outline and its mirror image, as a cross-section shows them. */
export const bothSides = (outline: Outline): DrawnPoint[][] =>
  outline.flatMap(({ points }) =>
    [1, -1].map((side) => points.map(({ rho, z }) => ({ x: side * rho, z }))),
  );
