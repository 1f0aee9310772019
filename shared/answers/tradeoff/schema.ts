// The fields of the answer of `tradeoff`. Its type, OpenAPI schema and manual come from them.
import * as z from "zod/mini";
import { frequencyGHz, maybe, number, ratio, said, warnings } from "../output/fields.ts";

const tradeoffPoint = z.object({
  fOverD: number("The dish's focal length divided by its diameter."),
  halfAngleDeg: number("The angle between the feed's axis and the rim, as seen from the feed."),
  edgeTaperDb: maybe(
    "How far the feed's pattern at the rim is below its level on the axis, averaged round the " +
      "rim.",
  ),
  spillover: said(ratio, "The spillover efficiency."),
  taper: said(ratio, "The illumination taper efficiency."),
  product: said(ratio, "The spillover efficiency times the taper efficiency."),
});

const tradeoffRow = z.object({
  frequencyGHz,
  curve: said(
    z.array(tradeoffPoint),
    "The efficiencies of a centred dish without shadows, in order of rising f/D.",
  ),
  peak: said(tradeoffPoint, "The point at which the product is highest."),
  dish: said(
    z.nullable(tradeoffPoint),
    "The point that has the same rim angle as the given dish. Null if no dish is given.",
  ),
});

export const tradeoffAnswer = z.object({
  results: said(z.array(tradeoffRow), "One result for each frequency, in rising order."),
  warnings,
});
export type TradeoffPoint = z.infer<typeof tradeoffPoint>;
export type TradeoffAnswer = z.infer<typeof tradeoffAnswer>;
