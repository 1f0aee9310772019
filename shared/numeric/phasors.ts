import { clamp, type Peak } from "./search.ts";

/** F(x) = Σ (re + j·im)·e^{j·rate·(x − origin)}: an aperture's field against the feed's position, or against angle. */
export interface Phasors {
  origin: number;
  rate: number[];
  re: number[];
  im: number[];
}

/** The points start + i·step. */
export interface Steps {
  start: number;
  step: number;
  count: number;
}

/** |F(x)|². */
export function intensityAt({ origin, rate, re, im }: Phasors, x: number): number {
  let sumRe = 0;
  let sumIm = 0;
  for (let n = 0; n < rate.length; n++) {
    const cos = Math.cos(rate[n] * (x - origin));
    const sin = Math.sin(rate[n] * (x - origin));
    sumRe += re[n] * cos - im[n] * sin;
    sumIm += re[n] * sin + im[n] * cos;
  }
  return sumRe * sumRe + sumIm * sumIm;
}

/**
 * Adds the phasors from `first` to before `end`, at every step, to `sums` (Re and Im side by side), and `gain`·|sum|² to `power`. This is the design map's
 * hot loop. Each phasor steps on by x₊ = 2cos(rate·step)·x − x₋, with no trigonometry, and two go at once to keep the
 * processor's pipeline full.
 */
export function accumulate(
  phasors: Phasors,
  first: number,
  end: number,
  { start, step, count }: Steps,
  sums: Float64Array,
  power: Float64Array,
  gain: number,
): void {
  const { origin, rate, re, im } = phasors;
  const from = start - origin;
  let n = first;
  do {
    const hasA = n < end;
    const hasB = n + 1 < end;
    const aRate = hasA ? rate[n] : 0;
    const bRate = hasB ? rate[n + 1] : 0;
    const aCos = Math.cos(aRate * from);
    const aSin = Math.sin(aRate * from);
    const bCos = Math.cos(bRate * from);
    const bSin = Math.sin(bRate * from);
    let aRe = hasA ? re[n] * aCos - im[n] * aSin : 0;
    let aIm = hasA ? re[n] * aSin + im[n] * aCos : 0;
    let bRe = hasB ? re[n + 1] * bCos - im[n + 1] * bSin : 0;
    let bIm = hasB ? re[n + 1] * bSin + im[n + 1] * bCos : 0;
    const aTwice = 2 * Math.cos(aRate * step);
    const bTwice = 2 * Math.cos(bRate * step);
    const aTurn = Math.sin(aRate * step);
    const bTurn = Math.sin(bRate * step);
    let aReBefore = (aRe * aTwice) / 2 + aIm * aTurn;
    let aImBefore = (aIm * aTwice) / 2 - aRe * aTurn;
    let bReBefore = (bRe * bTwice) / 2 + bIm * bTurn;
    let bImBefore = (bIm * bTwice) / 2 - bRe * bTurn;
    n += 2;
    const last = n >= end;
    for (let i = 0; i < count; i++) {
      const sumRe = sums[2 * i] + (aRe + bRe);
      const sumIm = sums[2 * i + 1] + (aIm + bIm);
      sums[2 * i] = sumRe;
      sums[2 * i + 1] = sumIm;
      if (last) power[i] += gain * (sumRe * sumRe + sumIm * sumIm);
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
  } while (n < end);
}

/** F (Re and Im side by side) and |F|² at every step. */
export function scan(phasors: Phasors, steps: Steps): { field: Float64Array; power: Float64Array } {
  const both = new Float64Array(3 * steps.count);
  const [field, power] = [both.subarray(steps.count), both.subarray(0, steps.count)];
  accumulate(phasors, 0, phasors.rate.length, steps, field, power, 1);
  return { field, power };
}

/** The peak of Σ|F|² within `step` of `start`, by Newton's method: exact enough that all platforms agree on it. */
export function polishPeak(terms: readonly Phasors[], start: number, step: number): Peak {
  let [low, x, high] = [start - step, start, start + step];
  let value = 0;
  for (let pass = 0; pass < 40; pass++) {
    let slope = 0;
    let bend = 0;
    value = 0;
    for (const { origin, rate, re, im } of terms) {
      let [re0, im0, re1, im1, re2, im2] = [0, 0, 0, 0, 0, 0];
      for (let n = 0; n < rate.length; n++) {
        const r = rate[n];
        const cos = Math.cos(r * (x - origin));
        const sin = Math.sin(r * (x - origin));
        const a = re[n] * cos - im[n] * sin;
        const b = re[n] * sin + im[n] * cos;
        re0 += a;
        im0 += b;
        re1 -= r * b;
        im1 += r * a;
        re2 -= r * r * a;
        im2 -= r * r * b;
      }
      value += re0 * re0 + im0 * im0;
      slope += re0 * re1 + im0 * im1;
      bend += re1 * re1 + im1 * im1 + re0 * re2 + im0 * im2;
    }
    if (slope > 0) low = x;
    else high = x;
    const newton = x - slope / bend;
    const next = bend < 0 && newton === clamp(newton, low, high) ? newton : (low + high) / 2;
    const moved = Math.abs(next - x);
    x = next;
    if (moved < 1e-4 * step && next === newton) break;
  }
  return { at: x, value };
}
