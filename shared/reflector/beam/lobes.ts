// One cut through the dish's beam, and what can be read off it. Directions are u = k·R·sin θ, in
// which the nulls of a uniform aperture are about π apart.
import { max, min } from "d3-array";
import { onEvenRates, type Phasors, scan, scanSteps } from "../../numeric/phasors.ts";
import {
  climb,
  firstZero,
  linspace,
  type Peak,
  type Range,
  summits,
} from "../../numeric/search.ts";
import { Spline } from "../../numeric/spline.ts";
import { zeros } from "../../pattern/rings.ts";

const U_STEP = 0.2;

/** The steps of work in one cut, apart from the points of the aperture. */
export const lobesSteps = (reach: number): number =>
  scanSteps(7 * reach + 200, 2 * Math.max(40, reach / U_STEP));

export interface Lobes {
  u: number[];
  intensity: number[];
  peak: Peak;
  halfPower: Range | null;
  /** The higher side's, over the peak. */
  firstSidelobe: number | null;
  /** A lobe that has merged into the main one, over the peak, where it is above the sidelobe. */
  shoulder: number | null;
  /** Whether the cut is wide enough to hold its main lobe and those beside it. */
  isWhole: boolean;
}

/** Under −100 dB a lobe is the quadrature's, not the dish's. */
const NOISE_FLOOR = 1e-10;

/** Under −40 dB a shoulder is of no account. */
const SHOULDER_FLOOR = 1e-4;

/** A flank has a shoulder where its fall, in dB, eases to this share of the fall on either side. */
const EASED = 0.75;

/** The level of the first shoulder on the way from the top to the first null, or 0. */
function shoulderOn(intensity: readonly number[], top: number, side: number): number {
  const falls: number[] = [];
  for (let i = top; intensity[i + side] < intensity[i]; i += side) {
    falls.push(Math.log(intensity[i] / intensity[i + side]));
  }
  const eased = falls.findIndex((fall, n) => {
    const isLeast = fall < falls[n - 1] && fall <= falls[n + 1];
    if (!isLeast) return false;
    const before = max(falls.slice(0, n)) ?? 0;
    const after = max(falls.slice(n)) ?? 0;
    return fall < EASED * Math.min(before, after);
  });
  if (eased < 0) return 0;
  return Math.sqrt(intensity[top + side * eased] * intensity[top + side * (eased + 1)]);
}

/** Adds to a field at each u that at −u. */
function addMirrorImage(field: Float64Array): void {
  for (let p = 0, q = field.length - 2; p <= q; p += 2, q -= 2) {
    field[p] = field[q] = field[p] + field[q];
    field[p + 1] = field[q + 1] = field[p + 1] + field[q + 1];
  }
}

/**
 * The lobes of the aperture's field, projected onto a plane, over −reach ≤ u ≤ reach. `isHalf` says
 * that the projection is one side of a symmetric one.
 */
export function lobesOf(projection: Phasors, reach: number, isHalf = false): Lobes {
  const half = Math.max(40, Math.ceil(reach / U_STEP));
  const step = reach / half;
  const u = linspace(-reach, reach, 2 * half + 1);
  const { field } = scan(onEvenRates(projection, reach), { start: -reach, step, count: u.length });
  if (isHalf) addMirrorImage(field);
  const spline = new Spline(Float64Array.from(u), field);
  const value = zeros(2);
  const intensityAt = (at: number): number => {
    spline.evaluate(at, value);
    return value[0] * value[0] + value[1] * value[1];
  };
  const summitNear = (i: number): Peak => climb(intensityAt, u[i], step, [-reach, reach], 1e-7);

  const intensity = u.map(
    (_, i) => field[2 * i] * field[2 * i] + field[2 * i + 1] * field[2 * i + 1],
  );
  const [top, ...others] = summits(intensity, 0);
  const peak = summitNear(top);
  const overHalf = (at: number): number => intensityAt(at) - peak.value / 2;
  const left = firstZero(overHalf, peak.at, step, -reach, 1e-10);
  const right = firstZero(overHalf, peak.at, step, reach, 1e-10);

  const isLobe = (i: number): boolean =>
    i > 0 && i < 2 * half && intensity[i] > NOISE_FLOOR * peak.value;
  const before = max(others.filter((i) => i < top && isLobe(i)));
  const after = min(others.filter((i) => i > top && isLobe(i)));
  const neighbours = [before, after].filter((i) => i !== undefined);
  const sidelobe = max(neighbours, (i) => summitNear(i).value / peak.value);
  const shoulder = (max([-1, 1], (side) => shoulderOn(intensity, top, side)) ?? 0) / peak.value;
  const skirt = Math.ceil(0.2 * half);
  const skirts = Math.max(...intensity.slice(0, skirt), ...intensity.slice(-skirt));
  return {
    u,
    intensity,
    peak,
    halfPower: left === null || right === null ? null : [left, right],
    firstSidelobe: sidelobe ?? null,
    shoulder: shoulder > Math.max(sidelobe ?? 0, SHOULDER_FLOOR) ? shoulder : null,
    isWhole: skirts < (neighbours.length === 2 ? 0.05 : 1e-6) * peak.value,
  };
}
