import { intervalOf } from "../../numeric/quadrature.ts";
import { radians } from "../../units.ts";

/** Radians. A point this close to a knot is taken to be on it. */
export const COINCIDENT = 1e-7;

/** Steps of up to 45° are interpolated. A wider gap is missing data. */
const WIDEST_STEP = radians(46);

/** Six knots, so the interpolation is quintic. */
const KNOTS = 6;

/**
 * The knots around a point and their Lagrange weights. Moving to another point allocates no memory.
 */
export class Stencil {
  first = 0;
  count = 0;
  readonly weights = new Float64Array(KNOTS);
  /** Whether a knot has data. Undefined if all of them do. */
  usable: ((knot: number) => boolean) | undefined;
  private readonly knots: Float64Array;
  /** For each interval, the first of its stencil's knots and their count, once they are known. */
  private readonly spans: Int32Array;
  /** For each interval, the reciprocals of its weights' denominators. */
  private readonly scales: Float64Array;
  private interval = 0;

  constructor(knots: Float64Array) {
    this.knots = knots;
    this.spans = new Int32Array(2 * knots.length);
    this.scales = new Float64Array(KNOTS * knots.length);
  }

  /** Sets the knots and the weights for x, and returns whether there is data there. */
  moveTo(x: number): boolean {
    const { knots, weights, spans, scales } = this;
    let i = this.interval;
    if (!(knots[i] <= x && x < knots[i + 1])) i = intervalOf(knots, x);
    this.interval = i;
    const nearest = x - knots[i] < knots[i + 1] - x ? i : i + 1;
    if (Math.abs(knots[nearest] - x) < COINCIDENT) {
      this.first = nearest;
      this.count = 1;
      weights[0] = 1;
      return this.usable?.(nearest) ?? true;
    }
    if (x > knots[i + 1]) return false;
    if ((this.usable || spans[2 * i + 1] === 0) && !this.span(i)) return false;
    const first = spans[2 * i];
    const count = spans[2 * i + 1];
    let product = 1;
    for (let m = 0; m < count; m++) {
      weights[m] = product * scales[KNOTS * i + m];
      product *= x - knots[first + m];
    }
    product = 1;
    for (let m = count - 1; m >= 0; m--) {
      weights[m] *= product;
      product *= x - knots[first + m];
    }
    this.first = first;
    this.count = count;
    return true;
  }

  private joins(knot: number): boolean {
    const { knots, usable } = this;
    const isShort = knot >= 0 && knots[knot + 1] - knots[knot] < WIDEST_STEP;
    return isShort && (!usable || (usable(knot) && usable(knot + 1)));
  }

  /**
   * Finds the knots for interval i: three on each side, or more on one side where the data ends on
   * the other.
   */
  private span(i: number): boolean {
    if (!this.joins(i)) return false;
    const { knots, spans, scales } = this;
    let first = i;
    let last = i + 1;
    while (last - i < KNOTS / 2 && this.joins(last)) last++;
    while (last - first < KNOTS - 1 && this.joins(first - 1)) first--;
    while (last - first < KNOTS - 1 && this.joins(last)) last++;
    if (spans[2 * i] === first && spans[2 * i + 1] === last - first + 1) return true;
    spans[2 * i] = first;
    spans[2 * i + 1] = last - first + 1;
    for (let m = first; m <= last; m++) {
      let product = 1;
      for (let n = first; n <= last; n++) if (n !== m) product *= knots[m] - knots[n];
      scales[KNOTS * i + m - first] = 1 / product;
    }
    return true;
  }
}
