// The fields of the answer of `advice`. Its type, OpenAPI schema and manual come from them.
import * as z from "zod/mini";
import { OBJECTIVES } from "../../parameters/dish.ts";
import { change, messageParts, number, said, warnings } from "../output/fields.ts";

const piece = z.object({
  code: said(z.string(), "The kind of change, such as move-feed."),
  message: z.string(),
  messageParts,
  change: said(change, "The parameters to set, and null for those to leave out."),
  gainDb: number("What that change alone gained in the objective when it was tried."),
  needs: said(
    z.enum(["nothing", "part", "feed", "dish"]),
    "What it takes: nothing but mounting the feed anew, or another part, feed or dish.",
  ),
});

export const adviceAnswer = z.object({
  objective: z.enum(OBJECTIVES),
  summary: said(z.string(), "In a sentence."),
  advice: said(z.array(piece), "By falling gain, down to 0.1 dB. Empty means: leave it as it is."),
  warnings,
});
export type Piece = z.infer<typeof piece>;
export type AdviceAnswer = z.infer<typeof adviceAnswer>;
