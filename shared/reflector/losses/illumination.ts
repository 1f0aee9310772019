import { checkTurns, type Meter } from "../../limits.ts";
import { say } from "../../message.ts";
import type { Mesh } from "../../numeric/quadrature.ts";
import type { Range } from "../../numeric/search.ts";
import { nameOf } from "../../parameters/mention.ts";
import type { Field } from "../../pattern/field.ts";
import type { PlaneName } from "../../planes.ts";
import { TAU } from "../../units.ts";
import { type Dish, outerRim } from "../geometry/dish.ts";
import { equalAreaDiameter } from "../geometry/outline.ts";
import { discShadow } from "../geometry/shadow.ts";

/** A feed at one frequency on a dish. The feed's position along its axis is left open. */
export interface Illumination {
  field: Field;
  dish: Dish;
  meter: Meter;
}

/** The steps of work to evaluate the field at one point of a ring that is already prepared. */
export const POINT_STEPS = 110;

/** The steps of work in a sum over rings, besides those that the pattern needs for each ring. */
const RING_SUM_STEPS = { start: 500, perRing: 40 };

/** Counts the work of a sum over `count` rings: of the field alone, or of all their means. */
export function spendOnRings(
  { field, meter }: Illumination,
  count: number,
  means: "field" | "all",
): void {
  const { steps } = field.rings;
  const passes = means === "all" ? 2 : 1;
  meter.spend(RING_SUM_STEPS.start + count * passes * (steps + RING_SUM_STEPS.perRing));
}

/** The angle ψ out to which the dish is illuminated: its rim, or the end of the pattern. */
export function litRim({ field, dish }: Illumination): number {
  const { edges } = field.rings.mesh;
  return Math.min(outerRim(dish), edges[edges.length - 1]);
}

/** The greatest distance from the field's origin to a focus within this range. */
export const reachOf = ({ origin }: Field, [low, high]: Range): number =>
  Math.max(Math.abs(low - origin), Math.abs(high - origin));

const DEFOCUS = say`The distance from the feed's phase centre to the focus
  (${nameOf("focusAtMm")})`;

/** The turns of phase across the dish when the focus is `reach` from the field's origin. */
export function defocusTurns(lit: Illumination, reach: number): number {
  return (lit.field.k * reach * (1 - Math.cos(litRim(lit)))) / TAU;
}

/**
 * The fastest change of phase with ψ, in radians per radian, when the focus is `reach` from the
 * field's origin.
 */
export function defocusRate(lit: Illumination, reach: number): number {
  if (!lit.field.knows.phase) return 0;
  checkTurns(defocusTurns(lit, reach), DEFOCUS, ["focusAtMm"]);
  return lit.field.k * reach * Math.sin(Math.min(litRim(lit), Math.PI / 2));
}

/** The same illumination, with a disc of this radius as the only shadow. */
export function withDisc(lit: Illumination, radius: number): Illumination {
  const { shadow: given, legs } = lit.dish;
  const isSame = given.disc === radius && given.planes.e === radius && given.planes.h === radius;
  if (isSame && given.strips.length === 0 && !legs) return lit;
  const shadow = discShadow(radius, equalAreaDiameter(lit.dish));
  return { ...lit, dish: { ...lit.dish, shadow, legs: null } };
}

/**
 * The illumination by a round feed that has this plane's cut in every plane, with this plane's
 * shadow radius.
 */
export function inPlane(lit: Illumination, plane: PlaneName): Illumination {
  const { rings } = lit.field.planes()[plane];
  return withDisc({ ...lit, field: { ...lit.field, rings } }, lit.dish.shadow.planes[plane]);
}

/** A file's pattern is taken to vary with ψ no faster than this: a ripple of about 2°. */
const FINEST_RATE = 180;

/** The feed's mesh, or for a file one that needs fewer nodes than its knots: for three digits. */
export function smoothMesh({ rings: { mesh } }: Field): Mesh {
  if (mesh.rates) return mesh;
  const steps = mesh.edges.length - 1;
  const end = mesh.edges[steps];
  return { edges: [0, end], rates: [Math.min((Math.PI * steps) / end, FINEST_RATE)] };
}
