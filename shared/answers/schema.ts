// The shape of every answer. The types, and the OpenAPI document, are made from these.

import * as z from "zod/mini";
import { OBJECTIVES } from "../parameters/dish.ts";
import { dimensions, rankedFeed } from "./schemas/feeds.ts";
import { fullWaveRow } from "./schemas/full-wave.ts";
import {
  dish,
  type efficiency,
  feed,
  type ledger,
  losses,
  type lossesRow,
  optimum,
  type ruleRow,
} from "./schemas/losses.ts";
import {
  beamwidthDeg,
  change,
  maybe,
  messageParts,
  number,
  perPlane,
  planeNumbers,
  polarization,
  ratio,
  said,
  series,
  warnings,
} from "./schemas/parts.ts";

const tradeoffPoint = z.object({
  fOverD: z.number(),
  halfAngleDeg: z.number(),
  edgeTaperDb: maybe("The feed's own, as a mean round the rim."),
  spillover: ratio,
  taper: ratio,
  product: ratio,
});

const tradeoff = z.object({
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

const beamCut = z.object({
  angleDeg: said(series, "From the dish's axis."),
  levelDb: said(series, "Under this cut's peak."),
  peakDeg: z.number(),
  peakDbi: z.number(),
});

const beam = z.object({
  dish,
  feed,
  results: z.array(
    z.object({
      frequencyGHz: z.number(),
      cuts: perPlane(beamCut),
      halfPowerBeamwidthDeg: planeNumbers,
      firstSidelobeDb: said(
        planeNumbers,
        "The higher side's, under the cut's peak. Null where there is none, " +
          "or the cut misses the beam.",
      ),
      shoulderDb: said(planeNumbers, "A higher lobe that has merged into the main beam, or null."),
      peak: said(
        z.object({ angleDeg: perPlane(z.number()), directivityDbi: z.number() }),
        "The whole beam's peak, and how far it is from the axis along each plane.",
      ),
    }),
  ),
  warnings,
});

const feedCut = z.object({
  angleDeg: said(series, "Signed, from the feed's axis."),
  levelDb: said(series, "Co-polar, under the pattern's peak."),
  phaseDeg: said(z.nullable(series), "Referred to the pattern's origin."),
});

const angles = z.object({ from: z.number(), to: z.number(), count: z.int() });

const pattern = z.object({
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

const advice = z.object({
  objective: z.enum(OBJECTIVES),
  summary: said(z.string(), "In a sentence."),
  advice: said(z.array(piece), "By falling gain, down to 0.1 dB. Empty means: leave it as it is."),
  warnings,
});

const fullWave = z.object({ dish, feed, results: z.array(fullWaveRow), warnings });

const feeds = z.object({
  dish,
  designGHz: number("The frequency that the feeds are cut for."),
  objective: z.enum(OBJECTIVES),
  feeds: said(z.array(rankedFeed), "The best first, each with its own shadow."),
  warnings,
});

export const ANSWER_SCHEMAS = {
  losses,
  optimum,
  advice,
  feeds,
  tradeoff,
  beam,
  pattern,
  "full-wave": fullWave,
};

export type Efficiency = z.infer<typeof efficiency>;
export type Ledger = z.infer<typeof ledger>;
export type LossesRow = z.infer<typeof lossesRow>;
export type RuleRow = z.infer<typeof ruleRow>;
export type TradeoffPoint = z.infer<typeof tradeoffPoint>;
export type FeedCut = z.infer<typeof feedCut>;
export type LossesAnswer = z.infer<typeof losses>;
export type OptimumAnswer = z.infer<typeof optimum>;
export type TradeoffAnswer = z.infer<typeof tradeoff>;
export type BeamAnswer = z.infer<typeof beam>;
export type FullWaveAnswer = z.infer<typeof fullWave>;
export type PatternAnswer = z.infer<typeof pattern>;
export type BeamRow = BeamAnswer["results"][number];
export type PatternRow = PatternAnswer["results"][number];
export type Piece = z.infer<typeof piece>;
export type AdviceAnswer = z.infer<typeof advice>;
export type FeedsAnswer = z.infer<typeof feeds>;
export type RankedFeed = z.infer<typeof rankedFeed>;
