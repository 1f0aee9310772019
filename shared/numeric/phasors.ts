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

export const noPhasors = (origin: number): Phasors => ({ origin, rate: [], re: [], im: [] });

/** |F(x)|². */
export function powerAt({ origin, rate, re, im }: Phasors, x: number): number {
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
 * Adds F at every step to `sums` (Re and Im side by side). The hot loop of the design map: each phasor is turned
 * from step to step without trigonometry, and two go at once to keep the processor's pipeline full.
 */
export function accumulate({ origin, rate, re, im }: Phasors, steps: Steps, sums: Float64Array): void {
  const { step, count } = steps;
  const start = steps.start - origin;
  for (let n = 0; n < rate.length; n += 2) {
    const m = Math.min(n + 1, rate.length - 1);
    const paired = m - n;
    const [cosN, sinN] = [Math.cos(rate[n] * start), Math.sin(rate[n] * start)];
    const [cosM, sinM] = [paired * Math.cos(rate[m] * start), paired * Math.sin(rate[m] * start)];
    let aRe = re[n] * cosN - im[n] * sinN;
    let aIm = re[n] * sinN + im[n] * cosN;
    let bRe = re[m] * cosM - im[m] * sinM;
    let bIm = re[m] * sinM + im[m] * cosM;
    const aCos = Math.cos(rate[n] * step);
    const aSin = Math.sin(rate[n] * step);
    const bCos = Math.cos(rate[m] * step);
    const bSin = Math.sin(rate[m] * step);
    for (let i = 0; i < 2 * count; i += 2) {
      sums[i] += aRe + bRe;
      sums[i + 1] += aIm + bIm;
      const nextA = aRe * aCos - aIm * aSin;
      const nextB = bRe * bCos - bIm * bSin;
      aIm = aRe * aSin + aIm * aCos;
      bIm = bRe * bSin + bIm * bCos;
      aRe = nextA;
      bRe = nextB;
    }
  }
}

/** |F|² at every step. */
export function scanPower(phasors: Phasors, steps: Steps): number[] {
  const sums = new Float64Array(2 * steps.count);
  accumulate(phasors, steps, sums);
  const power: number[] = [];
  for (let i = 0; i < sums.length; i += 2) power.push(sums[i] * sums[i] + sums[i + 1] * sums[i + 1]);
  return power;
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
