// An element's shape: a polynomial r(u, v) of degree five in each variable.
import { GAUSS, LAGRANGE, slopeAt, TERMS, valueAt } from "./polynomials.ts";
import type { Vector } from "./problem.ts";

/** A curve holds the coefficients of x, of y and of z in turn. */
export const CURVE_SIZE = 3 * TERMS;
export const X = 0;
export const Y = TERMS;
export const Z = 2 * TERMS;

/**
 * A surface as a family of curves: each coefficient of the curve is a polynomial in the other
 * variable. The curves of `shape[0]` run along u, and those of `shape[1]` along v.
 */
export type Shape = readonly [Float64Array, Float64Array];

/** Interpolates the surface at the nodes of a Gauss rule, which keeps its mean place exact. */
export function shapeThrough(at: (u: number, v: number) => Vector): Shape {
  const nodes = GAUSS[TERMS].at;
  const lagrange = LAGRANGE[TERMS];
  const alongU = new Float64Array(CURVE_SIZE * TERMS);
  const alongV = new Float64Array(CURVE_SIZE * TERMS);
  const curve = new Float64Array(CURVE_SIZE);
  for (let j = 0; j < TERMS; j++) {
    curve.fill(0);
    for (let i = 0; i < TERMS; i++) {
      const point = at(nodes[i], nodes[j]);
      for (let axis = 0; axis < 3; axis++)
        for (let m = 0; m < TERMS; m++)
          curve[axis * TERMS + m] += point[axis] * lagrange[i * TERMS + m];
    }
    for (let c = 0; c < CURVE_SIZE; c++)
      for (let n = 0; n < TERMS; n++) alongU[c * TERMS + n] += curve[c] * lagrange[j * TERMS + n];
  }
  for (let axis = 0; axis < CURVE_SIZE; axis += TERMS)
    for (let m = 0; m < TERMS; m++)
      for (let n = 0; n < TERMS; n++)
        alongV[(axis + n) * TERMS + m] = alongU[(axis + m) * TERMS + n];
  return [alongU, alongV];
}

/** Writes the curve of a family on which the other variable is `across`. */
export function curveOf(family: Float64Array, across: number, curve: Float64Array): void {
  for (let c = 0; c < CURVE_SIZE; c++) curve[c] = valueAt(family, c * TERMS, across);
}

export const pointOn = (curve: Float64Array, t: number): Vector => [
  valueAt(curve, X, t),
  valueAt(curve, Y, t),
  valueAt(curve, Z, t),
];

export const tangentOn = (curve: Float64Array, t: number): Vector => [
  slopeAt(curve, X, t),
  slopeAt(curve, Y, t),
  slopeAt(curve, Z, t),
];

/** The size of the curve's second derivative. */
export function bendOn(curve: Float64Array, t: number): number {
  let squared = 0;
  for (let at = 0; at < CURVE_SIZE; at += TERMS) {
    const high = 12 * curve[at + 4] + t * 20 * curve[at + 5];
    squared += (2 * curve[at + 2] + t * (6 * curve[at + 3] + t * high)) ** 2;
  }
  return Math.sqrt(squared);
}
