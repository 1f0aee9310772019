import { notCovered } from "../errors.ts";
import { brief, degrees, radians } from "../units.ts";
import type { Polarization } from "./field.ts";
import { apart } from "./meridians.ts";
import type { Grid } from "./pattern.ts";
import { polarizationName } from "./polarization.ts";
import { evenAngles, multiply, type Sphere } from "./sphere.ts";

const NEAR = radians(5);

/**
 * Brings cuts that were normalised apart to one amplitude and phase on the axis. A null there tells
 * nothing.
 */
function equalise(field: Float64Array, count: number): void {
  const peaks = new Array<number>(count).fill(0);
  for (let p = 0; p < field.length; p += 4) {
    peaks[(p / 4) % count] = Math.max(peaks[(p / 4) % count], field[p] ** 2 + field[p + 1] ** 2);
  }
  const onAxis = peaks.map((_, j) => field[4 * j] ** 2 + field[4 * j + 1] ** 2);
  if (onAxis.some((power, j) => power <= 1e-6 * peaks[j])) return;
  for (let j = 1; j < count; j++) {
    const re = (field[0] * field[4 * j] + field[1] * field[4 * j + 1]) / onAxis[j];
    const im = (field[1] * field[4 * j] - field[0] * field[4 * j + 1]) / onAxis[j];
    for (let p = 4 * j; p < field.length; p += 4 * count) multiply(field, p, 2, re, im);
  }
}

/**
 * The weights of each half-cut's co- and cross-polar field in A and in B, for two cuts that miss
 * the principal planes. A BOR1 feed has E_θ = A cos β and E_φ = −B sin β, which is solved by least
 * squares.
 */
function slantedWeights(slants: number[]): number[][][] {
  const sum = (of: (slant: number) => number): number =>
    slants.reduce((total, slant) => total + of(slant) ** 2, 0);
  const cosSum = sum(Math.cos);
  const sinSum = sum(Math.sin);
  const a = slants.map((slant) => [
    Math.cos(slant) ** 2 / cosSum,
    Math.sin(2 * slant) / 2 / cosSum,
  ]);
  const b = slants.map((slant) => [
    Math.sin(slant) ** 2 / sinSum,
    -Math.sin(2 * slant) / 2 / sinSum,
  ]);
  return [a, b, a, b];
}

/**
 * For each quarter turn from the E-plane, the half-cut that stands for it: its own, else the
 * opposite one, else that of the other plane on the same side, so that one cut serves as both.
 */
function principalWeights(slants: number[]): number[][][] {
  const at = (quarter: number): number =>
    slants.findIndex((slant) => apart(slant, (quarter * Math.PI) / 2) < 1);
  return [0, 1, 2, 3].map((quarter) => {
    const sameSide = quarter % 2 === 0 ? quarter + 1 : quarter - 1;
    const chosen = [quarter, quarter + 2, sameSide, sameSide + 2].map(at).find((j) => j >= 0);
    return slants.map((_, j) => [Number(j === chosen), 0]);
  });
}

/** The BOR1 feed with these cuts, at `count` φ. `field` and the result are co- and cross-polar. */
export function fromCuts(
  grid: Grid,
  phi: number[],
  field: Float64Array,
  polarization: Polarization,
  count: number,
): Sphere {
  const { angle, hand } = polarization;
  const onePlane = phi.every((each) => apart(each, phi[0], Math.PI) < NEAR);
  const slanted = !onePlane && hand === 0 && apart(phi[0], angle, Math.PI / 2) > NEAR;
  if (slanted && !(grid.hasPhase && grid.basis === "ludwig3")) {
    const cuts = `The cuts at φ = ${brief(degrees(phi[0]))}° and ${brief(degrees(phi[0]) + 90)}°`;
    const planes = `are not the E- and H-planes of polarization ${polarizationName(polarization)}`;
    throw notCovered(
      "polarization",
      `${cuts} ${planes}. Set polarization to the angle of the E-plane cut.`,
    );
  }
  const phi0 = slanted || apart(phi[0], angle, Math.PI / 2) <= NEAR ? angle : phi[0];
  const slants = phi.map((each) => each - phi0);
  const weights = slanted ? slantedWeights(slants) : principalWeights(slants);
  equalise(field, phi.length);

  const around = evenAngles(0, count).map((slant) => [Math.cos(slant), Math.sin(slant)]);
  const sphere = new Float64Array(4 * count * grid.theta.length);
  for (let i = 0; i < grid.theta.length; i++) {
    const row = 4 * i * phi.length;
    const halves = weights.map((each) => {
      const half = [0, 0, 0, 0];
      each.forEach(([co, cross], j) => {
        const p = row + 4 * j;
        half[0] += co * field[p] + cross * field[p + 2];
        half[1] += co * field[p + 1] + cross * field[p + 3];
        // The other hand of a circular feed turns as 2φ: here it is turned back to φ0.
        const other = [field[p + 2], field[p + 3]];
        multiply(other, 0, 1, co * Math.cos(2 * slants[j]), co * hand * Math.sin(2 * slants[j]));
        half[2] += other[0];
        half[3] += other[1];
      });
      return half;
    });
    around.forEach(([cos, sin], j) => {
      const a = halves[cos >= 0 ? 0 : 2];
      const b = halves[sin >= 0 ? 1 : 3];
      const p = 4 * (i * count + j);
      for (let c = 0; c < 4; c++) {
        sphere[p + c] =
          c < 2 || hand !== 0
            ? a[c] * cos * cos + b[c] * sin * sin
            : (a[c - 2] - b[c - 2]) * sin * cos;
      }
      if (hand !== 0) multiply(sphere, p + 2, 1, cos * cos - sin * sin, -hand * 2 * sin * cos);
    });
  }
  return { theta: grid.theta, phi0, count, field: sphere };
}
