// Where θ is negative or above 180°, most programs continue the unit vectors θ̂ and φ̂ smoothly
// through the pole, which is what folding expects. GRASP's grids and NSI use the unit vectors of
// the equivalent direction within 0 to 180°, which reverses the sign of both components.
import { samplePower } from "../../pattern/pattern.ts";
import type { Block, Cut } from "../format.ts";
import { SAME_ANGLE, wrap } from "./angles.ts";
import { eachSample } from "./components.ts";

/**
 * A pole with less than this share of the peak power lies among sidelobes, where the sign changes
 * anyway.
 */
const FAINT_POLE = 0.25;

/**
 * The continuity score that is needed to overrule the format's usual convention. 1 is full
 * agreement.
 */
const CLEAR_MAJORITY = 0.7;

/** Degrees. Samples further than this from a pole are not used to judge its continuity. */
const FARTHEST_FROM_POLE = 60;

/** The indices of a sweep's samples at and around one pole. */
interface Crossing {
  /** The two nearest samples on each side, the nearer one first. */
  before: number[];
  after: number[];
  on: number[];
  /** Whether the second sample on each side is twice as far from the pole as the first. */
  isEven: boolean;
}

/**
 * Steps count as even if the second sample is twice as far from the pole as the first, to within
 * this.
 */
const EVEN_TOLERANCE = 0.2;

function crossingOf(theta: Float64Array, pole: number): Crossing {
  const offsets = Array.from(theta, (angle) => wrap(angle - pole, -180));
  const places = offsets.map((_, i) => i);
  const nearest = (side: number): number[] =>
    places
      .filter((i) => side * offsets[i] > SAME_ANGLE && side * offsets[i] <= FARTHEST_FROM_POLE)
      .sort((a, b) => side * (offsets[a] - offsets[b]))
      .slice(0, 2);
  const before = nearest(-1);
  const after = nearest(1);
  const doubles = ([near, far]: number[]): boolean =>
    Math.abs(offsets[far] / offsets[near] - 2) < EVEN_TOLERANCE;
  const on = places.filter((i) => Math.abs(offsets[i]) <= SAME_ANGLE);
  return { before, after, on, isEven: doubles(before) && doubles(after) };
}

/** Calls `visit` for each cut, with its samples around `pole`. */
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

/** The complex ratio of sample i to sample j, using only the polarisation of sample j. */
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

/** Near a pole, the field is smooth if its magnitude stays within half of its value there. */
const SMOOTH_CHANGE = 0.5;

/**
 * The jump in phase across a pole. Undefined near a null, where the phase jumps in either
 * convention.
 */
function jumpAt(cut: Cut, { before, after, on, isEven }: Crossing): number | undefined {
  const reference = on[0] ?? after[0];
  const [left, farLeft] = before.map((i) => ratioOf(cut, i, reference));
  const [right, farRight] = after.map((i) => ratioOf(cut, i, reference));
  const isSmooth = (ratio: typeof left | undefined, least = 1 - SMOOTH_CHANGE): boolean =>
    ratio !== undefined && ratio.size > least && ratio.size < 1 + SMOOTH_CHANGE;
  if (!isSmooth(left) || !isSmooth(right)) return undefined;
  if (on.length === 0 && !isSmooth(farRight, 0)) return undefined;
  const near = right.phase - left.phase;
  if (!isEven || !isSmooth(farLeft) || !isSmooth(farRight)) return near;
  // A phase centre off the axis adds a phase proportional to θ, which this combination cancels.
  return farRight.phase - farLeft.phase - 2 * near;
}

/**
 * A score from +1 (continuous through the poles) to −1 (the sign flips), and the highest power that
 * was used for it.
 */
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
  if (presumed ? score < CLEAR_MAJORITY : score > -CLEAR_MAJORITY) return presumed;
  let peak = 0;
  eachSample(block.cuts, (field, at) => {
    peak = Math.max(peak, samplePower(field, at));
  });
  return power > FAINT_POLE * peak ? !presumed : presumed;
}

function negate({ field, stride }: Cut, i: number): void {
  for (let at = i * stride; at < i * stride + 4; at++) field[at] = -field[at];
}

/**
 * Gives each sample on a pole the sign of its neighbours, since the file may count it to either
 * side.
 */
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

const isPastPole = (theta: number): boolean =>
  (theta < 0 || theta > 180) && Math.abs(wrap(theta, 0) - 270) < 90 - SAME_ANGLE;

/**
 * Makes Eθ and Eφ continuous where θ passes through a pole, if the data or the format show that
 * their sign flips.
 */
export function continueThroughPoles(block: Block): void {
  const { basis, hasPhase, cuts } = block;
  if (basis !== "thetaPhi" || !hasPhase) return;
  const sweeps = [...new Set(cuts.map(({ theta }) => theta))];
  if (!sweeps.some((theta) => theta.some(isPastPole)) || !flips(block)) return;
  // If every sample is beyond a pole, they all have the same sign, and that sign does not matter.
  const hasNearSide = sweeps.some((theta) => theta.some((angle) => isPastPole(-angle)));
  for (const cut of hasNearSide ? cuts : []) {
    cut.theta.forEach((angle, i) => {
      if (isPastPole(angle)) negate(cut, i);
    });
  }
  for (const pole of [0, 180]) alignPoles(cuts, pole);
}
