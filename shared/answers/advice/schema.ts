// The fields of the answer of `advice`. Its type, OpenAPI schema and manual come from them.
import * as z from "zod/mini";
import { OBJECTIVES } from "../../parameters/dish.ts";
import { change, messageParts, number, said, warnings } from "../output/fields.ts";

const piece = z.object({
  code: said(z.string(), "The kind of change, such as move-feed."),
  message: said(z.string(), "The change and its benefit, in words."),
  messageParts,
  change: said(
    change,
    "The parameter values that make this change. Null means that the parameter should be left " +
      "out.",
  ),
  gainDb: number("How much the objective improved when this change alone was calculated."),
  needs: said(
    z.enum(["nothing", "part", "feed", "dish"]),
    "What new hardware the change needs: nothing (the feed is only remounted), a part, a feed " +
      "or a dish.",
  ),
});

export const adviceAnswer = z.object({
  objective: said(z.enum(OBJECTIVES), "The quantity that the advice tries to improve."),
  summary: said(z.string(), "A short summary of the advice."),
  advice: said(
    z.array(piece),
    "The changes that gain at least 0.1 dB, the largest first. The list is empty if no change " +
      "gains that much.",
  ),
  warnings,
});
export type Piece = z.infer<typeof piece>;
export type AdviceAnswer = z.infer<typeof adviceAnswer>;
