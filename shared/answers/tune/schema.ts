// The fields of the answer of `tune`. Its type, OpenAPI schema and manual come from them.
import * as z from "zod/mini";
import { OBJECTIVES } from "../../parameters/dish.ts";
import { lossesAnswer } from "../losses/schema.ts";
import { change, maybe, number, said, series } from "../output/fields.ts";
import type { Tolerances } from "./search/tolerance.ts";

const tolerance = z.record(z.string(), z.nullable(z.union([z.number(), series])));

const tuning = z.object({
  objective: said(z.enum(OBJECTIVES), "The quantity that was maximised."),
  gainDb: number(
    "The gain over the starting feed, with each at its best position. It is negative only if " +
      "the starting feed broke a limit.",
  ),
  change: said(
    change,
    "The parameter values that give the tuned feed. Null means that the parameter should be " +
      "left out.",
  ),
  tolerance: said(
    tolerance as unknown as z.ZodMiniType<Tolerances>,
    "For each varied parameter, how far it may be off either way for a loss of 0.1 dB, or for " +
      "a probe for a return loss of 15 dB. A list has one for each entry. Null if the limit on " +
      "work was reached first.",
  ),
  converged: said(
    z.boolean(),
    "False if the search was stopped, or reached the limit on work. The design is then the " +
      "best so far.",
  ),
  finerMeshDb: maybe(
    "The objective on a mesh 1.5 times as fine, less that on the usual mesh. Null if the limit " +
      "on work was reached first.",
  ),
});

export const tuneAnswer = z.object({
  ...lossesAnswer.shape,
  tuning: said(tuning, "What tuning changed and gained. The other fields are for the tuned feed."),
});

export type Tuning = z.infer<typeof tuning>;
export type TuneAnswer = z.infer<typeof tuneAnswer>;
