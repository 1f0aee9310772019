import { max } from "d3-array";
import { cos } from "../numeric/trig.ts";
import { radians, TAU } from "../units.ts";
import type { Sphere } from "./sphere.ts";

/** The phase is fitted out to 60°, with a margin so that a ring at exactly 60° is included. */
const MAIN_BEAM = radians(60.01);

/** The change of phase from one ring to the next, and the power that it is weighted by. */
interface RingChange {
  phase: number;
  strength: number;
}

function changeAt({ count, field }: Sphere, i: number): RingChange {
  let re = 0;
  let im = 0;
  for (let p = 4 * count * i, q = p - 4 * count, end = p + 4 * count; p < end; p += 4, q += 4) {
    const a = field[p];
    const b = field[p + 1];
    const c = field[p + 2];
    const d = field[p + 3];
    re += a * field[q] + b * field[q + 1] + (c * field[q + 2] + d * field[q + 3]);
    im += b * field[q] - a * field[q + 1] + (d * field[q + 2] - c * field[q + 3]);
  }
  return { phase: Math.atan2(im, re), strength: Math.sqrt(re * re + im * im) };
}

/** Rings on the axis that are weaker than the strongest by this factor (10 dB) lie in a null. */
const NULL_DEPTH = 10;

/**
 * The phase centre's z, fitted to the changes of phase from ring to ring in the main beam. Near the
 * axis these are small for any origin, so each is unwrapped by the fit to the rings before it. A
 * null on the axis is skipped.
 */
export function mainBeamCenter(sphere: Sphere, k: number): number {
  const { theta } = sphere;
  const changes: RingChange[] = [];
  for (let i = 1; i < theta.length && theta[i] <= MAIN_BEAM; i++) changes.push(changeAt(sphere, i));
  const faint = (max(changes, ({ strength }) => strength) ?? 0) / NULL_DEPTH;
  let sumXY = 0;
  let sumXX = 0;
  changes.forEach(({ phase, strength }, i) => {
    if (sumXX === 0 && strength < faint) return;
    const x = k * (cos(theta[i + 1]) - cos(theta[i]));
    const expected = sumXX > 0 ? (x * sumXY) / sumXX : 0;
    const weight = strength / (theta[i + 1] - theta[i]);
    sumXY += weight * x * (phase + TAU * Math.round((expected - phase) / TAU));
    sumXX += weight * x * x;
  });
  return sumXX > 0 ? sumXY / sumXX : 0;
}
