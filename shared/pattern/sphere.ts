import { TAU } from "../units.ts";

/** Samples on rings of `count` evenly spaced φ from `phi0` on, laid out as in a `Grid`. */
export interface Sphere {
  theta: Float64Array;
  phi0: number;
  count: number;
  field: Float64Array;
}

/** The lateral position of the point of the feed that is put on the dish's axis, as k·x and k·y. */
export interface Shift {
  kx: number;
  ky: number;
}

export const isShifted = ({ kx, ky }: Shift): boolean => kx !== 0 || ky !== 0;

const shiftPhase = ({ kx, ky }: Shift, psi: number, phi: number): number =>
  -Math.sin(psi) * (kx * Math.cos(phi) + ky * Math.sin(phi));

export function evenAngles(phi0: number, count: number): number[] {
  const angles: number[] = [];
  for (let j = 0; j < count; j++) angles.push(phi0 + (TAU * j) / count);
  return angles;
}

/** Multiplies the `count` complex numbers at `field[at]` by re + j·im. */
export function multiply(
  field: Float64Array | number[],
  at: number,
  count: number,
  re: number,
  im: number,
): void {
  for (let p = at; p < at + 2 * count; p += 2) {
    const a = field[p];
    field[p] = a * re - field[p + 1] * im;
    field[p + 1] = a * im + field[p + 1] * re;
  }
}

/** Refers the samples' phase to the shifted point, in place. */
export function shiftSamples(
  theta: Float64Array,
  phi: ArrayLike<number>,
  field: Float64Array,
  shift: Shift,
): void {
  if (!isShifted(shift)) return;
  for (let i = 0, p = 0; i < theta.length; i++) {
    for (let j = 0; j < phi.length; j++, p += 4) {
      const phase = shiftPhase(shift, theta[i], phi[j]);
      multiply(field, p, 2, Math.cos(phase), Math.sin(phase));
    }
  }
}

/**
 * The highest significant harmonic of e^{j·depth·cos φ}. Bessel functions fall quickly once their
 * order exceeds their argument.
 */
export const harmonicsOf = (depth: number): number =>
  depth > 0 ? Math.ceil(depth + 5 * Math.cbrt(depth) + 4) : 0;
