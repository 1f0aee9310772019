// The ranges of f/D that are searched, and the part of them that a feed's pattern covers.

import { min } from "d3-array";
import { notCovered } from "../../errors.ts";
import { say } from "../../message.ts";
import { firstZero, type Range } from "../../numeric/search.ts";
import { nameOf } from "../../parameters/mention.ts";
import type { Field } from "../../pattern/field.ts";
import { brief, degrees } from "../../units.ts";
import { type Aperture, type Dish, fOverDFor, outerRim, withFOverD } from "../geometry/dish.ts";
import { deepestFOverD } from "../hardware/subreflector.ts";

/** The range of f/D in which the optimum is sought. */
export const SEARCHED: Range = [0.2, 3];

/** That range, widened to include this dish. */
export const shapesAbout = ({ fOverD }: Dish): Range => [
  Math.min(SEARCHED[0], fOverD),
  Math.max(SEARCHED[1], fOverD),
];

/** The angle ψ out to which the pattern is known at every frequency. */
export const coveredBy = (fields: readonly Field[]): number =>
  min(fields, ({ covered }) => covered) ?? Math.PI;

export function checkCovered(fields: readonly Field[], rim: number): void {
  const covered = coveredBy(fields);
  if (rim <= covered + 1e-9) return;
  const stops =
    covered > 0
      ? `stops ${brief(degrees(covered))}° from the axis`
      : "does not go all the way round the axis";
  throw notCovered(
    ["fOverD", "boresight"],
    say`The pattern ${stops}, short of the rim at ${brief(degrees(rim))}°. Export the whole
      sphere, or check ${nameOf("boresight")} and the dish's shape.`,
  );
}

/** The least f/D for which the subreflector exists, with a small margin against rounding. */
export const deepestWithMirror = ({ subreflector, magnification }: Aperture): number =>
  subreflector ? 1.0001 * deepestFOverD(magnification) : 0;

/** A range of f/D keeps at least this ratio between its ends, so that it can be searched. */
const NARROWEST_RANGE = 1.01;

/** The least f/D whose whole rim is within this ψ. Null if that is not reached in the range. */
function deepestWithin(aperture: Aperture, psi: number, [low, high]: Range): number | null {
  if (!withFOverD(aperture, high).unevenRim) return fOverDFor(aperture, psi);
  const margin = (log: number): number => psi - outerRim(withFOverD(aperture, Math.exp(log)));
  const log = firstZero(margin, Math.log(high), 0.25, Math.log(low), 1e-12);
  return log === null ? null : Math.exp(log);
}

/** The part of a range of f/D whose rims the pattern reaches, and whose mirrors can be made. */
export function coveredShapes(fields: readonly Field[], aperture: Aperture, range: Range): Range {
  const [low, high] = range;
  checkCovered(fields, outerRim(withFOverD(aperture, high / NARROWEST_RANGE)));
  const covered = coveredBy(fields);
  const deepest = covered < Math.PI ? deepestWithin(aperture, covered, range) : null;
  return [
    Math.max(low, deepest ?? low, Math.min(deepestWithMirror(aperture), high / NARROWEST_RANGE)),
    high,
  ];
}
