// Questions about what a request gives and what it leaves open, for charts, placeholders and
// sliders.

import type { Range } from "../../numeric/search.ts";
import type { Parameters } from "../../parameters/index.ts";
import {
  givenAngles,
  givesDish,
  givesShape,
  parseBareAperture,
  travelOf,
} from "../../reflector/index.ts";
import { degrees, gigahertz, millimetres } from "../../units.ts";
import { antennaOf } from "../antenna/antenna.ts";
import type { Request } from "./request.ts";

export { givesDish, givesShape };

export const frequenciesGHz = (request: Request): number[] =>
  request.feed().fields.map(({ frequencyHz }) => gigahertz(frequencyHz));

/** The rim's half-angle, if the parameters give enough of a dish for that. */
export function givenRimDeg(parameters: Parameters): number | null {
  const dish = givenAngles(parameters);
  return dish && degrees(dish.rim);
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
