// Spillover against illumination taper on a centred dish without shadows, as its f/D varies.
import type { Meter } from "../../limits.ts";
import { quadrature } from "../../numeric/quadrature.ts";
import { climb, highest } from "../../numeric/search.ts";
import type { Field } from "../../pattern/field.ts";
import { type Aperture, type Dish, withFOverD } from "../geometry/dish.ts";
import { integrateAperture, integrateRings } from "./aperture.ts";
import { edgeTaperDb } from "./edge.ts";
import { type Integrals, spillover, taper } from "./equations.ts";

export interface Balance {
  dish: Dish;
  edgeTaperDb: number | null;
  spillover: number;
  taper: number;
}

/** A point of the curve, with its integrals. A deeper round dish adds only an annulus to them. */
interface Step extends Balance {
  integrals: Integrals;
  value: number;
}

function integralsOn(field: Field, dish: Dish, meter: Meter, from?: Step): Integrals {
  if (dish.unevenRim) return integrateAperture({ field, dish, meter }, 0, "all");
  const annulus = quadrature(field.rings.mesh, from?.dish.rim ?? 0, dish.rim);
  const integrals = integrateRings({ field, dish, meter }, annulus, "all");
  integrals.amplitude += from?.integrals.amplitude ?? 0;
  integrals.power += from?.integrals.power ?? 0;
  return integrals;
}

function stepTo(field: Field, dish: Dish, meter: Meter, from?: Step): Step {
  const integrals = integralsOn(field, dish, meter, from);
  const factors = { spillover: spillover(integrals, field), taper: taper(integrals, dish) };
  const value = factors.spillover * factors.taper;
  return { dish, edgeTaperDb: edgeTaperDb(field.rings, dish.rim), ...factors, integrals, value };
}

export const balanceOn = (field: Field, dish: Dish, meter: Meter): Balance =>
  stepTo(field, dish, meter);

/**
 * Spillover and taper at each of the rising values of f/D in `shapes`, and at their product's peak.
 */
export function balanceCurve(
  field: Field,
  aperture: Aperture,
  shapes: readonly number[],
  meter: Meter,
): { curve: Balance[]; peak: Balance } {
  const curve: Step[] = [];
  for (const fOverD of shapes.toReversed()) {
    curve.unshift(stepTo(field, withFOverD(aperture, fOverD), meter, curve[0]));
  }
  const top = curve.indexOf(highest(curve.toReversed()));
  const deeper = curve[Math.max(0, top - 1)];
  const shallower = curve[Math.min(curve.length - 1, top + 1)];
  const at = (fOverD: number): Step =>
    stepTo(field, withFOverD(aperture, fOverD), meter, shallower);
  const start = shapes[top];
  const low = deeper.dish.fOverD;
  const high = shallower.dish.fOverD;
  const product = (fOverD: number): number => at(fOverD).value;
  const peak = climb(product, start, (high - low) / 2, [low, high], 1e-4 * start);
  return { curve, peak: at(peak.at) };
}
