import { min } from "d3-array";
import { notCovered } from "../errors.ts";
import type { Meter } from "../limits.ts";
import type { Range } from "../numeric/search.ts";
import type { Field } from "../pattern/field.ts";
import { brief, degrees } from "../units.ts";
import { type Band, bestFocus, centred, focusings, focusSteps } from "./band.ts";
import { type Aperture, type Dish, fOverDFor, withFOverD } from "./dish.ts";
import { type Focusing, focusing } from "./focusing.ts";
import { checkHardware } from "./hardware-parameters.ts";
import type { Illumination } from "./illumination.ts";

/** A feed over its band on a dish, with its point z at the focus. */
export interface Antenna extends Band {
  dish: Dish;
  z: number;
  /** Where each frequency alone would be in focus. */
  focusings: (Focusing | null)[];
}

/** Which point of the feed goes at the focus, on whichever dish. */
export type Placement = (dish: Dish) => number;

/** Puts this one frequency in focus. */
export function inFocus(field: Field, meter: Meter): Placement {
  return (dish) => focusing({ field, dish, meter })?.best ?? 0;
}

/** The ψ out to which every frequency is known. */
export const coveredBy = (fields: readonly Field[]): number =>
  min(fields, ({ covered }) => covered) ?? Math.PI;

function checkCovered(fields: readonly Field[], rim: number): void {
  const covered = coveredBy(fields);
  if (rim <= covered + 1e-9) return;
  const stops =
    covered > 0
      ? `stops ${brief(degrees(covered))}° from the axis`
      : "does not go all the way round the axis";
  throw notCovered(
    ["fOverD", "boresight"],
    `The pattern ${stops}, short of the rim at ${brief(degrees(rim))}°. ` +
      "Export the whole sphere, or check boresight and the dish's shape.",
  );
}

/** The part of a range of f/D whose rims the pattern reaches. */
export function coveredShapes(fields: readonly Field[], aperture: Aperture, range: Range): Range {
  const [low, high] = range;
  checkCovered(fields, withFOverD(aperture, high / 1.01).rim);
  const covered = coveredBy(fields);
  const deepest = covered < Math.PI ? fOverDFor(aperture, covered) : null;
  return [Math.max(low, deepest ?? low), high];
}

/** Puts the feed on the dish: as `placement` says, or else where the band scores best. */
export function mount(band: Band, dish: Dish, placement: Placement | null): Antenna {
  checkCovered(band.fields, dish.rim);
  checkHardware(band.fields, dish);
  const given = placement?.(dish);
  const found = focusings(centred(band), dish);
  const steps = given === undefined ? focusSteps(found, band.objective) : null;
  const z = given ?? (steps ? bestFocus(centred(band), dish, steps).at : 0);
  return { ...band, dish, z, focusings: found };
}

/** The antenna at its nth frequency. */
export const illuminationOf = ({ fields, dish, meter }: Antenna, n: number): Illumination => ({
  field: fields[n],
  dish,
  meter,
});
