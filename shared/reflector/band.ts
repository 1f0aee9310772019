import type { Meter } from "../limits.ts";
import { type Phasors, polishPeak, powerAt, type Steps, scan } from "../numeric/phasors.ts";
import { climb, highest, type Peak, type Range, summits } from "../numeric/search.ts";
import type { Objective } from "../parameters/dish.ts";
import type { Field } from "../pattern/field.ts";
import type { Dish } from "./dish.ts";
import { apertureScale } from "./efficiency.ts";
import { type Surroundings, temperatures } from "./noise.ts";
import { type Focusing, focusing, STEPS_PER_DEPTH } from "./phase-center.ts";
import { type Scene, sceneOf, sumAperture } from "./sums.ts";

/** A feed's frequencies, and how one score is made of them. */
export interface Band {
  fields: readonly Field[];
  objective: Objective;
  surroundings: Surroundings | null;
  meter: Meter;
}

/** A frequency's part in the score is this times |∬ E tan(ψ/2)|². */
export function scoreScale(scene: Scene, { objective, surroundings }: Band): number {
  return (
    apertureScale(scene) /
    (objective === "sensitivity" && surroundings ? temperatures(scene, surroundings).systemK : 1)
  );
}

export const reachOf = ({ origin }: Field, [low, high]: Range): number =>
  Math.max(Math.abs(low - origin), Math.abs(high - origin));

/** For each frequency, the phasors whose power is its part in the score, for any focus within `range`. */
export function bandTerms(band: Band, dish: Dish, range: Range): Phasors[] {
  return band.fields.map((field) => {
    const scene = sceneOf(field, dish, band.meter);
    const term = sumAperture(scene, reachOf(field, range), false).field;
    const scale = Math.sqrt(scoreScale(scene, band));
    for (let n = 0; n < term.rate.length; n++) {
      term.re[n] *= scale;
      term.im[n] *= scale;
    }
    return term;
  });
}

export function combine(objective: Objective, parts: readonly number[]): number {
  return objective === "worst"
    ? parts.reduce((a, b) => Math.min(a, b))
    : parts.reduce((a, b) => a + b) / parts.length;
}

const sizeOf = (terms: readonly Phasors[]): number =>
  terms.reduce((sum, { rate }) => sum + rate.length, 0);

export function scoreAt({ objective, meter }: Band, terms: readonly Phasors[], z: number): number {
  meter.spend(20 * sizeOf(terms));
  return combine(
    objective,
    terms.map((term) => powerAt(term, z)),
  );
}

export const scoreOf = (band: Band, dish: Dish, z: number): number =>
  scoreAt(band, bandTerms(band, dish, [z, z]), z);

/** The score's peak within about a step of z. */
export function peakNear(band: Band, terms: readonly Phasors[], z: number, step: number): Peak {
  if (band.objective === "worst")
    return climb(
      (at) => scoreAt(band, terms, at),
      z,
      step / 2,
      [z - 2 * step, z + 2 * step],
      1e-5 * step,
    );
  band.meter.spend(80 * sizeOf(terms));
  const { at, value } = polishPeak(terms, z, step);
  return { at, value: value / terms.length };
}

export const focusings = ({ fields, meter }: Band, dish: Dish): (Focusing | null)[] =>
  fields.map((field) => focusing(sceneOf(field, dish, meter)));

/** Steps that cover every strong peak of every frequency, finely enough for the sharpest. Null if there is none. */
export function focusSteps(
  focusings: readonly (Focusing | null)[],
  objective: Objective,
): Steps | null {
  const known = focusings.filter((each) => each !== null);
  if (known.length === 0) return null;
  const depth = known.reduce(
    (least, each) => Math.min(least, each.depth),
    Number.POSITIVE_INFINITY,
  );
  // A lone peak's own position is known, so its margin need not be as wide as its depth of focus.
  const spans = known.map(
    ({ best, strong, depth: own }): Range =>
      strong[1] - strong[0] < own / 2 ? [best, best] : strong,
  );
  const low =
    spans.reduce((least, span) => Math.min(least, span[0]), Number.POSITIVE_INFINITY) - depth / 2;
  const high =
    spans.reduce((most, span) => Math.max(most, span[1]), Number.NEGATIVE_INFINITY) + depth / 2;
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
  band.meter.spend(steps.count * sizeOf(terms));
  const scans = terms.map((term) => scan(term, steps).power);
  const scores = Array.from(scans[0], (_, i) =>
    combine(
      band.objective,
      scans.map((power) => power[i]),
    ),
  );
  const rivals = summits(scores, band.objective === "worst" ? 0.5 : 0.8).slice(0, 8);
  return highest(
    rivals.map((i) => peakNear(band, terms, steps.start + i * steps.step, steps.step)),
  );
}
