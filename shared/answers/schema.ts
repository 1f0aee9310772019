// The shape of every answer. The types, and the OpenAPI document, are made from these.

import * as z from "zod/mini";
import { OBJECTIVES } from "../parameters/dish.ts";
import type { Change } from "./change.ts";
import { dimensions, rankedFeed } from "./feeds-schema.ts";
import { fullWaveRow } from "./full-wave/schema.ts";
import { maybe, number, said } from "./schema-words.ts";
import { noise, subreflector } from "./station-schema.ts";
import type { WarningCode } from "./warnings/codes.ts";

const ratio = z.number().check(z.gte(0), z.lte(1));
const series = z.array(z.number());
const interval = z.tuple([z.number(), z.number()]);

const perPlane = <Schema extends z.ZodMiniType>(
  schema: Schema,
): z.ZodMiniObject<{ e: Schema; h: Schema }> => z.object({ e: schema, h: schema });
const planeNumbers = perPlane(z.nullable(z.number()));

const efficiency = z.object({
  unblockedArea: said(ratio, "The share of the aperture that no shadow covers: the paper's (5)."),
  spillover: said(ratio, "The share of the co-polar power that meets the lit aperture: (1), SPL."),
  taper: said(ratio, "How evenly the aperture is lit: (3), ATL."),
  phase: said(
    z.nullable(ratio),
    "How well the aperture's field adds up in phase: (2), PEL. Null without phase.",
  ),
  crossPolar: said(
    z.nullable(ratio),
    "The co-polar share of all power: (4), XOL. Null with one component only.",
  ),
  surface: said(ratio, "Ruze's factor for the surface error."),
  mesh: said(ratio, "What a mesh reflects. 1 for a solid dish."),
  strutWedges: said(ratio, "The struts' shadow in the wave from the feed. 1 without strutFootM."),
  diffraction: said(ratio, "At the subreflector's edge, after Kildal. 1 without subreflector."),
  aperture: said(ratio, "The product of the factors that are known."),
});

const loss = z.number().check(z.gte(0));
const lossDb = z.object({
  unblockedArea: loss,
  spillover: loss,
  taper: loss,
  phase: z.nullable(loss),
  crossPolar: z.nullable(loss),
  surface: loss,
  mesh: loss,
  strutWedges: loss,
  diffraction: loss,
  aperture: loss,
});

const ledger = z.object({
  directivityDbi: number("Along the dish's axis."),
  efficiency,
  lossDb: said(lossDb, "The same factors as −10·log10."),
});

const kildal = z.object({
  bor1: z.nullable(ratio),
  spillover: z.nullable(ratio),
  polarization: z.nullable(ratio),
  illumination: z.nullable(ratio),
  phase: z.nullable(ratio),
});

const polarization = z.union([z.enum(["x", "y", "rhcp", "lhcp"]), z.number()]);
// Any text, so that a client made today takes the codes of later releases.
const warningCode = z.string() as z.ZodMiniType<WarningCode>;
const changeValue = z.nullable(z.union([z.number(), z.string(), series]));
const change = z.record(z.string(), changeValue) as unknown as z.ZodMiniType<Change>;
const warnings = z.array(
  z.object({
    code: warningCode,
    message: z.string(),
    change: z.optional(said(change, "The parameters that would answer it, where that is clear.")),
  }),
);
const beamwidthDeg = said(
  planeNumbers,
  "The feed's full 10 dB width. Null where a cut never falls that far.",
);
const band = z.object({ meanEfficiency: ratio, worstEfficiency: ratio });

