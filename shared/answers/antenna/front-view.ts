// The aperture from the front, in metres from its centre, with the feed's footprint on it.
import { InputError } from "../../errors.ts";
import type { Across } from "../../pattern/field.ts";
import {
  apertureOutline,
  edgePoints,
  footprintOf,
  parseDish,
  type Shadow,
} from "../../reflector/index.ts";
import { gigahertz } from "../../units.ts";
import type { Request } from "../request/request.ts";
import { withOwnShadow } from "./own-shadow.ts";

export type { Across };

/** The footprint is drawn at these levels below the brightest point of the aperture. */
export const FOOTPRINT_DB = [3, 10] as const;

const POINTS_PER_PIECE = 19;

export interface Footprint {
  frequencyGHz: number;
  /** One closed line for each level of `FOOTPRINT_DB`. */
  contours: Across[][];
  /** The angle of the feed's E-plane from the height. Null for a circular feed. */
  ePlane: number | null;
}

export interface FrontView {
  diameter: number;
  shadow: Shadow;
  /** The rim, with x along the height and y along the width. */
  edge: Across[];
  /** Whether the rim is a circle with the feed aimed at its middle, and so needs no footprint. */
  isPlain: boolean;
  /** Null on a plain dish, or if the parameters give no feed. */
  footprint: Footprint | null;
}

/** The shadow can be drawn from the dish alone, so a feed that is missing is no error here. */
function givesFeed(request: Request): boolean {
  try {
    return request.feed().fields.length > 0;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    request.meter.throwIfExhausted();
    return false;
  }
}

/** `shown` gives the index of the frequency whose footprint is wanted. */
export function frontView(request: Request, shown: () => number): FrontView {
  const dish = parseDish(withOwnShadow(request.parameters));
  const { diameter, shadow } = dish;
  const isPlain = dish.unevenRim === null;
  const edge = edgePoints(apertureOutline(dish), POINTS_PER_PIECE);
  if (isPlain || !givesFeed(request)) return { diameter, shadow, edge, isPlain, footprint: null };
  const field = request.feed().fields[shown()];
  const { angle, hand } = field.polarization;
  const footprint = {
    frequencyGHz: gigahertz(field.frequencyHz),
    contours: footprintOf({ field, dish, meter: request.meter }, FOOTPRINT_DB),
    ePlane: hand === 0 ? angle : null,
  };
  return { diameter, shadow, edge, isPlain, footprint };
}
