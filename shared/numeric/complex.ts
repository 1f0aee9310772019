export interface Complex {
  re: number;
  im: number;
}

export const ZERO: Complex = { re: 0, im: 0 };

export const phasor = (angle: number): Complex => ({ re: Math.cos(angle), im: Math.sin(angle) });

export const plus = (a: Complex, b: Complex): Complex => ({ re: a.re + b.re, im: a.im + b.im });

export const scaled = (a: Complex, by: number): Complex => ({ re: a.re * by, im: a.im * by });

export const times = (a: Complex, b: Complex): Complex => ({
  re: a.re * b.re - a.im * b.im,
  im: a.re * b.im + a.im * b.re,
});

export const squaredSize = ({ re, im }: Complex): number => re * re + im * im;

/** The principal square root: its real part is never negative. */
export function squareRoot({ re, im }: Complex): Complex {
  const larger = Math.sqrt((Math.hypot(re, im) + Math.abs(re)) / 2);
  const smaller = Math.abs(im) / (2 * larger);
  const sign = im < 0 ? -1 : 1;
  return re >= 0 ? { re: larger, im: sign * smaller } : { re: smaller, im: sign * larger };
}

/** The squared size of the number whose Re and Im start at `parts[at]`. */
export const squaredSizeAt = (parts: readonly number[], at: number): number =>
  parts[at] * parts[at] + parts[at + 1] * parts[at + 1];
