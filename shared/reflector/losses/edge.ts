import { POWER, type Rings } from "../../pattern/field.ts";
import { zeros } from "../../pattern/rings.ts";
import { decibels } from "../../units.ts";
import type { Dish } from "../geometry/dish.ts";

/**
 * How far the feed's co-polar level at ψ is under that on its axis, or null where either is
 * nothing.
 */
export function edgeTaperDb(rings: Rings, psi: number): number | null {
  const ring = zeros(POWER + 1);
  rings.mean(0, ring);
  const axis = ring[POWER];
  rings.mean(psi, ring);
  const edge = ring[POWER];
  return edge > 1e-30 * axis && axis > 1e-30 * edge ? decibels(axis / edge) : null;
}

/** What the longer path to the rim adds. On an offset dish, the mean of the top and the bottom. */
export function spaceLossDb({ rim, tilt }: Dish): number {
  return (
    2 *
    decibels(Math.cos(tilt / 2) ** 2 / (Math.cos((tilt + rim) / 2) * Math.cos((tilt - rim) / 2)))
  );
}
