import { lagrange } from "../../numeric/interpolation.ts";
import type { Cut } from "../format.ts";
import type { Cluster } from "./angles.ts";
import type { Stencil } from "./circle.ts";

function meanOf({ field, stride }: Cut, { members }: Cluster): number[] {
  const sums = [0, 0, 0, 0];
  for (const i of members) for (let k = 0; k < 4; k++) sums[k] += field[i * stride + k];
  return members.length === 1 ? sums : sums.map((sum) => sum / members.length);
}

/**
 * The mean slope of the phase, in radians per degree. It is weighted by power, so the phase jump at
 * a null hardly counts.
 */
function phaseSlope(stencil: Stencil, values: number[][]): number {
  let sum = 0;
  let weights = 0;
  for (let i = 1; i < stencil.length; i++) {
    const a = values[i - 1];
    const b = values[i];
    const re = a[0] * b[0] + a[1] * b[1] + a[2] * b[2] + a[3] * b[3];
    const im = a[0] * b[1] - a[1] * b[0] + a[2] * b[3] - a[3] * b[2];
    const weight = Math.hypot(re, im);
    sum += (weight * Math.atan2(im, re)) / (stencil[i].angle - stencil[i - 1].angle);
    weights += weight;
  }
  return weights > 0 ? sum / weights : 0;
}

/**
 * Lagrange interpolation through a stencil. The linear part of the phase is removed first and
 * restored afterwards.
 */
export function interpolate(cut: Cut, stencil: Stencil, target: number): number[] {
  const values = stencil.map((point) => meanOf(cut, point));
  if (stencil.length === 1) return values[0];
  const slope = phaseSlope(stencil, values);
  const weights = stencil.map(() => 0);
  const knots = stencil.map(({ angle }) => angle);
  lagrange(knots, 0, target, weights);
  const sum = [0, 0, 0, 0];
  stencil.forEach(({ angle }, i) => {
    const cos = weights[i] * Math.cos(slope * (target - angle));
    const sin = weights[i] * Math.sin(slope * (target - angle));
    for (const re of [0, 2]) {
      sum[re] += values[i][re] * cos - values[i][re + 1] * sin;
      sum[re + 1] += values[i][re] * sin + values[i][re + 1] * cos;
    }
  });
  return sum;
}
