import { radians } from "../../units.ts";
import type { Block, Cut } from "../format.ts";
import { SAME } from "./angles.ts";

export function eachSample(
  cuts: readonly Cut[],
  visit: (field: Float64Array, at: number) => void,
): void {
  for (const { theta, field, stride } of cuts) {
    for (let i = 0; i < theta.length; i++) visit(field, i * stride);
  }
}

/** Scales the largest number to 1, so that squares neither overflow nor vanish. */
export function normalise({ cuts }: Block): void {
  let largest = 0;
  eachSample(cuts, (field, at) => {
    for (let k = at; k < at + 4; k++) largest = Math.max(largest, Math.abs(field[k]));
  });
  eachSample(cuts, (field, at) => {
    for (let k = at; k < at + 4; k++) field[k] /= largest || 1;
  });
}

/** Keeps the magnitude of both components together, as the first. */
export function keepTotal(cuts: readonly Cut[]): void {
  eachSample(cuts, (field, at) => {
    field[at] = Math.hypot(field[at], field[at + 1], field[at + 2], field[at + 3]);
    field.fill(0, at + 1, at + 4);
  });
}

/** How well the cuts agree on the axis, once each is turned by `turns` times its φ. */
function agreement(cuts: readonly Cut[], turns: number): number {
  const sum = [0, 0, 0, 0];
  for (const { phi, theta, field, stride } of cuts) {
    const nearest = theta.reduce(
      (best, angle, i) => (Math.abs(angle) < Math.abs(theta[best]) - SAME ? i : best),
      0,
    );
    const [at, cos, sin] = [
      nearest * stride,
      Math.cos(turns * radians(phi)),
      Math.sin(turns * radians(phi)),
    ];
    for (const part of [0, 1]) {
      sum[part] += field[at + part] * cos - field[at + part + 2] * sin;
      sum[part + 2] += field[at + part] * sin + field[at + part + 2] * cos;
    }
  }
  return Math.hypot(...sum);
}

/**
 * From the right and left hands to the linear pair that they were built on. Files do not say whether that was
 * Ludwig-3 or θ and φ, but only the true one makes the field on the axis the same in every cut.
 */
export function makeLinear(block: Block): void {
  eachSample(block.cuts, (field, at) => {
    const [rRe, rIm, lRe, lIm] = [0, 1, 2, 3].map((part) => field[at + part] * Math.SQRT1_2);
    field[at] = rRe + lRe;
    field[at + 1] = rIm + lIm;
    field[at + 2] = rIm - lIm;
    field[at + 3] = lRe - rRe;
  });
  block.basis = agreement(block.cuts, 1) > 1.1 * agreement(block.cuts, 0) ? "thetaPhi" : "ludwig3";
}
