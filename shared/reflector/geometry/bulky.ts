// Feeds that are too big for their dish to be worth building.
import { type Dimensions, sizeOf } from "../../feed/kinds/index.ts";
import type { Antenna } from "../antenna.ts";
import { feedMeasures } from "./measures.ts";
import { shorterSideOf } from "./outline.ts";

/** A feed wider than this share of the dish shades it far more than geometrical optics predicts. */
export const WIDEST_FEED_SHARE = 0.4;

/** The measure in which a feed is too big, with the most that it could be, in metres. */
export interface Excess {
  measure: "width" | "length";
  most: number;
}

/** Null unless the feed is bulky: too wide for the dish, or longer than its distance from it. */
export function excessOf(
  feed: Dimensions,
  { dish, z }: Pick<Antenna, "dish" | "z">,
): Excess | null {
  const { width, length } = sizeOf(feed);
  const widest = WIDEST_FEED_SHARE * shorterSideOf(dish);
  if (width > widest) return { measure: "width", most: widest };
  if (dish.kind === "dual") return null;
  const { toAim } = feedMeasures(dish, z);
  return length > toAim ? { measure: "length", most: toAim } : null;
}

export const isBulky = (feed: Dimensions, mounted: Pick<Antenna, "dish" | "z">): boolean =>
  excessOf(feed, mounted) !== null;
