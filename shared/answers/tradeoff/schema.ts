// The fields of the answer of `tradeoff`. Its type, OpenAPI schema and manual come from them.
import * as z from "zod/mini";
import { maybe, ratio, said, warnings } from "../output/fields.ts";

const tradeoffPoint = z.object({
  fOverD: z.number(),
  halfAngleDeg: z.number(),
  edgeTaperDb: maybe("The feed's own, as a mean round the rim."),
  spillover: ratio,
  taper: ratio,
  product: ratio,
});

export const tradeoffAnswer = z.object({
  results: z.array(
    z.object({
      frequencyGHz: z.number(),
      curve: said(z.array(tradeoffPoint), "For a centred dish with no shadow, by rising f/D."),
      peak: tradeoffPoint,
      dish: said(
        z.nullable(tradeoffPoint),
        "The point with the given dish's rim angle, if one is given.",
      ),
    }),
  ),
  warnings,
});
export type TradeoffPoint = z.infer<typeof tradeoffPoint>;
export type TradeoffAnswer = z.infer<typeof tradeoffAnswer>;
