import { notCovered } from "../errors.ts";
import { say } from "../message.ts";
import { nameOf, setting } from "../parameters/mention.ts";
import { brief, degrees, radians } from "../units.ts";
import type { Polarization } from "./field.ts";
import { apart } from "./meridians.ts";
import type { Grid } from "./pattern.ts";
import { polarizationName } from "./polarization.ts";
import { evenAngles, multiply, type Sphere } from "./sphere.ts";

/** A cut within this angle of a plane counts as lying in it. */
const SAME_PLANE = radians(5);

/** A cut whose power on the axis is this far below its peak (60 dB) has a null there. */
const NULL_POWER = 1e-6;

/**
 * Scales cuts that were normalised separately to the same amplitude and phase on the axis, unless
 * one has a null there.
 */
function equalise(field: Float64Array, count: number): void {
  const peaks = new Array<number>(count).fill(0);
  for (let p = 0; p < field.length; p += 4) {
    peaks[(p / 4) % count] = Math.max(peaks[(p / 4) % count], field[p] ** 2 + field[p + 1] ** 2);
  }
  const onAxis = peaks.map((_, j) => field[4 * j] ** 2 + field[4 * j + 1] ** 2);
  if (onAxis.some((power, j) => power <= NULL_POWER * peaks[j])) return;
  for (let j = 1; j < count; j++) {
    const re = (field[0] * field[4 * j] + field[1] * field[4 * j + 1]) / onAxis[j];
    const im = (field[1] * field[4 * j] - field[0] * field[4 * j + 1]) / onAxis[j];
    for (let p = 4 * j; p < field.length; p += 4 * count) multiply(field, p, 2, re, im);
  }
}

/**
 * For two cuts that are not the principal planes: the weights of each half-cut's co- and
 * cross-polar field in the E-plane field A and the H-plane field B. They are the least-squares
 * solution of E_θ = A cos β and E_φ = −B sin β.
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
 * Chooses a half-cut for each of the four principal half-planes: its own if there is one, or else
 * the opposite one, or else one from the other plane. A single cut thus serves as both planes.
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

/**
 * The BOR1 pattern that has these cuts, at `count` values of φ. Both `field` and the result hold
 * co- and cross-polar components.
 */
export function fromCuts(
  grid: Grid,
  phi: number[],
  field: Float64Array,
  polarization: Polarization,
  count: number,
): Sphere {
  const { angle, hand } = polarization;
  const onePlane = phi.every((each) => apart(each, phi[0], Math.PI) < SAME_PLANE);
  const slanted = !onePlane && hand === 0 && apart(phi[0], angle, Math.PI / 2) > SAME_PLANE;
  if (slanted && !(grid.hasPhase && grid.basis === "ludwig3")) {
    const cuts = `The cuts at φ = ${brief(degrees(phi[0]))}° and ${brief(degrees(phi[0]) + 90)}°`;
    const asked = setting("polarization", polarizationName(polarization));
    throw notCovered(
      "polarization",
      say`${cuts} are not the E- and H-planes for ${asked}. Set ${nameOf("polarization")} to the φ
        of the E-plane cut.`,
    );
  }
  const phi0 = slanted || apart(phi[0], angle, Math.PI / 2) <= SAME_PLANE ? angle : phi[0];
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
        // A circular feed's cross-polar field has a phase of 2φ. That phase is removed here, so
        // that cuts at different φ can be added.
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
