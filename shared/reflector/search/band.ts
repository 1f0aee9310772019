// The score of a band of frequencies, and the feed position that maximises it on one dish.
import { max, mean, min, sum } from "d3-array";
import type { Meter } from "../../limits.ts";
import {
  intensityAt,
  PHASOR_STEPS,
  type Phasors,
  POLISH_STEPS,
  polishPeak,
  type Steps,
  scan,
  scanSteps,
} from "../../numeric/phasors.ts";
import { clamp, climb, highest, type Peak, type Range, summits } from "../../numeric/search.ts";
import type { Objective } from "../../parameters/dish.ts";
import type { Field } from "../../pattern/field.ts";
import type { Dish } from "../geometry/dish.ts";
import { apertureScale } from "../losses/efficiency.ts";
import { type Illumination, reachOf } from "../losses/illumination.ts";
import { fieldPastWedges } from "../losses/wedges.ts";
import { temperatures } from "../noise/noise.ts";
import type { Surroundings } from "../noise/surroundings.ts";
import { annuliOn } from "./annuli.ts";
import { type Focusing, focusing, STEPS_PER_DEPTH } from "./focusing.ts";

/** A feed's frequencies and how they are scored. With a dish and a position it is an `Antenna`. */
export interface Band {
  fields: readonly Field[];
  /** The same fields, moved sideways so that the phase centre is on the axis. */
  centredFields: readonly Field[];
  objective: Objective;
  surroundings: Surroundings | null;
  meter: Meter;
}

/**
 * The band with its feed centred on the axis, as every search takes it. A feed beside the focus
 * only squints the beam, and its owner will point the dish to suit. So that loss along the axis
 * must not decide the design.
 */
export const centred = <Whole extends Band>(band: Whole): Whole => ({
  ...band,
  fields: band.centredFields,
});

/** The band reduced to its nth frequency. */
export const atOneFrequency = <Whole extends Band>(band: Whole, n: number): Whole => ({
  ...band,
  fields: [band.fields[n]],
  centredFields: [band.centredFields[n]],
});

/** A frequency's term in the score is this scale times |∬ E tan(ψ/2)|². */
export function scoreScale(
  lit: Illumination,
  { objective, surroundings }: Band,
  z?: number,
): number {
  if (objective !== "sensitivity" || !surroundings) return apertureScale(lit);
  return apertureScale(lit) / temperatures(lit, surroundings, z).systemK;
}

/** For each frequency, phasors whose intensity is its term in the score, for a focus in `range`. */
export function bandTerms(band: Band, dish: Dish, range: Range): Phasors[] {
  const annuliOf = annuliOn([dish], band.meter);
  return band.meter.map(band.fields, (field) => {
    const lit = { field, dish, meter: band.meter };
    const annuli = annuliOf(field, reachOf(field, range));
    const term = annuli?.phasors ?? fieldPastWedges(lit, range);
    const gain = annuli?.gains[0] ?? 1;
    // The noise hardly changes with the position, so one position in the range stands for all.
    const scale = gain * Math.sqrt(scoreScale(lit, band, clamp(field.origin, ...range)));
    for (let n = 0; n < term.rate.length; n++) {
      term.re[n] *= scale;
      term.im[n] *= scale;
    }
    return term;
  });
}

/** Combines the frequencies' terms into the band's score. */
export function combine(objective: Objective, parts: readonly number[]): number {
  return (objective === "worst" ? min(parts) : mean(parts)) ?? 0;
}

const phasorCount = (terms: readonly Phasors[]): number => sum(terms, ({ rate }) => rate.length);

export function scoreAt({ objective, meter }: Band, terms: readonly Phasors[], z: number): number {
  meter.spend(PHASOR_STEPS * phasorCount(terms));
  const parts = terms.map((term) => intensityAt(term, z));
  return combine(objective, parts);
}

/** The score on this dish with the feed's point z at the focus. */
export const scoreOf = (band: Band, dish: Dish, z: number): number =>
  scoreAt(band, bandTerms(band, dish, [z, z]), z);

/** The score's peak within about a step of z. */
export function peakNear(band: Band, terms: readonly Phasors[], z: number, step: number): Peak {
  if (band.objective === "worst") {
    const near: Range = [z - 2 * step, z + 2 * step];
    return climb((at) => scoreAt(band, terms, at), z, step / 2, near, 1e-5 * step);
  }
  band.meter.spend(POLISH_STEPS * phasorCount(terms));
  const { at, value } = polishPeak(terms, z, step);
  return { at, value: value / terms.length };
}

export const focusings = ({ fields, meter }: Band, dish: Dish): (Focusing | null)[] =>
  meter.map(fields, (field) => focusing({ field, dish, meter }));

/** The range to search for one frequency: all its strong peaks, or just the best if it is alone. */
const spanOf = ({ best, strong, depth }: Focusing): Range =>
  strong[1] - strong[0] < depth / 2 ? [best, best] : strong;

/** The worst frequency's score has corners, which need finer steps than any smooth peak. */
const FINER_FOR_CORNERS = 4;

/**
 * Positions to scan, which span every strong peak of every frequency and resolve the sharpest. Null
 * if no frequency has phase.
 */
export function focusSteps(
  found: readonly (Focusing | null)[],
  objective: Objective,
): Steps | null {
  const known = found.filter((each) => each !== null);
  const depth = min(known, (each) => each.depth);
  if (depth === undefined) return null;
  const ends = known.flatMap(spanOf);
  const low = (min(ends) ?? 0) - depth / 2;
  const high = (max(ends) ?? 0) + depth / 2;
  const step = depth / (STEPS_PER_DEPTH * (objective === "worst" ? FINER_FOR_CORNERS : 1));
  return { start: low, step, count: Math.ceil((high - low) / step - 1e-6) + 1 };
}

export const rangeOf = ({ start, step, count }: Steps): Range => [
  start,
  start + step * (count - 1),
];

/**
 * A scan can miss the top of a peak, so each peak above this share of the highest is refined. It
 * can miss a corner by more than a smooth peak.
 */
const RIVAL_SHARE = { smooth: 0.8, corner: 0.5 };
const MOST_RIVALS = 8;
/** Combining one frequency's term at one position costs as much as this many phasors. */
const TERM_PHASORS = 10;

/** The z with the best score on this dish. */
export function bestFocus(band: Band, dish: Dish, steps: Steps): Peak {
  const terms = bandTerms(band, dish, rangeOf(steps));
  band.meter.spend(scanSteps(phasorCount(terms) + TERM_PHASORS * terms.length, steps.count));
  const scans = terms.map((term) => scan(term, steps).power);
  const partsAt = (i: number): number[] => scans.map((power) => power[i]);
  const scores = Array.from(scans[0], (_, i) => combine(band.objective, partsAt(i)));
  const least = band.objective === "worst" ? RIVAL_SHARE.corner : RIVAL_SHARE.smooth;
  const rivals = summits(scores, least).slice(0, MOST_RIVALS);
  return highest(
    rivals.map((i) => peakNear(band, terms, steps.start + i * steps.step, steps.step)),
  );
}
