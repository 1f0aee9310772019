// What the answers say of feeds that are solved from their dimensions.
import * as z from "zod/mini";
import { BUILT_KINDS, FEED_NAMES } from "../../parameters/feed-names.ts";
import { maybe, number, said } from "./parts.ts";

const size = z.optional(z.number());
const sizes = z.optional(z.array(z.number()));

export const dimensions = said(
  z.object({
    feed: z.enum(BUILT_KINDS),
    hornDiameterMm: sizes,
    hornLengthMm: sizes,
    wallMm: size,
    chokeDiameterMm: sizes,
    chokeDepthMm: size,
    chokeSetbackMm: size,
    patchDiameterMm: size,
    groundDiameterMm: size,
    groundSpacingMm: size,
  }),
  "Only for a solved feed: the parameters that give it, ready to send back.",
);

export type FeedDimensions = z.infer<typeof dimensions>;

const ratio = z.number().check(z.gte(0), z.lte(1));

export const rankedFeed = z.object({
  feed: z.enum(FEED_NAMES),
  dimensions,
  focusAtMm: number("Its best position: the z that goes at the focus."),
  meanEfficiency: ratio,
  worstEfficiency: ratio,
  directivityDbi: number("Of the dish, at the design frequency."),
  gOverTDbK: maybe("At the design frequency. Null without a receiver."),
});
