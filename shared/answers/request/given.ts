// Questions about what a request gives and what it leaves open, for charts, placeholders and
// sliders.

import type { Range } from "../../numeric/search.ts";
import type { Parameters } from "../../parameters/index.ts";
import { type PerPlane, perPlane } from "../../planes.ts";
import {
  givenAngles,
  givesDish,
  givesShape,
  parseBareAperture,
  rimInPlane,
  travelOf,
} from "../../reflector/index.ts";
import { degrees, gigahertz, millimetres } from "../../units.ts";
import { antennaOf } from "../antenna/antenna.ts";
import type { Request } from "./request.ts";

export { givesDish, givesShape };

export const frequenciesGHz = (request: Request): number[] =>
  request.feed().fields.map(({ frequencyHz }) => gigahertz(frequencyHz));

/**
 * The rim's half-angle in each of the feed's planes, if the parameters give enough of a dish for
 * that. The two differ only where the dish is not round.
 */
export function givenRimsDeg(request: Request): PerPlane<number> | null {
  const dish = givenAngles(request.parameters);
  if (!dish?.outline) return dish && perPlane(() => degrees(dish.rim));
  const { angle } = request.feed().polarization;
  return perPlane((plane) => degrees(rimInPlane(dish, angle + (plane === "e" ? 0 : Math.PI / 2))));
}

export const givesOffset = (parameters: Parameters): boolean =>
  parseBareAperture(parameters).kind === "offset";

/** The positions worth trying: the phase centre's travel, and a depth of focus to each side. */
export function focusRangeMm(request: Request): Range | null {
  const travel = travelOf(antennaOf(request).focusings);
  return (
    travel && [millimetres(travel.low - travel.depth), millimetres(travel.high + travel.depth)]
  );
}
