import { type Complex, squaredSizeAt } from "./complex.ts";
import { clamp, type Peak } from "./search.ts";
import { cos, sin } from "./trig.ts";
import { zeros } from "./zeros.ts";

/**
 * A sum of phasors, F(x) = Σ (re + j·im)·e^{j·rate·(x − origin)}. It describes an aperture's field
 * as a function of the feed's position, or of the angle from the dish's axis.
 */
export interface Phasors {
  origin: number;
  rate: number[];
  re: number[];
  im: number[];
}

/** The evenly spaced points start + i·step. */
export interface Steps {
  start: number;
  step: number;
  count: number;
}

/** The sum F(x). */
export function sumAt({ origin, rate, re, im }: Phasors, x: number): Complex {
  let sumRe = 0;
  let sumIm = 0;
  for (let n = 0; n < rate.length; n++) {
    const turnRe = cos(rate[n] * (x - origin));
    const turnIm = sin(rate[n] * (x - origin));
    sumRe += re[n] * turnRe - im[n] * turnIm;
    sumIm += re[n] * turnIm + im[n] * turnRe;
  }
  return { re: sumRe, im: sumIm };
}

/** The squared magnitude |F(x)|². */
export function intensityAt(phasors: Phasors, x: number): number {
  const { re, im } = sumAt(phasors, x);
  return re * re + im * im;
}

/**
 * At every point of `steps`, adds the phasors from `first` to before `end` to `sums` (Re and Im in
 * turn). This is the inner loop of the design map. Each phasor advances by the recurrence x₊ =
 * 2cos(rate·step)·x − x₋, which needs no trigonometry, and two are advanced together to keep the
 * processor busy.
 */
export function accumulate(
  phasors: Phasors,
  first: number,
  end: number,
  { start, step, count }: Steps,
  sums: number[],
): void {
  const { origin, rate, re, im } = phasors;
  const from = start - origin;
  // The phasor A waits here while B is started.
  let aRe = 0;
  let aIm = 0;
  let aReBefore = 0;
  let aImBefore = 0;
  let aTwice = 0;
  for (let n = first; n < end; n++) {
    const startRe = cos(rate[n] * from);
    const startIm = sin(rate[n] * from);
    const turnRe = cos(rate[n] * step);
    const turnIm = sin(rate[n] * step);
    let bRe = re[n] * startRe - im[n] * startIm;
    let bIm = re[n] * startIm + im[n] * startRe;
    let bReBefore = bRe * turnRe + bIm * turnIm;
    let bImBefore = bIm * turnRe - bRe * turnIm;
    const bTwice = 2 * turnRe;
    // Pairs are counted from the end. With an odd count, the first phasor's partner is zero.
    if ((end - n) % 2 === 0) {
      aRe = bRe;
      aIm = bIm;
      aReBefore = bReBefore;
      aImBefore = bImBefore;
      aTwice = bTwice;
      continue;
    }
    for (let at = 0; at < 2 * count; at += 2) {
      sums[at] += aRe + bRe;
      sums[at + 1] += aIm + bIm;
      const aReNext = aTwice * aRe - aReBefore;
      const aImNext = aTwice * aIm - aImBefore;
      const bReNext = bTwice * bRe - bReBefore;
      const bImNext = bTwice * bIm - bImBefore;
      aReBefore = aRe;
      aImBefore = aIm;
      bReBefore = bRe;
      bImBefore = bIm;
      aRe = aReNext;
      aIm = aImNext;
      bRe = bReNext;
      bIm = bImNext;
    }
  }
}

/** The cost on the work meter of starting one phasor, and of advancing it by one point. */
const START_STEPS = 50;
const POINT_STEPS = 1.5;

/** The cost on the work meter of scanning this many phasors over this many points. */
export const scanSteps = (phasors: number, count: number): number =>
  (phasors + 1) * (START_STEPS + POINT_STEPS * count);

/** F (Re and Im in turn) and |F|² at every point of `steps`. */
export function scan(phasors: Phasors, steps: Steps): { field: number[]; power: number[] } {
  const field = zeros(2 * steps.count);
  accumulate(phasors, 0, phasors.rate.length, steps, field);
  const power = zeros(steps.count);
  for (let i = 0; i < steps.count; i++) power[i] = squaredSizeAt(field, 2 * i);
  return { field, power };
}

