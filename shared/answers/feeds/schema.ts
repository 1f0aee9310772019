// The fields of the answer of `feeds`. Its type, OpenAPI schema and manual come from them.
import * as z from "zod/mini";
import { OBJECTIVES } from "../../parameters/dish.ts";
import { FEED_NAMES } from "../../parameters/feed-names.ts";
import { dimensions, dish } from "../antenna/schema.ts";
import { maybe, number, ratio, said, warnings } from "../output/fields.ts";

export const rankedFeed = z.object({
  feed: said(z.enum(FEED_NAMES), "The feed's name, as a value of the parameter feed."),
  dimensions,
  focusAtMm: number("The feed's best position: the z coordinate of the point to put at the focus."),
  meanEfficiency: said(ratio, "The mean aperture efficiency over the band."),
  worstEfficiency: said(ratio, "The lowest aperture efficiency in the band."),
  directivityDbi: number("The directivity of the dish with this feed, at the design frequency."),
  gOverTDbK: maybe("G/T at the design frequency. Null without receiverK or noiseFigureDb."),
  lengthMm: number("The feed's overall length."),
  widthMm: number("The feed's overall width: its diameter, or the longer side of a rectangle."),
  bulky: said(
    z.boolean(),
    "Whether the feed is too big for this dish: wider than 0.4 of it, or longer than its " +
      "distance from it. Such a feed keeps its rank, but is never recommended.",
  ),
});

export const feedsAnswer = z.object({
  dish,
  designGHz: number("The frequency for which the feeds are sized."),
  objective: said(z.enum(OBJECTIVES), "The quantity by which the feeds are ranked."),
  feeds: said(
    z.array(rankedFeed),
    "The named feeds, the best first. The blockage by each feed is included in its figures.",
  ),
  warnings,
});
export type FeedsAnswer = z.infer<typeof feedsAnswer>;
export type RankedFeed = z.infer<typeof rankedFeed>;
