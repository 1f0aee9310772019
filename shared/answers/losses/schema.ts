// The fields of the answer of `losses`. Its type, OpenAPI schema and manual come from them.
import * as z from "zod/mini";
import { dish, feed } from "../antenna/schema.ts";
import {
  beamwidthDeg,
  number,
  perPlane,
  planeNumbers,
  ratio,
  said,
  warnings,
} from "../output/fields.ts";
import { noise } from "../station/schema.ts";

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

export const lossesAnswer = z.object({
  dish,
  feed,
  band,
  results: said(z.array(lossesRow), "By rising frequency."),
  warnings,
});

export type Efficiency = z.infer<typeof efficiency>;
export type Ledger = z.infer<typeof ledger>;
export type LossesRow = z.infer<typeof lossesRow>;
export type LossesAnswer = z.infer<typeof lossesAnswer>;
