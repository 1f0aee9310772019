import { intervalOf } from "./quadrature.ts";
import { clamp } from "./search.ts";
import { sin } from "./trig.ts";

/**
 * The two Gauss points as shares of an interval, and the weight of the spline's curvature at each.
 */
const NEAR_SHARE = 0.5 - Math.sqrt(3) / 6;
const FAR_SHARE = 1 - NEAR_SHARE;
const NEAR_BEND = (NEAR_SHARE ** 3 - NEAR_SHARE) / 6;
const FAR_BEND = (FAR_SHARE ** 3 - FAR_SHARE) / 6;

/**
 * Cubic splines for several channels (functions) that share their knots. The end intervals are
 * parabolas.
 */
export class Spline {
  readonly knots: Float64Array;
  private readonly channels: number;
  readonly values: Float64Array;
  private readonly curvature: Float64Array;
  private interval = 0;

  /**
   * `values` holds all the channels of each knot in turn. With `straight`, the interpolation is
   * linear.
   */
  constructor(knots: Float64Array, values: Float64Array, straight = false) {
    this.knots = knots;
    this.values = values;
    this.channels = values.length / knots.length;
    this.curvature = straight
      ? new Float64Array(values.length)
      : secondDerivatives(knots, values, this.channels);
  }

  /** Writes the first `out.length` channels at x. Quickest when x rises from call to call. */
  evaluate(x: number, out: number[]): void {
    const { knots, values, curvature, channels } = this;
    let i = this.interval;
    if (x < knots[i] || x > knots[i + 1]) {
      i = x > knots[i] && i + 2 < knots.length && x <= knots[i + 2] ? i + 1 : intervalOf(knots, x);
      this.interval = i;
    }
    const width = knots[i + 1] - knots[i];
    const b = (x - knots[i]) / width;
    const a = 1 - b;
    const scale = width * width * (1 / 6);
    const bendA = (a * a - 1) * a * scale;
    const bendB = (b * b - 1) * b * scale;
    for (let c = 0, p = i * channels, q = p + channels; c < out.length; c++, p++, q++) {
      out[c] = a * values[p] + b * values[q] + bendA * curvature[p] + bendB * curvature[q];
    }
  }

  /**
   * For each channel, ∫ value·sin x dx between two knots, by a two-point Gauss rule in each
   * interval.
   */
  integralsWithSine(first: number, last: number): Float64Array {
    const { knots, values, curvature, channels } = this;
    const sums = new Float64Array(channels);
    for (let i = first; i < last; i++) {
      const width = knots[i + 1] - knots[i];
      const early = (width / 2) * sin(knots[i] + NEAR_SHARE * width);
      const late = (width / 2) * sin(knots[i + 1] - NEAR_SHARE * width);
      const ofStart = FAR_SHARE * early + NEAR_SHARE * late;
      const ofEnd = NEAR_SHARE * early + FAR_SHARE * late;
      const ofStartBend = width * width * (FAR_BEND * early + NEAR_BEND * late);
      const ofEndBend = width * width * (NEAR_BEND * early + FAR_BEND * late);
      for (let c = 0, p = i * channels, q = p + channels; c < channels; c++, p++, q++) {
        sums[c] += ofStart * values[p] + ofEnd * values[q];
        sums[c] += ofStartBend * curvature[p] + ofEndBend * curvature[q];
      }
    }
    return sums;
  }
}

/**
 * Solves the spline's tridiagonal system for all channels at once (Press et al., Numerical Recipes,
 * §3.3).
 */
function secondDerivatives(x: Float64Array, y: Float64Array, channels: number): Float64Array {
  const n = x.length;
  // One allocation holds the result, and after it the upper diagonal of the eliminated system.
  const m = new Float64Array(y.length + n);
  const upper = y.length;
  if (n < 3) return m;
  m[upper] = 1;
  let perAfter = 6 / (x[1] - x[0]);
  for (let i = 1; i < n - 1; i++) {
    const before = x[i] - x[i - 1];
    const after = x[i + 1] - x[i];
    const pivot = 1 / (2 * (before + after) + before * m[upper + i - 1]);
    m[upper + i] = -after * pivot;
    const perBefore = perAfter;
    perAfter = 6 / after;
    for (let p = i * channels, end = p + channels; p < end; p++) {
      const bend = (y[p + channels] - y[p]) * perAfter - (y[p] - y[p - channels]) * perBefore;
      m[p] = (bend - before * m[p - channels]) * pivot;
    }
  }
  const last = (n - 1) * channels;
  for (let p = last; p < last + channels; p++) m[p] = m[p - channels] / (1 - m[upper + n - 2]);
  for (let i = n - 2; i >= 0; i--) {
    const factor = m[upper + i];
    for (let p = i * channels, end = p + channels; p < end; p++) m[p] += factor * m[p + channels];
  }
  return m;
}

/**
 * Writes the Lagrange weights at x of the `weights.length` knots that start at the index `first`.
 */
export function lagrange(
  knots: ArrayLike<number>,
  first: number,
  x: number,
  weights: number[],
): void {
  for (let i = 0; i < weights.length; i++) {
    let above = 1;
    let below = 1;
    for (let j = 0; j < weights.length; j++) {
      if (j === i) continue;
      above *= x - knots[first + j];
      below *= knots[first + i] - knots[first + j];
    }
    weights[i] = above / below;
  }
}

/** Linear interpolation. Beyond the ends, the first or the last value is returned. */
export function interpolate(
  knots: ArrayLike<number>,
  values: ArrayLike<number>,
  x: number,
): number {
  const i = intervalOf(knots, x);
  const share = clamp((x - knots[i]) / (knots[i + 1] - knots[i]), 0, 1);
  return values[i] * (1 - share) + values[i + 1] * share;
}
