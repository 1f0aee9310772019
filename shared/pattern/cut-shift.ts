// Cuts that were taken beside the phase centre. Their phase tilts, and joined as they are they
// would differ by that tilt, which would pass for cross-polar power.
import { TAU } from "../units.ts";
import { apart } from "./meridians.ts";
import type { Shift } from "./sphere.ts";

/**
 * The k·u that best explains the phase 2k·u·sin ψ between two opposite half-cuts, over the main
 * beam. It is small near the axis, so each ring is unwrapped by what those before it predict.
 */
function tiltBetween(
  theta: Float64Array,
  field: Float64Array,
  j: number,
  opposite: number,
): number {
  const perRing = field.length / theta.length;
  let strongest = 0;
  let moment = 0;
  let inertia = 0;
  for (let i = 1; i < theta.length && theta[i] <= Math.PI / 2; i++) {
    const p = i * perRing + 4 * j;
    const q = i * perRing + 4 * opposite;
    const re = field[p] * field[q] + field[p + 1] * field[q + 1];
    const im = field[p + 1] * field[q] - field[p] * field[q + 1];
    const power = Math.hypot(re, im);
    strongest = Math.max(strongest, power);
    if (power < strongest / 10 && inertia > 0) break;
    const lever = 2 * Math.sin(theta[i]);
    const wrapped = Math.atan2(im, re);
    const expected = inertia > 0 ? (lever * moment) / inertia : 0;
    const weight = theta[i] - theta[i - 1];
    moment += weight * lever * (wrapped + TAU * Math.round((expected - wrapped) / TAU));
    inertia += weight * lever * lever;
  }
  return inertia > 0 ? moment / inertia : 0;
}

/** Where the cuts that have both their halves put the phase centre. `field` is co-polar first. */
export function shiftShownBy(theta: Float64Array, phi: number[], field: Float64Array): Shift {
  const shift = { kx: 0, ky: 0 };
  phi.forEach((angle, j) => {
    const opposite = phi.findIndex((other) => apart(other, angle + Math.PI) < 0.1);
    if (opposite < j) return;
    const tilt = tiltBetween(theta, field, j, opposite);
    // The rounding of a symmetric file is no shift.
    if (Math.abs(tilt) < 1e-6) return;
    shift.kx += tilt * Math.cos(angle);
    shift.ky += tilt * Math.sin(angle);
  });
  return shift;
}
