// A subreflector's diffraction for the searches, which try far more dishes than it is worth
// computing it for. It changes smoothly with f/D, so they interpolate it.
import { sum } from "d3-array";
import { remembered } from "../../lazy.ts";
import { dualOf, withFOverD } from "../geometry/dish.ts";
import { isBuildable } from "../hardware/subreflector.ts";
import type { Illumination } from "../losses/illumination.ts";
import { diffractedPower } from "./diffraction.ts";
import type { Diffracted, Surroundings } from "./surroundings.ts";

const NONE: Diffracted = { onGround: 0, backward: 0, forward: 0 };

/** With this many values of f/D to each doubling, the interpolation is good to about 3 %. */
const NODES_PER_OCTAVE = 4;

function computed(lit: Illumination, around: Surroundings, z: number): Diffracted {
  const dual = dualOf(lit.dish);
  return dual && isBuildable(dual) ? diffractedPower(lit, dual, around, z) : NONE;
}

/** The weights of four evenly spaced nodes, at the fraction t from the second to the third. */
const catmullRom = (t: number): number[] => [
  (-t * (1 - t) ** 2) / 2,
  1 + (t * t * (3 * t - 5)) / 2,
  (t * (1 + t * (4 - 3 * t))) / 2,
  (t * t * (t - 1)) / 2,
];

/** The diffraction interpolated in log f/D, for a feed that is in focus. */
function interpolated(lit: Illumination, around: Surroundings): Diffracted {
  const { field, dish } = lit;
  const atNode = (node: number): Diffracted =>
    computed(
      { ...lit, dish: withFOverD(dish, 2 ** (node / NODES_PER_OCTAVE)) },
      around,
      field.origin,
    );
  const table = around.diffractionTables.get(field) ?? remembered(atNode);
  around.diffractionTables.set(field, table);
  const position = NODES_PER_OCTAVE * Math.log2(dish.fOverD);
  const below = Math.floor(position);
  const weights = catmullRom(position - below);
  const partAt = (part: keyof Diffracted): number =>
    sum(weights, (weight, n) => weight * table(below - 1 + n)[part]);
  return { onGround: partAt("onGround"), backward: partAt("backward"), forward: partAt("forward") };
}

/** The diffraction with the feed's point z at the focus. It is 0 without a known subreflector. */
export function diffractionOf(lit: Illumination, around: Surroundings, z: number): Diffracted {
  if (!lit.dish.subreflector) return NONE;
  return around.isInterpolated ? interpolated(lit, around) : computed(lit, around, z);
}
