// Cosine series Σ cₙ·cos nθ, for complex functions of θ that are symmetric about both poles. A
// series is stored as the real and the imaginary part of each cₙ in turn.
import type { Complex } from "./complex.ts";

/** Evaluates a series at the θ with this cosine, by Clenshaw's recurrence. */
export function cosineSum(coefficients: ArrayLike<number>, cos: number): Complex {
  let re = 0;
  let im = 0;
  let lastRe = 0;
  let lastIm = 0;
  for (let at = coefficients.length - 2; at >= 0; at -= 2) {
    const nextRe = coefficients[at] + 2 * cos * re - lastRe;
    const nextIm = coefficients[at + 1] + 2 * cos * im - lastIm;
    lastRe = re;
    lastIm = im;
    re = nextRe;
    im = nextIm;
  }
  return { re: re - cos * lastRe, im: im - cos * lastIm };
}

/** The angles at which a function must be sampled to give a series with this many terms. */
export const seriesAngles = (count: number): number[] =>
  Array.from({ length: count }, (_, i) => (Math.PI * (i + 0.5)) / count);

/** The series that passes through these values at `seriesAngles`. */
export function cosineSeries(values: readonly Complex[]): Float64Array {
  const count = values.length;
  const coefficients = new Float64Array(2 * count);
  for (const [i, theta] of seriesAngles(count).entries()) {
    const { re, im } = values[i];
    const cos = Math.cos(theta);
    for (let n = 0, harmonic = 1, last = cos; n < count; n++) {
      const weight = ((n === 0 ? 1 : 2) * harmonic) / count;
      coefficients[2 * n] += weight * re;
      coefficients[2 * n + 1] += weight * im;
      const next = 2 * cos * harmonic - last;
      last = harmonic;
      harmonic = next;
    }
  }
  return coefficients;
}

/** The same to this many decimals, without the terms at its end that round to zero. */
export function roundedSeries(values: readonly Complex[], decimals: number): number[] {
  const series = Array.from(cosineSeries(values), (part) => Number(part.toFixed(decimals)) + 0);
  const lastTerm = series.findLastIndex((part) => part !== 0) >> 1;
  return series.slice(0, 2 * lastTerm + 2);
}
