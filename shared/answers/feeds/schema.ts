// The fields of the answer of `feeds`. Its type, OpenAPI schema and manual come from them.
import * as z from "zod/mini";
import { OBJECTIVES } from "../../parameters/dish.ts";
import { FEED_NAMES } from "../../parameters/feed-names.ts";
import { dimensions, dish } from "../antenna/schema.ts";
import { maybe, number, ratio, said, warnings } from "../output/fields.ts";

export const rankedFeed = z.object({
  feed: z.enum(FEED_NAMES),
  dimensions,
  focusAtMm: number("Its best position: the z that goes at the focus."),
  meanEfficiency: ratio,
  worstEfficiency: ratio,
  directivityDbi: number("Of the dish, at the design frequency."),
  gOverTDbK: maybe("At the design frequency. Null without a receiver."),
});

export const feedsAnswer = z.object({
  dish,
  designGHz: number("The frequency that the feeds are cut for."),
  objective: z.enum(OBJECTIVES),
  feeds: said(z.array(rankedFeed), "The best first, each with its own shadow."),
  warnings,
});
export type FeedsAnswer = z.infer<typeof feedsAnswer>;
export type RankedFeed = z.infer<typeof rankedFeed>;
