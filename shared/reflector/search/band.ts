// One score for a band of frequencies, and the position that makes it best on one dish.
import { max, mean, min, sum } from "d3-array";
import type { Meter } from "../../limits.ts";
import {
  intensityAt,
  type Phasors,
  POLISH_STEPS,
  polishPeak,
  type Steps,
  scan,
  scanSteps,
} from "../../numeric/phasors.ts";
import { climb, highest, type Peak, type Range, summits } from "../../numeric/search.ts";
import type { Objective } from "../../parameters/dish.ts";
import type { Field } from "../../pattern/field.ts";
import type { Dish } from "../geometry/dish.ts";
import { apertureScale } from "../losses/efficiency.ts";
import type { Illumination } from "../losses/illumination.ts";
import { fieldPastWedges } from "../losses/wedges.ts";
import { type Surroundings, temperatures } from "../noise/noise.ts";
import { type Focusing, focusing, STEPS_PER_DEPTH } from "./focusing.ts";

/** A feed's frequencies and how they are scored: an antenna whose dish is still to be chosen. */
export interface Band {
  fields: readonly Field[];
  /** The same with the phase centre on the axis. */
  centredFields: readonly Field[];
  objective: Objective;
  surroundings: Surroundings | null;
  meter: Meter;
}

/**
 * What every search looks at. A feed beside the focus squints the beam, and its owner points the
 * dish anew, so the loss along the axis must not decide the design.
 */
export const centred = <Whole extends Band>(band: Whole): Whole => ({
  ...band,
  fields: band.centredFields,
});

/** The band of its nth frequency alone. */
export const atOneFrequency = <Whole extends Band>(band: Whole, n: number): Whole => ({
  ...band,
  fields: [band.fields[n]],
  centredFields: [band.centredFields[n]],
});

/** A frequency's part in the score is this times |∬ E tan(ψ/2)|². */
export function scoreScale(lit: Illumination, { objective, surroundings }: Band): number {
  if (objective !== "sensitivity" || !surroundings) return apertureScale(lit);
  return apertureScale(lit) / temperatures(lit, surroundings).systemK;
}

/** For each frequency, phasors whose intensity is its part in the score, for a focus in `range`. */
export function bandTerms(band: Band, dish: Dish, range: Range): Phasors[] {
  return band.meter.map(band.fields, (field) => {
    const lit = { field, dish, meter: band.meter };
    const term = fieldPastWedges(lit, range);
    const scale = Math.sqrt(scoreScale(lit, band));
    for (let n = 0; n < term.rate.length; n++) {
      term.re[n] *= scale;
      term.im[n] *= scale;
    }
    return term;
  });
}

/** The score that the frequencies' parts make. */
export function combine(objective: Objective, parts: readonly number[]): number {
  return (objective === "worst" ? min(parts) : mean(parts)) ?? 0;
}

const phasorCount = (terms: readonly Phasors[]): number => sum(terms, ({ rate }) => rate.length);

export function scoreAt({ objective, meter }: Band, terms: readonly Phasors[], z: number): number {
  meter.spend(20 * phasorCount(terms));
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

/** A lone peak's own position is known, so its margin need not be its whole depth of focus. */
const spanOf = ({ best, strong, depth }: Focusing): Range =>
  strong[1] - strong[0] < depth / 2 ? [best, best] : strong;

/** Steps over every strong peak of every frequency, fine enough for the sharpest. Null if none. */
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
  // The worst frequency's score has corners, which are sharper than any peak.
  const step = depth / (STEPS_PER_DEPTH * (objective === "worst" ? 4 : 1));
  return { start: low, step, count: Math.ceil((high - low) / step - 1e-6) + 1 };
}

export const rangeOf = ({ start, step, count }: Steps): Range => [
  start,
  start + step * (count - 1),
];

/** The z with the best score on this dish. */
export function bestFocus(band: Band, dish: Dish, steps: Steps): Peak {
  const terms = bandTerms(band, dish, rangeOf(steps));
  band.meter.spend(scanSteps(phasorCount(terms) + 10 * terms.length, steps.count));
  const scans = terms.map((term) => scan(term, steps).power);
  const partsAt = (i: number): number[] => scans.map((power) => power[i]);
  const scores = Array.from(scans[0], (_, i) => combine(band.objective, partsAt(i)));
  const rivals = summits(scores, band.objective === "worst" ? 0.5 : 0.8).slice(0, 8);
  return highest(
    rivals.map((i) => peakNear(band, terms, steps.start + i * steps.step, steps.step)),
  );
}
