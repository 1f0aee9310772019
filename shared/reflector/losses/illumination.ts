import { checkTurns, type Meter } from "../../limits.ts";
import type { Range } from "../../numeric/search.ts";
import type { Field } from "../../pattern/field.ts";
import type { PlaneName } from "../../planes.ts";
import { TAU } from "../../units.ts";
import type { Dish } from "../geometry/dish.ts";
import { discShadow } from "../geometry/shadow.ts";

/** One frequency of a feed on a dish, wherever along its axis the feed is put. */
export interface Illumination {
  field: Field;
  dish: Dish;
  meter: Meter;
}

/** The steps of work in the field at one point, once its ring is at hand. */
export const POINT_STEPS = 110;

/** Counts a sum over this many rings, of which `means` are wanted: the field's, or all. */
export function spendOnRings(
  { field, meter }: Illumination,
  count: number,
  means: "field" | "all",
): void {
  const { steps } = field.rings;
  meter.spend(500 + count * (means === "all" ? 2 * steps + 80 : steps + 40));
}

/** The ψ out to which the dish is lit. */
export function litRim({ field, dish }: Illumination): number {
  const { edges } = field.rings.mesh;
  return Math.min(dish.rim, edges[edges.length - 1]);
}

/** How far from the field's origin a focus within this range can be. */
export const reachOf = ({ origin }: Field, [low, high]: Range): number =>
  Math.max(Math.abs(low - origin), Math.abs(high - origin));

/** The turns of phase across the dish when the focus is `reach` from the field's origin. */
export function defocusTurns(lit: Illumination, reach: number): number {
  return (lit.field.k * reach * (1 - Math.cos(litRim(lit)))) / TAU;
}

/** How fast the phase turns with ψ when the focus is `reach` from the field's origin. */
export function defocusRate(lit: Illumination, reach: number): number {
  if (!lit.field.knows.phase) return 0;
  const subject = "The distance from the feed's phase centre to the focus (focusAtMm)";
  checkTurns(defocusTurns(lit, reach), subject, ["focusAtMm"]);
  return lit.field.k * reach * Math.sin(Math.min(litRim(lit), Math.PI / 2));
}

/** With a disc of this radius as the only shadow. */
export function withDisc(lit: Illumination, radius: number): Illumination {
  const shadow = discShadow(radius, lit.dish.diameter);
  return { ...lit, dish: { ...lit.dish, shadow, legs: null } };
}

/** One cut standing for the whole pattern, with that plane's own shadow. */
export function inPlane(lit: Illumination, plane: PlaneName): Illumination {
  const { rings } = lit.field.planes()[plane];
  return withDisc({ ...lit, field: { ...lit.field, rings } }, lit.dish.shadow.planes[plane]);
}
