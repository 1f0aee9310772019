import { radians } from "../../units.ts";
import type { Block, Cut } from "../format.ts";
import { SAME_ANGLE } from "./angles.ts";

export function eachSample(
  cuts: readonly Cut[],
  visit: (field: Float64Array, at: number) => void,
): void {
  for (const { theta, field, stride } of cuts) {
    for (let i = 0; i < theta.length; i++) visit(field, i * stride);
  }
}

/**
 * Scales a block so that its largest number is 1, which keeps squares from overflowing or
 * underflowing.
 */
export function normalise({ cuts }: Block): void {
  let largest = 0;
  eachSample(cuts, (field, at) => {
    for (let k = at; k < at + 4; k++) largest = Math.max(largest, Math.abs(field[k]));
  });
  eachSample(cuts, (field, at) => {
    for (let k = at; k < at + 4; k++) field[k] /= largest || 1;
  });
}

/** Replaces the two components by the magnitude of the total field, stored as the first. */
export function keepTotal(cuts: readonly Cut[]): void {
  eachSample(cuts, (field, at) => {
    field[at] = Math.hypot(field[at], field[at + 1], field[at + 2], field[at + 3]);
    field.fill(0, at + 1, at + 4);
  });
}

/**
 * How well the cuts agree on the axis after each is rotated by `turns` times its φ. Larger is
 * better.
 */
function agreement(cuts: readonly Cut[], turns: number): number {
  const sum = [0, 0, 0, 0];
  for (const { phi, theta, field, stride } of cuts) {
    let nearest = 0;
    for (let i = 1; i < theta.length; i++) {
      if (Math.abs(theta[i]) < Math.abs(theta[nearest]) - SAME_ANGLE) nearest = i;
    }
    const at = nearest * stride;
    const cos = Math.cos(turns * radians(phi));
    const sin = Math.sin(turns * radians(phi));
    for (const part of [0, 1]) {
      sum[part] += field[at + part] * cos - field[at + part + 2] * sin;
      sum[part + 2] += field[at + part] * sin + field[at + part + 2] * cos;
    }
  }
  return Math.hypot(...sum);
}

/** Ludwig-3 is the usual basis, so θ and φ are chosen only if they fit better by this factor. */
const CLEARLY_BETTER = 1.1;

/**
 * Converts right- and left-hand components to the linear pair that they were defined on. Files do
 * not say whether that is Ludwig-3 or Eθ and Eφ, so the one that makes all cuts agree on the axis
 * is chosen.
 */
export function makeLinear(block: Block): void {
  eachSample(block.cuts, (field, at) => {
    const rightRe = field[at] * Math.SQRT1_2;
    const rightIm = field[at + 1] * Math.SQRT1_2;
    const leftRe = field[at + 2] * Math.SQRT1_2;
    const leftIm = field[at + 3] * Math.SQRT1_2;
    field[at] = rightRe + leftRe;
    field[at + 1] = rightIm + leftIm;
    field[at + 2] = rightIm - leftIm;
    field[at + 3] = leftRe - rightRe;
  });
  block.basis =
    agreement(block.cuts, 1) > CLEARLY_BETTER * agreement(block.cuts, 0) ? "thetaPhi" : "ludwig3";
}
