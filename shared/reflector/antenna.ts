import type { Meter } from "../limits.ts";
import type { Field } from "../pattern/field.ts";
import { type Dish, outerRim } from "./geometry/dish.ts";
import type { Illumination } from "./losses/illumination.ts";
import { checkHardware } from "./parameters/hardware.ts";
import { type Band, bestFocus, centred, focusings, focusSteps } from "./search/band.ts";
import { type Focusing, focusing } from "./search/focusing.ts";
import { checkCovered } from "./search/shapes.ts";

/** A feed over its band on a dish, with its point z at the focus. */
export interface Antenna extends Band {
  dish: Dish;
  z: number;
  /** For each frequency by itself, the position that puts it in focus. Null without phase. */
  focusings: (Focusing | null)[];
}

/** A rule that gives, for any dish, the z of the feed that goes at the focus. */
export type Placement = (dish: Dish) => number;

/** The placement that puts this one frequency in focus. */
export function inFocus(field: Field, meter: Meter): Placement {
  return (dish) => focusing({ field, dish, meter })?.best ?? 0;
}

/** Puts the feed on the dish, at `placement` or else at the position with the best score. */
export function mount(band: Band, dish: Dish, placement: Placement | null): Antenna {
  checkCovered(band.fields, outerRim(dish));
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
