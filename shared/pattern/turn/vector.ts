export { cross, dot } from "../../numeric/vector.ts";

export type Vector = [x: number, y: number, z: number];

/** A coordinate frame, given by its unit vectors in another frame. */
export type Axes = [x: Vector, y: Vector, z: Vector];

/** The linear combination p·a + q·b. */
export const mix = (a: Vector, p: number, b: Vector, q: number): Vector => [
  p * a[0] + q * b[0],
  p * a[1] + q * b[1],
  p * a[2] + q * b[2],
];

export const towards = (theta: number, phi: number): Vector => [
  Math.sin(theta) * Math.cos(phi),
  Math.sin(theta) * Math.sin(phi),
  Math.cos(theta),
];
