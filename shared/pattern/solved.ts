// The pattern of a feed that was solved, as plain data that serves at any scale.
import { sum } from "d3-array";
import type { Mounting } from "./bor1.ts";
import type { SolvedField } from "./field.ts";
import { type RoundRadiation, roundField } from "./two-cuts.ts";
import { type SphereRadiation, sphereField } from "./whole-sphere.ts";

export type { SolvedField };

/** Two cuts tell all of a round feed's pattern. Any other feed needs the whole sphere. */
export type Radiation = RoundRadiation | SphereRadiation;

export function solvedField(
  radiation: Radiation,
  frequencyHz: number,
  mounting: Mounting,
): SolvedField {
  if ("orders" in radiation) return sphereField(radiation, frequencyHz, mounting);
  return roundField(radiation, frequencyHz, mounting);
}

/** How many coefficients it holds. */
export function numbersIn(radiation: Radiation): number {
  if ("orders" in radiation)
    return sum(radiation.orders, (each) => each.theta.length + each.phi.length);
  return radiation.e.length + radiation.h.length;
}
