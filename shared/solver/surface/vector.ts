import { cross, dot } from "../../numeric/vector.ts";
import type { Vector } from "./problem.ts";

export { cross, dot };

export const minus = (a: Vector, b: Vector): Vector => [a[0] - b[0], a[1] - b[1], a[2] - b[2]];

export const scale = (a: Vector, by: number): Vector => [a[0] * by, a[1] * by, a[2] * by];

export const norm = (a: Vector): number => Math.sqrt(dot(a, a));

export const distance = (a: Vector, b: Vector): number =>
  Math.sqrt((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2 + (a[2] - b[2]) ** 2);

export const mix = (a: number, b: number, share: number): number => a + share * (b - a);

export const between = (a: Vector, b: Vector, share: number): Vector => [
  mix(a[0], b[0], share),
  mix(a[1], b[1], share),
  mix(a[2], b[2], share),
];

/** The nth vector of an array that holds x, y and z in turn. */
export const vectorAt = (packed: Float64Array, n: number): Vector => [
  packed[3 * n],
  packed[3 * n + 1],
  packed[3 * n + 2],
];
