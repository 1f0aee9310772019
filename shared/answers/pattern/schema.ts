// The fields of the answer of `pattern`. Its type, OpenAPI schema and manual come from them.
import * as z from "zod/mini";
import { dimensions } from "../antenna/schema.ts";
import {
  beamwidthDeg,
  number,
  perPlane,
  planeNumbers,
  polarization,
  said,
  series,
  warnings,
} from "../output/fields.ts";

const feedCut = z.object({
  angleDeg: said(series, "Signed, from the feed's axis."),
  levelDb: said(series, "Co-polar, under the pattern's peak."),
  phaseDeg: said(z.nullable(series), "Referred to the pattern's origin."),
});

const angles = z.object({ from: z.number(), to: z.number(), count: z.int() });

export const patternAnswer = z.object({
  files: said(
    z.array(z.object({ name: z.string(), format: z.string(), readAs: z.string() })),
    "Empty for a model or a solved feed.",
  ),
  feed: z.object({
    polarization,
    boresight: z.string(),
    hasPhase: z.boolean(),
    dimensions: z.optional(dimensions),
  }),
  results: z.array(
    z.object({
      frequencyGHz: z.number(),
      grid: said(
        z.nullable(z.object({ thetaDeg: angles, phiDeg: angles })),
        "The samples, once folded. Null for a model or a solved feed.",
      ),
      directivityDbi: number("The feed's own, at its peak."),
      beamwidthDeg,
      phaseCenterMm: planeNumbers,
      cuts: perPlane(feedCut),
    }),
  ),
  warnings,
});
export type FeedCut = z.infer<typeof feedCut>;
export type PatternAnswer = z.infer<typeof patternAnswer>;
export type PatternRow = PatternAnswer["results"][number];
