import { intervalOf } from "./quadrature.ts";
import { zeros } from "./zeros.ts";

/**
 * Rising knots, with the elimination of the tridiagonal system that every spline through them
 * shares (Press et al., Numerical Recipes, §3.3). Its row i gives the second derivative as m[i] =
 * pivot[i]·(change of slope) + lower[i]·m[i − 1] on the way up, plus upper[i]·m[i + 1] on the way
 * down.
 */
export interface Knots {
  at: readonly number[];
  perWidth: number[];
  pivot: number[];
  lower: number[];
  upper: number[];
}

export function knotsAt(at: readonly number[]): Knots {
  const last = at.length - 1;
  const [perWidth, pivot, lower, upper] = [zeros(last), zeros(last), zeros(last), zeros(last)];
  perWidth[0] = 1 / (at[1] - at[0]);
  upper[0] = 1;
  for (let i = 1; i < last; i++) {
    const before = at[i] - at[i - 1];
    const after = at[i + 1] - at[i];
    const perDiagonal = 1 / (2 * (before + after) + before * upper[i - 1]);
    perWidth[i] = 1 / after;
    pivot[i] = 6 * perDiagonal;
    lower[i] = -before * perDiagonal;
    upper[i] = -after * perDiagonal;
  }
  return { at, perWidth, pivot, lower, upper };
}

/**
 * Cubic splines for several channels (functions) that share their knots. The end intervals are
 * parabolas.
 */
export class Spline {
  readonly knots: readonly number[];
  readonly channels: number;
  /** All the channels' values at each knot in turn, and then their second derivatives likewise. */
  readonly table: Float64Array;
  private interval = 0;

  /**
   * `values` holds all the channels of each knot in turn. With `straight`, the interpolation is
   * linear.
   */
  constructor(knots: Knots, values: ArrayLike<number>, straight = false) {
    this.knots = knots.at;
    this.channels = (values.length / knots.at.length) | 0;
    this.table = new Float64Array(2 * values.length);
    this.table.set(values);
    if (!straight && knots.at.length > 2) addSecondDerivatives(knots, this.table, this.channels);
  }

  /** Writes the first `out.length` channels at x. Quickest when x rises from call to call. */
  evaluate(x: number, out: number[]): void {
    this.write(x, out, 0, out.length);
  }

  /** The first `count` channels at each of `points` in turn. Quickest when the points rise. */
  evaluateAll(points: readonly number[], count: number): number[] {
    const out = zeros(count * points.length);
    for (let n = 0; n < points.length; n++) this.write(points[n], out, n * count, count);
    return out;
  }

  private write(x: number, out: number[], first: number, count: number): void {
    const { knots, table, channels } = this;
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
    const bends = table.length >> 1;
    let p = Math.imul(i, channels);
    for (let to = first, end = first + count; to < end; to++, p++) {
      const q = (p + channels) | 0;
      const bend = bendA * table[(bends + p) | 0] + bendB * table[(bends + q) | 0];
      out[to] = a * table[p] + b * table[q] + bend;
    }
  }
}

/** Fills the second half of `table` with the second derivatives of the values in its first half. */
function addSecondDerivatives(knots: Knots, table: Float64Array, channels: number): void {
  const { perWidth, pivot, lower, upper } = knots;
  const last = knots.at.length - 1;
  // Each step waits for the one before, so two channels go together to keep the processor busy.
  const bends = table.length >> 1;
  for (let channel = 0; channel < channels; channel += 2) {
    const other = channel + 1 < channels ? 1 : 0;
    let p = channel + channels;
    let valueA = table[p];
    let valueB = table[p + other];
    let slopeA = (valueA - table[channel]) * perWidth[0];
    let slopeB = (valueB - table[channel + other]) * perWidth[0];
    let a = 0;
    let b = 0;
    for (let i = 1; i < last; i++, p += channels) {
      const nextA = table[p + channels];
      const nextB = table[p + channels + other];
      const nextSlopeA = (nextA - valueA) * perWidth[i];
      const nextSlopeB = (nextB - valueB) * perWidth[i];
      a = pivot[i] * (nextSlopeA - slopeA) + lower[i] * a;
      b = pivot[i] * (nextSlopeB - slopeB) + lower[i] * b;
      table[bends + p] = a;
      table[bends + p + other] = b;
      valueA = nextA;
      valueB = nextB;
      slopeA = nextSlopeA;
      slopeB = nextSlopeB;
    }
    a /= 1 - upper[last - 1];
    b /= 1 - upper[last - 1];
    p += bends;
    table[p] = a;
    table[p + other] = b;
    for (let i = last - 1; i >= 0; i--) {
      p -= channels;
      a = table[p] + upper[i] * a;
      b = table[p + other] + upper[i] * b;
      table[p] = a;
      table[p + other] = b;
    }
  }
}
