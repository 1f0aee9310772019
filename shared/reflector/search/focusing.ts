import { max, min, sum } from "d3-array";
import { type Phasors, POLISH_STEPS, polishPeak, scan, scanSteps } from "../../numeric/phasors.ts";
import { highest, type Range, summits } from "../../numeric/search.ts";
import { TAU } from "../../units.ts";
import { integrateAperture } from "../losses/aperture.ts";
import { type Illumination, litRim } from "../losses/illumination.ts";

/** Where one frequency is in focus on one dish. */
export interface Focusing {
  /** The z with the highest phase efficiency. */
  best: number;
  /** |∬ E tan(ψ/2)|² there. */
  peak: number;
  /** The range of z that holds every strong peak. */
  strong: Range;
  /** The depth of focus: the move that makes one turn of phase across the illuminated aperture. */
  depth: number;
}

/** Scans take this many steps per `depth`, so that one is within a few percent of each peak. */
export const STEPS_PER_DEPTH = 5;

/** So small a share of the field cannot make a peak of its own. */
const NEGLIGIBLE_SHARE = 0.01;

/**
 * The rate of phase below which nearly all of the field lies. A narrow beam does not reach the rim,
 * so its depth of focus is longer than the rim alone would give.
 */
function bandwidth({ rate, re, im }: Phasors): number {
  let total = 0;
  let top = 0;
  for (let n = 0; n < rate.length; n++) {
    total += Math.abs(re[n]) + Math.abs(im[n]);
    top = Math.max(top, rate[n]);
  }
  for (let half = top / 2; half > 1e-6 * top; half /= 2) {
    let outside = 0;
    for (let n = 0; n < rate.length; n++) {
      if (rate[n] > half) outside += Math.abs(re[n]) + Math.abs(im[n]);
    }
    if (outside >= NEGLIGIBLE_SHARE * total) return 2 * half;
  }
  return top;
}

/** A peak above this share of the highest is strong: the best position for a band may lie there. */
const STRONG_SHARE = 0.3;
/** The scan can miss a peak's top, so each peak above this share of the highest is refined. */
export const RIVAL_SHARE = 0.8;
/** At most this many peaks are refined. */
export const MOST_RIVALS = 6;
/**
 * The scan ends when the energy outside it is too little to hold a higher peak: under this share of
 * the best peak's energy, or this share of all the energy.
 */
const UNSEEN = { ofPeak: 0.4, ofAll: 0.15 };
/** The scan ends at this many depths of focus, as set by the rim and as set by the feed's beam. */
const FURTHEST = { rimDepths: 20, beamDepths: 4 };

/**
 * Finds the highest of several peaks. Parseval's theorem tells how much of ∫ |field|² dz lies
 * outside the range scanned so far, and the range doubles until that is too little to hold a higher
 * peak. Null without phase, or if no power reaches the dish.
 */
export function focusing(lit: Illumination): Focusing | null {
  const { field, meter } = lit;
  if (!field.knows.phase) return null;
  const rimDepth = Math.PI / (field.k * Math.sin(litRim(lit) / 2) ** 2);
  let summedTo = field.spread + 1.5 * rimDepth;
  let integrals = integrateAperture(lit, summedTo / 2, "field");
  if (!(integrals.energy > 0)) return null;
  const depth = Math.max(rimDepth, TAU / bandwidth(integrals.field));
  const step = depth / STEPS_PER_DEPTH;
  for (let margin = 1.5 * depth; ; margin *= 2) {
    const reach = field.spread + margin;
    if (reach > 1.1 * summedTo || field.spread > depth / 4) {
      summedTo = reach;
      integrals = integrateAperture(lit, reach, "field");
    }
    const half = Math.ceil(reach / step);
    const start = field.origin - half * step;
    meter.spend(scanSteps(integrals.field.rate.length, 2 * half));
    const { power } = scan(integrals.field, { start, step, count: 2 * half + 1 });
    const peaks = summits(power, STRONG_SHARE);
    const top = power[peaks[0]];
    const unseen = integrals.energy - step * sum(power);
    const isInside = peaks[0] > 0 && peaks[0] < 2 * half;
    const tooLittle = Math.max(UNSEEN.ofPeak * top * depth, UNSEEN.ofAll * integrals.energy);
    const isGlobal = isInside && unseen < tooLittle;
    const furthest = FURTHEST.rimDepths * rimDepth + FURTHEST.beamDepths * depth;
    if (!isGlobal && margin <= furthest) continue;
    const rivals = peaks.filter((i) => power[i] > RIVAL_SHARE * top).slice(0, MOST_RIVALS);
    meter.spend(POLISH_STEPS * rivals.length * integrals.field.rate.length);
    const best = highest(rivals.map((i) => polishPeak([integrals.field], start + i * step, step)));
    const first = Math.min(...peaks) - 1;
    const last = Math.max(...peaks) + 1;
    const strong: Range = [start + first * step, start + last * step];
    return { best: best.at, peak: best.value, strong, depth };
  }
}

/** The range that the best position moves through over a band, and the shortest depth of focus. */
export interface Travel {
  low: number;
  high: number;
  depth: number;
}

/** Null without phase. */
export function travelOf(focusings: readonly (Focusing | null)[]): Travel | null {
  const low = min(focusings, (each) => each?.best);
  const high = max(focusings, (each) => each?.best);
  const depth = min(focusings, (each) => each?.depth);
  if (low === undefined || high === undefined || depth === undefined) return null;
  return { low, high, depth };
}