const dish = z.object({
  diameterM: z.number(),
  fOverD: z.number(),
  focalLengthM: number("Of the main reflector."),
  halfAngleDeg: number("From the feed's axis to the rim."),
  feedTiltDeg: number("From the paraboloid's axis to the feed's; 0 unless the dish is offset."),
  offsetM: z.number(),
  magnification: z.number(),
  focusToTopRimM: number(
    "From the main reflector's focus to its rim, on the side far from the axis.",
  ),
  focusToBottomRimM: number("And on the near side. Two strings of these lengths find the focus."),
  depthM: number("The greatest, square to the rim's plane."),
  equivalentFOverD: number(
    "Of the plain centred dish with this rim angle, which wants the same feed.",
  ),
  aimFromBottomRimM: number(
    "In a straight line, to the point of the surface that the feed looks at.",
  ),
  rimTiltDeg: number("How far the beam is above the normal of the rim's plane; 0 unless offset."),
  subreflector: z.optional(subreflector),
});

const feed = z.object({
  polarization: said(polarization, "The feed's own, as given or found."),
  beamPolarization: said(polarization, "On the sky: each reflection reverses a circular hand."),
  focusAtMm: maybe(
    "The z of the feed that is at the focus, as given or found. Null without phase.",
  ),
  toleranceMm: maybe("How far the feed may be from there, either way, for a loss of 0.1 dB."),
  originToDishM: maybe(
    "From the feed's z = 0 to the point that it looks at: the middle of a centred dish. " +
      "On a dual reflector, its height above the dish's vertex, which needs subreflector. " +
      "Null without phase.",
  ),
  originToTopRimM: maybe("From the same point to the top of the rim."),
  originToBottomRimM: maybe("And to the bottom."),
  dimensions: z.optional(dimensions),
});

const lossesRow = z.object({
  frequencyGHz: z.number(),
  ...ledger.shape,
  gainDbi: number("The directivity, less the ohmic loss."),
  realizedGainDbi: number("The gain, less the mismatch."),
  idealDirectivityDbi: number("10·log10 (πD/λ)²."),
  blockageLossDb: number(
    "The directivity without any shadow, less that with it. It is already in the factors.",
  ),
  edgeTaperDb: said(
    z.object({ ...planeNumbers.shape, spaceLoss: z.number() }),
    "The feed's own level at the rim, under that on its axis; and, apart, what the longer path adds.",
  ),
  beamwidthDeg,
  phaseCenterMm: said(
    z.object({ ...planeNumbers.shape, best: z.nullable(z.number()) }),
    "Fitted in each plane; and the z with the highest phase efficiency on this dish.",
  ),
  planes: said(
    z.nullable(perPlane(z.nullable(ledger))),
    "Each cut standing for the whole pattern. Null on an offset dish.",
  ),
  kildal: said(
    z.nullable(kildal),
    "Kildal's factors of the unshadowed dish. Null on an offset dish.",
  ),
  noise: said(z.nullable(noise), "Null without receiverK or noiseFigureDb."),
});

const losses = z.object({
  dish,
  feed,
  band,
  results: said(z.array(lossesRow), "By rising frequency."),
  warnings,
});

const ruleRow = z.object({
  frequencyGHz: z.number(),
  fOverD: maybe("The dish that subtends this frequency's 10 dB beamwidth. Null if there is none."),
  focusAtMm: maybe("This frequency's best phase centre on that dish."),
  meanEfficiency: z.nullable(ratio),
  worstEfficiency: z.nullable(ratio),
  score: maybe("By the objective, to compare with the optimum's."),
});

const optimum = z.object({
  ...losses.shape,
  optimum: z.object({
    objective: z.enum(OBJECTIVES),
    pinned: said(z.array(z.enum(["fOverD", "focusAtMm"])), "What was given, and so not searched."),
    score: number(
      "The objective's value: an efficiency, or for sensitivity an efficiency per kelvin.",
    ),
    tolerance: said(
      z.object({ fOverD: interval, focusAtMm: z.nullable(interval) }),
      "Low and high values that cost under 0.1 dB, with the other held. A pinned value's range includes better ones.",
    ),
    rule: said(
      z.array(ruleRow),
      "The paper's design for each frequency, scored over the whole band.",
    ),
  }),
});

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
        "The higher side's, under the cut's peak. Null where there is none, or the cut misses the beam.",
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