/** The steps of work to evaluate one phasor at one position. */
export const PHASOR_STEPS = 20;

/** The cost on the work meter of `polishPeak`, for each phasor. */
export const POLISH_STEPS = 80;

/**
 * The search stops after a move smaller than this share of a step. Newton's method converges
 * quadratically, so it can stop at a larger move than bisection.
 */
const NEWTON_TOLERANCE = 1e-4;
const BISECTION_TOLERANCE = 1e-6;

/** More than bisection needs to reach its tolerance. */
const MOST_PASSES = 40;

/**
 * Finds the peak of Σ|F|² within `step` of `start` by Newton's method, accurately enough that all
 * platforms agree.
 */
export function polishPeak(terms: readonly Phasors[], start: number, step: number): Peak {
  let low = start - step;
  let high = start + step;
  let x = start;
  let value = 0;
  for (let pass = 0; pass < MOST_PASSES; pass++) {
    let slope = 0;
    let curvature = 0;
    value = 0;
    for (const { origin, rate, re, im } of terms) {
      // F, and its first and second derivatives.
      let re0 = 0;
      let im0 = 0;
      let re1 = 0;
      let im1 = 0;
      let re2 = 0;
      let im2 = 0;
      for (let n = 0; n < rate.length; n++) {
        const r = rate[n];
        const turnRe = cos(r * (x - origin));
        const turnIm = sin(r * (x - origin));
        const a = re[n] * turnRe - im[n] * turnIm;
        const b = re[n] * turnIm + im[n] * turnRe;
        re0 += a;
        im0 += b;
        re1 -= r * b;
        im1 += r * a;
        re2 -= r * r * a;
        im2 -= r * r * b;
      }
      value += re0 * re0 + im0 * im0;
      slope += re0 * re1 + im0 * im1;
      curvature += re1 * re1 + im1 * im1 + re0 * re2 + im0 * im2;
    }
    if (slope > 0) low = x;
    else high = x;
    const newton = x - slope / curvature;
    const next = curvature < 0 && newton === clamp(newton, low, high) ? newton : (low + high) / 2;
    const moved = Math.abs(next - x);
    x = next;
    if (moved < (next === newton ? NEWTON_TOLERANCE : BISECTION_TOLERANCE) * step) break;
  }
  return { at: x, value };
}

/**
 * The phase difference between neighbouring rates of the even grid, at the largest distance from
 * the origin.
 */
const GRID_RADIANS = 0.3;

/**
 * The reciprocals of the denominators of the Lagrange polynomials through eight evenly spaced
 * points.
 */
const EIGHT_POINTS = [-5040, 720, -240, 144, -144, 240, -720, 5040].map((product) => 1 / product);

/**
 * Approximates a sum of phasors by far fewer, to 1e-7 within `reach` of the origin. Each phasor is
 * spread over the eight nearest of a set of evenly spaced rates, as in a non-uniform Fourier
 * transform.
 */
export function onEvenRates({ origin, rate, re, im }: Phasors, reach: number): Phasors {
  const spacing = GRID_RADIANS / reach;
  let least = 0;
  let most = 0;
  for (let n = 0; n < rate.length; n++) {
    least = Math.min(least, rate[n]);
    most = Math.max(most, rate[n]);
  }
  const middle = Math.ceil(-least / spacing) + 4;
  const count = middle + Math.ceil(most / spacing) + 5;
  const sums = new Float64Array(2 * count);
  const before = new Float64Array(8);
  for (let n = 0; n < rate.length; n++) {
    const position = rate[n] / spacing + middle;
    const first = Math.floor(position) - 3;
    const x = position - first;
    for (let m = 0, product = 1; m < 8; product *= x - m++) before[m] = product;
    for (let m = 7, after = 1; m >= 0; after *= x - m--) {
      const weight = before[m] * after * EIGHT_POINTS[m];
      sums[2 * (first + m)] += weight * re[n];
      sums[2 * (first + m) + 1] += weight * im[n];
    }
  }
  const even: Phasors = { origin, rate: [], re: [], im: [] };
  for (let i = 0; i < count; i++) {
    even.rate.push((i - middle) * spacing);
    even.re.push(sums[2 * i]);
    even.im.push(sums[2 * i + 1]);
  }
  return even;
}
