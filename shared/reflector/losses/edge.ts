import { zeros } from "../../numeric/zeros.ts";
import { POWER, type Rings } from "../../pattern/field.ts";
import { decibels } from "../../units.ts";
import { type Dish, rimAngles } from "../geometry/dish.ts";

/** A power ratio of −300 dB, which counts as a perfect null. */
const NULL_DEPTH = 1e-30;

/**
 * How far the feed's co-polar level at ψ is below its level on the axis, in dB. Null if the pattern
 * has a null in either direction.
 */
export function edgeTaperDb(rings: Rings, psi: number): number | null {
  const ring = zeros(POWER + 1);
  rings.mean(0, ring);
  const axis = ring[POWER];
  rings.mean(psi, ring);
  const edge = ring[POWER];
  const areBothLit = edge > NULL_DEPTH * axis && axis > NULL_DEPTH * edge;
  return areBothLit ? decibels(axis / edge) : null;
}

/**
 * The space loss: the further edge taper from the longer path to the rim. On an offset dish it is
 * the mean for the top and the bottom of the rim.
 */
export function spaceLossDb(dish: Dish): number {
  const { near, far } = rimAngles(dish);
  const toRims = Math.cos(far / 2) * Math.cos(near / 2);
  return 2 * decibels(Math.cos(dish.tilt / 2) ** 2 / toRims);
}
