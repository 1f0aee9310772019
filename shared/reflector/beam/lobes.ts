// One cut through the dish's beam, with its beamwidth and sidelobes. A direction is given as u =
// k·R·sin θ, in which the nulls of a uniformly lit aperture are about π apart.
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
import { knotsAt, Spline } from "../../numeric/spline.ts";
import { zeros } from "../../numeric/zeros.ts";

/** The spacing of a cut's samples in u: about 15 samples to a sidelobe. */
const U_STEP = 0.2;

/** A narrow cut still has this many samples on each side of the axis. */
const FEWEST_SAMPLES = 40;

/** For the work meter: the number of phasors that a cut sums, by its extent in u. */
const PHASORS = { base: 200, perUnitOfU: 7 };

/** The work of computing one cut out to u = `reach`, apart from sampling the aperture. */
export const lobesSteps = (reach: number): number =>
  scanSteps(
    PHASORS.base + PHASORS.perUnitOfU * reach,
    2 * Math.max(FEWEST_SAMPLES, reach / U_STEP),
  );

export interface Lobes {
  u: number[];
  intensity: number[];
  peak: Peak;
  halfPower: Range | null;
  /** The higher of the two first sidelobes, as a power ratio to the peak. */
  firstSidelobe: number | null;
  /** The level of a lobe that has merged into the main lobe, if it is above the first sidelobe. */
  shoulder: number | null;
  /** Whether the cut is wide enough to show the main lobe and the first sidelobes. */
  isWhole: boolean;
}

/** A lobe below −100 dB is an error of the numerical integration, and not a real sidelobe. */
export const NOISE_FLOOR = 1e-10;

/** A shoulder below −40 dB is too low to matter. */
const SHOULDER_FLOOR = 1e-4;

/**
 * The main lobe has a shoulder where its slope, in dB, drops below this fraction of the steepest
 * slope on either side.
 */
const SHOULDER_SLOPE = 0.75;

/** The outer fraction of a cut, on each side, that must be low for the cut to be wide enough. */
const EDGE_FRACTION = 0.2;

/** How low that is: −13 dB if both first sidelobes were found, and −60 dB if they were not. */
const EDGE_LEVEL = { withSidelobes: 0.05, withoutSidelobes: 1e-6 };

/** The level of the first shoulder between the peak and the first null, or 0 if there is none. */
function shoulderOn(intensity: readonly number[], top: number, side: number): number {
  const slopes: number[] = [];
  for (let i = top; intensity[i + side] < intensity[i]; i += side) {
    slopes.push(Math.log(intensity[i] / intensity[i + side]));
  }
  const flattest = slopes.findIndex((slope, n) => {
    const isLeast = slope < slopes[n - 1] && slope <= slopes[n + 1];
    if (!isLeast) return false;
    const before = max(slopes.slice(0, n)) ?? 0;
    const after = max(slopes.slice(n)) ?? 0;
    return slope < SHOULDER_SLOPE * Math.min(before, after);
  });
  if (flattest < 0) return 0;
  return Math.sqrt(intensity[top + side * flattest] * intensity[top + side * (flattest + 1)]);
}

/** Adds the field at −u to the field at u, for every u. */
function addMirrorImage(field: number[]): void {
  for (let p = 0, q = field.length - 2; p <= q; p += 2, q -= 2) {
    field[p] = field[q] = field[p] + field[q];
    field[p + 1] = field[q + 1] = field[p + 1] + field[q + 1];
  }
}

/**
 * The cut over −reach ≤ u ≤ reach, from the aperture field projected onto the cut's plane. `isHalf`
 * says that the projection is one half of a symmetric one.
 */
export function lobesOf(projection: Phasors, reach: number, isHalf = false): Lobes {
  const half = Math.max(FEWEST_SAMPLES, Math.ceil(reach / U_STEP));
  const step = reach / half;
  const u = linspace(-reach, reach, 2 * half + 1);
  const { field } = scan(onEvenRates(projection, reach), { start: -reach, step, count: u.length });
  if (isHalf) addMirrorImage(field);
  const spline = new Spline(knotsAt(u), field);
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
  const edge = Math.ceil(EDGE_FRACTION * half);
  const edgeLevel = Math.max(...intensity.slice(0, edge), ...intensity.slice(-edge));
  const lowEnough =
    neighbours.length === 2 ? EDGE_LEVEL.withSidelobes : EDGE_LEVEL.withoutSidelobes;
  return {
    u,
    intensity,
    peak,
    halfPower: left === null || right === null ? null : [left, right],
    firstSidelobe: sidelobe ?? null,
    shoulder: shoulder > Math.max(sidelobe ?? 0, SHOULDER_FLOOR) ? shoulder : null,
    isWhole: edgeLevel < lowEnough * peak.value,
  };
}
