// Finds the lateral offset of the phase centre from a pattern's cuts. Such an offset tilts the
// phase of each cut. If the cuts were combined without removing the tilt, it would appear as
// cross-polar power.
import { TAU } from "../units.ts";
import { apart } from "./meridians.ts";
import type { Shift } from "./sphere.ts";

/** The main beam ends where the power has fallen by this factor, 10 dB. */
const BEAM_EDGE = 10;

/**
 * The least-squares k·u for the phase difference 2k·u·sin ψ between two opposite half-cuts, over
 * the main beam. The difference is small near the axis, so each ring's phase is unwrapped by the
 * fit to the rings before it.
 */
function tiltBetween(
  theta: Float64Array,
  field: Float64Array,
  j: number,
  opposite: number,
): number {
  const perRing = field.length / theta.length;
  let strongest = 0;
  let sumXY = 0;
  let sumXX = 0;
  for (let i = 1; i < theta.length && theta[i] <= Math.PI / 2; i++) {
    const p = i * perRing + 4 * j;
    const q = i * perRing + 4 * opposite;
    const re = field[p] * field[q] + field[p + 1] * field[q + 1];
    const im = field[p + 1] * field[q] - field[p] * field[q + 1];
    const power = Math.hypot(re, im);
    strongest = Math.max(strongest, power);
    if (power < strongest / BEAM_EDGE && sumXX > 0) break;
    const x = 2 * Math.sin(theta[i]);
    const wrapped = Math.atan2(im, re);
    const expected = sumXX > 0 ? (x * sumXY) / sumXX : 0;
    const weight = theta[i] - theta[i - 1];
    sumXY += weight * x * (wrapped + TAU * Math.round((expected - wrapped) / TAU));
    sumXX += weight * x * x;
  }
  return sumXX > 0 ? sumXY / sumXX : 0;
}

/** Radians. Two half-cuts count as opposite if they are 180° apart to within this. */
const OPPOSITE_TOLERANCE = 0.1;

/** Radians of phase. A smaller tilt is only the rounding in a symmetric file. */
const LEAST_TILT = 1e-6;

/**
 * The phase centre's lateral offset, from the cuts that have both their halves. `field` has its
 * co-polar component first.
 */
export function shiftShownBy(theta: Float64Array, phi: number[], field: Float64Array): Shift {
  const shift = { kx: 0, ky: 0 };
  phi.forEach((angle, j) => {
    const opposite = phi.findIndex((other) => apart(other, angle + Math.PI) < OPPOSITE_TOLERANCE);
    if (opposite < j) return;
    const tilt = tiltBetween(theta, field, j, opposite);
    if (Math.abs(tilt) < LEAST_TILT) return;
    shift.kx += tilt * Math.cos(angle);
    shift.ky += tilt * Math.sin(angle);
  });
  return shift;
}
