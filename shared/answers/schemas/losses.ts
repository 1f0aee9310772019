// The shapes of `losses` and `optimum`.
import * as z from "zod/mini";
import { OBJECTIVES } from "../../parameters/dish.ts";
import { dimensions } from "./feeds.ts";
import {
  beamwidthDeg,
  interval,
  maybe,
  number,
  perPlane,
  planeNumbers,
  polarization,
  ratio,
  said,
  warnings,
} from "./parts.ts";
import { noise, subreflector } from "./station.ts";

export const efficiency = z.object({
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

export const ledger = z.object({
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

const band = z.object({ meanEfficiency: ratio, worstEfficiency: ratio });

export const dish = z.object({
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

export const feed = z.object({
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

export const lossesRow = z.object({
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
    "The feed's own level at the rim, under that on its axis; and, apart, " +
      "what the longer path adds.",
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

export const losses = z.object({
  dish,
  feed,
  band,
  results: said(z.array(lossesRow), "By rising frequency."),
  warnings,
});

export const ruleRow = z.object({
  frequencyGHz: z.number(),
  fOverD: maybe("The dish that subtends this frequency's 10 dB beamwidth. Null if there is none."),
  focusAtMm: maybe("This frequency's best phase centre on that dish."),
  meanEfficiency: z.nullable(ratio),
  worstEfficiency: z.nullable(ratio),
  score: maybe("By the objective, to compare with the optimum's."),
});

export const optimum = z.object({
  ...losses.shape,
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
