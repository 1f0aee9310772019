// The fields of the answer of `optimum`. Its type, OpenAPI schema and manual come from them.
import * as z from "zod/mini";
import { OBJECTIVES } from "../../parameters/dish.ts";
import { lossesAnswer } from "../losses/schema.ts";
import { interval, maybe, number, ratio, said } from "../output/fields.ts";

export const ruleRow = z.object({
  frequencyGHz: z.number(),
  fOverD: maybe("The dish that subtends this frequency's 10 dB beamwidth. Null if there is none."),
  focusAtMm: maybe("This frequency's best phase centre on that dish."),
  meanEfficiency: z.nullable(ratio),
  worstEfficiency: z.nullable(ratio),
  score: maybe("By the objective, to compare with the optimum's."),
});

export const optimumAnswer = z.object({
  ...lossesAnswer.shape,
  optimum: z.object({
    objective: z.enum(OBJECTIVES),
    pinned: said(z.array(z.enum(["fOverD", "focusAtMm"])), "What was given, and so not searched."),
    score: number(
      "The objective's value: an efficiency, or for sensitivity an efficiency per kelvin.",
    ),
    tolerance: said(
      z.object({ fOverD: interval, focusAtMm: z.nullable(interval) }),
      "Low and high values that cost under 0.1 dB, with the other held. " +
        "A pinned value's range includes better ones.",
    ),
    rule: said(
      z.array(ruleRow),
      "The paper's design for each frequency, scored over the whole band.",
    ),
  }),
});

export type RuleRow = z.infer<typeof ruleRow>;
export type OptimumAnswer = z.infer<typeof optimumAnswer>;
