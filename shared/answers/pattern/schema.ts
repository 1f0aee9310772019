// The fields of the answer of `pattern`. Its type, OpenAPI schema and manual come from them.

import * as z from "zod/mini";
import { dimensions } from "../antenna/schema.ts";
import { match } from "../match/schema.ts";
import {
  beamwidthDeg,
  frequencyGHz,
  number,
  perPlane,
  planeNumbers,
  polarization,
  said,
  series,
  warnings,
} from "../output/fields.ts";

const feedCut = z.object({
  angleDeg: said(series, "The angles from the feed's axis, negative on one side."),
  levelDb: said(
    series,
    "The co-polar level at each angle, relative to the peak of the whole pattern.",
  ),
  phaseDeg: said(
    z.nullable(series),
    "The phase at each angle, referred to the pattern's origin. Null if the pattern has no phase.",
  ),
});

const angles = z.object({
  from: number("The first angle."),
  to: number("The last angle."),
  count: said(z.int(), "The number of angles."),
});

const patternRow = z.object({
  frequencyGHz,
  grid: said(
    z.nullable(
      z.object({
        thetaDeg: said(angles, "The angles from the feed's axis."),
        phiDeg: said(angles, "The angles round the feed's axis."),
      }),
    ),
    "The directions in which the pattern is sampled, once they are converted to θ and φ about " +
      "the feed's axis. Null for a model or a solved feed.",
  ),
  directivityDbi: number("The feed's own directivity, at its peak."),
  beamwidthDeg,
  phaseCenterMm: said(
    planeNumbers,
    "The z coordinate of the feed's phase centre, fitted in each plane.",
  ),
  match,
  cuts: said(perPlane(feedCut), "The feed's pattern in its two principal planes."),
});

const file = z.object({
  name: said(z.string(), "The file's name."),
  format: said(z.string(), "The format that was recognised."),
  readAs: said(z.string(), "How the file's contents were interpreted, in words."),
});

const feed = z.object({
  polarization: said(
    polarization,
    "The feed's polarisation, as given or as found in its pattern. A number is an angle from " +
      "x in degrees.",
  ),
  boresight: said(z.string(), "The axis of the file along which the feed looks."),
  hasPhase: said(z.boolean(), "Whether the pattern has phase at every frequency."),
  dimensions: z.optional(dimensions),
});

export const patternAnswer = z.object({
  files: said(
    z.array(file),
    "The files that were read. The list is empty for a model or a solved feed.",
  ),
  feed: said(feed, "What is known about the feed at all frequencies."),
  results: said(z.array(patternRow), "One result for each frequency, in rising order."),
  warnings,
});
export type FeedCut = z.infer<typeof feedCut>;
export type PatternAnswer = z.infer<typeof patternAnswer>;
export type PatternRow = PatternAnswer["results"][number];
