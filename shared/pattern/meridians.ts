import { lagrange } from "../numeric/interpolation.ts";
import { radians, TAU } from "../units.ts";

/** Two half-cuts whose φ differ by less than this count as the same. */
export const SAME_PHI = radians(0.05);

/** The mean of |E| round a ring needs at least this many samples, one every 15°. */
export const FEWEST_PER_RING = 24;

export const wrap = (phi: number): number => ((phi % TAU) + TAU) % TAU;

/** The distance between two angles, ignoring multiples of `period`. */
export const apart = (a: number, b: number, period = TAU): number =>
  Math.abs(a - b - period * Math.round((a - b) / period));

/** The angle from each half-cut to the next, round the circle. */
export function gaps(phi: ArrayLike<number>): number[] {
  const widths: number[] = [];
  for (let j = 0; j < phi.length; j++) {
    widths.push((j + 1 < phi.length ? phi[j + 1] : phi[0] + TAU) - phi[j]);
  }
  return widths;
}

/** Cuts count as being at right angles if they are within this angle of it. */
const RIGHT_ANGLE_TOLERANCE = radians(2);

/** Whether the half-cuts lie in one plane, or in two at right angles. */
export function areCuts(phi: ArrayLike<number>): boolean {
  return (
    phi.length <= 4 &&
    Array.from(phi).every((angle) => apart(angle, phi[0], Math.PI / 2) < RIGHT_ANGLE_TOLERANCE)
  );
}

/** Three cuts 120° apart are the fewest that go round the axis, so a wider gap is always a hole. */
const WIDEST_GAP = radians(125);

/** A gap wider than this, just over 45°, is a hole if it is also this many times the usual step. */
const COARSE_GAP = radians(50);
const UNUSUAL_STEPS = 1.6;

/** The gaps in φ that are missing sectors, and not just coarse steps. */
export function holes(phi: ArrayLike<number>): { from: number; width: number; step: number }[] {
  const widths = gaps(phi);
  if (widths.every((width) => width <= COARSE_GAP)) return [];
  const step = widths.toSorted((a, b) => a - b)[Math.floor((widths.length - 1) / 2)];
  const isHole = (width: number): boolean =>
    width > WIDEST_GAP || (width > COARSE_GAP && width > UNUSUAL_STEPS * step);
  return widths
    .map((width, j) => ({ from: phi[j], width, step }))
    .filter(({ width }) => isHole(width));
}

export const goesRound = (phi: ArrayLike<number>): boolean =>
  !areCuts(phi) && holes(phi).length === 0;

export function isEven(phi: ArrayLike<number>): boolean {
  for (let j = 0; j < phi.length; j++) {
    if (!(Math.abs(phi[j] - phi[0] - (TAU * j) / phi.length) < SAME_PHI)) return false;
  }
  return true;
}

/**
 * With fewer half-cuts than this, a quintic would span over half the circle, so a cubic is used.
 */
const FEWEST_FOR_QUINTIC = 12;

/**
 * The weights that interpolate half-cuts round the circle to the φ `target`, as pairs of an index
 * and a weight.
 */
export function blend(phi: readonly number[], even: boolean, target: number): [number, number][] {
  const n = phi.length;
  if (even) {
    // The periodic sinc: exact for every harmonic that the samples can hold.
    return phi.map((angle, j) => {
      const half = (target - angle) / 2;
      if (Math.abs(Math.sin(half)) < 1e-9) return [j, 1];
      return [j, Math.sin(n * half) / (n * (n % 2 ? Math.sin(half) : Math.tan(half)))];
    });
  }
  const x = phi[0] + wrap(target - phi[0]);
  const weights = new Array<number>(n < FEWEST_FOR_QUINTIC ? 4 : 6).fill(0);
  const first = phi.findLastIndex((angle) => angle <= x) + 1 - weights.length / 2;
  const knots = weights.map((_, m) => phi[(first + m + n) % n] + TAU * Math.floor((first + m) / n));
  lagrange(knots, 0, x, weights);
  return weights.map((weight, m) => [(first + m + n) % n, weight]);
}
