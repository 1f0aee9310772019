// Past a pole, most writers continue θ̂ and φ̂ smoothly, as the fold expects. GRASP's grids and NSI
// give those of the direction that the sample really lies in, which negates both components.
import { samplePower } from "../../pattern/pattern.ts";
import type { Block, Cut } from "../format.ts";
import { SAME, wrap } from "./angles.ts";
import { eachSample } from "./components.ts";

/** Of the peak power. A weaker pole lies among sidelobes, whose signs change anyway. */
const FAINT = 0.25;

/** Of the samples at a pole, the least share that must agree on whether the sign jumps. */
const CLEAR = 0.7;

/** Degrees. Samples further from a pole say nothing of it. */
const FARTHEST = 60;

/** The samples of a sweep about one pole, by their place in it. */
interface Crossing {
  /** The nearest two on each side, the nearer first. */
  before: number[];
  after: number[];
  on: number[];
  /** Whether the farther ones are twice as far. */
  isEven: boolean;
}

function crossingOf(theta: Float64Array, pole: number): Crossing {
  const offsets = Array.from(theta, (angle) => wrap(angle - pole, -180));
  const places = offsets.map((_, i) => i);
  const nearest = (side: number): number[] =>
    places
      .filter((i) => side * offsets[i] > SAME && side * offsets[i] <= FARTHEST)
      .sort((a, b) => side * (offsets[a] - offsets[b]))
      .slice(0, 2);
  const before = nearest(-1);
  const after = nearest(1);
  const doubles = ([near, far]: number[]): boolean =>
    Math.abs(offsets[far] / offsets[near] - 2) < 0.2;
  const on = places.filter((i) => Math.abs(offsets[i]) <= SAME);
  return { before, after, on, isEven: doubles(before) && doubles(after) };
}

/** Visits each cut with its crossing of `pole`. */
function eachCrossing(
  cuts: readonly Cut[],
  pole: number,
  visit: (cut: Cut, crossing: Crossing) => void,
): void {
  const known = new Map<Float64Array, Crossing>();
  for (const cut of cuts) {
    const crossing = known.get(cut.theta) ?? crossingOf(cut.theta, pole);
    known.set(cut.theta, crossing);
    visit(cut, crossing);
  }
}

/** Sample i's part along sample j, as a multiple of that. */
function ratioOf({ field, stride }: Cut, i: number, j: number): { size: number; phase: number } {
  let re = 0;
  let im = 0;
  for (const part of [0, 2]) {
    const a = i * stride + part;
    const b = j * stride + part;
    re += field[a] * field[b] + field[a + 1] * field[b + 1];
    im += field[a + 1] * field[b] - field[a] * field[b + 1];
  }
  return { size: Math.hypot(re, im) / samplePower(field, j * stride), phase: Math.atan2(im, re) };
}

const powerOf = ({ field, stride }: Cut, i: number): number => samplePower(field, i * stride);

/** The jump in phase across a pole. Undefined near a null, which is a jump in any convention. */
function jumpAt(cut: Cut, { before, after, on, isEven }: Crossing): number | undefined {
  const reference = on[0] ?? after[0];
  const [left, farLeft] = before.map((i) => ratioOf(cut, i, reference));
  const [right, farRight] = after.map((i) => ratioOf(cut, i, reference));
  const isSmooth = (ratio: typeof left | undefined, least = 0.5): boolean =>
    ratio !== undefined && ratio.size > least && ratio.size < 1.5;
  if (!isSmooth(left) || !isSmooth(right)) return undefined;
  if (on.length === 0 && !isSmooth(farRight, 0)) return undefined;
  const near = right.phase - left.phase;
  if (!isEven || !isSmooth(farLeft) || !isSmooth(farRight)) return near;
  // A phase centre beside the axis turns the phase in proportion to θ, which this cancels.
  return farRight.phase - farLeft.phase - 2 * near;
}

/** From +1 where the field is continuous through the poles to −1 where it flips, and its power. */
function continuity(cuts: readonly Cut[]): { score: number; power: number } {
  let sum = 0;
  let weights = 0;
  let power = 0;
  for (const pole of [0, 180]) {
    eachCrossing(cuts, pole, (cut, crossing) => {
      const jump = jumpAt(cut, crossing);
      if (jump === undefined) return;
      const weight = powerOf(cut, crossing.after[0]);
      sum += weight * Math.cos(jump);
      weights += weight;
      power = Math.max(power, weight);
    });
  }
  return { score: weights > 0 ? sum / weights : 0, power };
}

function flips(block: Block): boolean {
  const presumed = block.flipsAtPoles ?? false;
  const { score, power } = continuity(block.cuts);
  if (presumed ? score < CLEAR : score > -CLEAR) return presumed;
  let peak = 0;
  eachSample(block.cuts, (field, at) => {
    peak = Math.max(peak, samplePower(field, at));
  });
  return power > FAINT * peak ? !presumed : presumed;
}

function negate({ field, stride }: Cut, i: number): void {
  for (let at = i * stride; at < i * stride + 4; at++) field[at] = -field[at];
}

/** A sample on a pole may belong to either side, so it takes the sign of its neighbours. */
function alignPoles(cuts: readonly Cut[], pole: number): void {
  const agreement = new Map<number, number>();
  const keyOf = (cut: Cut, i: number): number => Math.round(cut.theta[i]);
  eachCrossing(cuts, pole, (cut, { before, after, on }) => {
    for (const i of on) {
      for (const beside of [...before.slice(0, 1), ...after.slice(0, 1)]) {
        const weighted = powerOf(cut, i) * Math.cos(ratioOf(cut, beside, i).phase);
        agreement.set(keyOf(cut, i), (agreement.get(keyOf(cut, i)) ?? 0) + weighted);
      }
    }
  });
  eachCrossing(cuts, pole, (cut, { on }) => {
    for (const i of on) if ((agreement.get(keyOf(cut, i)) ?? 0) < 0) negate(cut, i);
  });
}

const isPastPole = (theta: number): boolean => Math.abs(wrap(theta, 0) - 270) < 90 - SAME;

/** Makes Eθ and Eφ continuous where θ passes a pole. Their continuity tells whether they are. */
export function continueThroughPoles(block: Block): void {
  const { basis, hasPhase, cuts } = block;
  if (basis !== "thetaPhi" || !hasPhase) return;
  const sweeps = [...new Set(cuts.map(({ theta }) => theta))];
  if (!sweeps.some((theta) => theta.some(isPastPole)) || !flips(block)) return;
  // Where every sample is past a pole, their common sign is no matter.
  const hasNearSide = sweeps.some((theta) => theta.some((angle) => isPastPole(-angle)));
  for (const cut of hasNearSide ? cuts : []) {
    cut.theta.forEach((angle, i) => {
      if (isPastPole(angle)) negate(cut, i);
    });
  }
  for (const pole of [0, 180]) alignPoles(cuts, pole);
}
