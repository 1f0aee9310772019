// The fields of the answer of `optimum`. Its type, OpenAPI schema and manual come from them.
import * as z from "zod/mini";
import { OBJECTIVES } from "../../parameters/dish.ts";
import { lossesAnswer } from "../losses/schema.ts";
import { interval, maybe, number, ratio, said } from "../output/fields.ts";

export const ruleRow = z.object({
  frequencyGHz: number("The frequency for which this design is made."),
  fOverD: maybe(
    "The f/D of the dish that subtends the feed's 10 dB beamwidth at this frequency. Null if " +
      "there is no such dish.",
  ),
  focusAtMm: maybe("The feed's best phase centre on that dish at this frequency."),
  meanEfficiency: said(z.nullable(ratio), "The mean aperture efficiency over the band."),
  worstEfficiency: said(z.nullable(ratio), "The lowest aperture efficiency in the band."),
  score: maybe("This design's value of the objective, to compare with the optimum's score."),
});

const optimum = z.object({
  objective: said(z.enum(OBJECTIVES), "The quantity that was maximised."),
  pinned: said(
    z.array(z.enum(["fOverD", "focusAtMm"])),
    "The quantities that the request fixed, and that were therefore not optimised.",
  ),
  score: number(
    "The value of the objective: an efficiency, or for sensitivity an efficiency per kelvin.",
  ),
  tolerance: said(
    z.object({
      fOverD: said(interval, "The lowest and the highest f/D."),
      focusAtMm: said(z.nullable(interval), "The lowest and the highest position of the feed."),
    }),
    "The range of each quantity that loses less than 0.1 dB while the other is unchanged. The " +
      "range of a pinned quantity includes the values that are better.",
  ),
  rule: said(
    z.array(ruleRow),
    "For comparison, the design that the paper's rule gives at each frequency, scored over " +
      "the whole band.",
  ),
});

export const optimumAnswer = z.object({
  ...lossesAnswer.shape,
  optimum: said(optimum, "How good the best design is. The design itself is in dish and feed."),
});

export type RuleRow = z.infer<typeof ruleRow>;
export type OptimumAnswer = z.infer<typeof optimumAnswer>;
