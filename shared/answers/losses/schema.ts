// The fields of the answer of `losses`. Its type, OpenAPI schema and manual come from them.

import * as z from "zod/mini";
import { dish, feed } from "../antenna/schema.ts";
import { match } from "../match/schema.ts";
import {
  beamwidthDeg,
  frequencyGHz,
  number,
  perPlane,
  planeNumbers,
  ratio,
  said,
  warnings,
} from "../output/fields.ts";
import { noise, verdict } from "../station/schema.ts";

export const efficiency = z.object({
  unblockedArea: said(
    ratio,
    "The fraction of the aperture's area that is not in a shadow. This is the paper's " +
      "equation (5).",
  ),
  spillover: said(
    ratio,
    "Spillover efficiency: the fraction of the co-polar power that falls on the unblocked " +
      "aperture. This is the paper's SPL, equation (1).",
  ),
  taper: said(
    ratio,
    "Taper efficiency: how uniformly the aperture is illuminated. This is the paper's ATL, " +
      "equation (3).",
  ),
  phase: said(
    z.nullable(ratio),
    "Phase efficiency: how nearly the aperture's field is in phase. This is the paper's PEL, " +
      "equation (2). Null if the pattern has no phase.",
  ),
  crossPolar: said(
    z.nullable(ratio),
    "Polarisation efficiency: the fraction of the feed's power that is co-polar. This is the " +
      "paper's XOL, equation (4). Null if the pattern has only one component.",
  ),
  surface: said(ratio, "Ruze's factor for the surface error."),
  mesh: said(ratio, "The fraction of the power that a mesh reflects. It is 1 for a solid dish."),
  strutWedges: said(
    ratio,
    "The factor for the wedge-shaped shadows that the struts cast in the wave from the feed. " +
      "It is 1 without strutFootM.",
  ),
  diffraction: said(
    ratio,
    "Kildal's factor for diffraction at the subreflector's edge. It is 1 without the " +
      "parameter subreflector.",
  ),
  aperture: said(ratio, "Aperture efficiency: the product of all the factors that are not null."),
});

const loss = z.number().check(z.gte(0));
const lossDb = z.object({
  unblockedArea: said(loss, "The loss of aperture area to shadows."),
  spillover: said(loss, "The spillover loss."),
  taper: said(loss, "The illumination taper loss."),
  phase: said(z.nullable(loss), "The phase error loss."),
  crossPolar: said(z.nullable(loss), "The cross-polarisation loss."),
  surface: said(loss, "The loss from surface error."),
  mesh: said(loss, "The loss through the mesh."),
  strutWedges: said(loss, "The loss from the struts' wedge-shaped shadows."),
  diffraction: said(loss, "The diffraction loss at the subreflector."),
  aperture: said(loss, "The sum of all the losses that are not null."),
});

export const ledger = z.object({
  directivityDbi: number("The directivity on the dish's axis."),
  efficiency: said(efficiency, "The aperture efficiency and its factors, each from 0 to 1."),
  lossDb: said(lossDb, "Each factor of the efficiency as a loss: −10·log10 of the factor."),
});

const kildal = z.object({
  bor1: said(
    z.nullable(ratio),
    "The fraction of the feed's power in its first-order azimuthal harmonics (BOR1). The " +
      "other factors apply to that part alone.",
  ),
  spillover: said(
    z.nullable(ratio),
    "The fraction of the power, in both polarisations, that falls inside the rim.",
  ),
  polarization: said(
    z.nullable(ratio),
    "The fraction of the power inside the rim that is co-polar.",
  ),
  illumination: said(z.nullable(ratio), "How uniformly the aperture is illuminated."),
  phase: said(z.nullable(ratio), "How nearly the aperture's field is in phase."),
});

const band = z.object({
  meanEfficiency: said(ratio, "The mean aperture efficiency over the band."),
  worstEfficiency: said(ratio, "The lowest aperture efficiency in the band."),
});

export const lossesRow = z.object({
  frequencyGHz,
  ...ledger.shape,
  gainDbi: number("The directivity minus the ohmic loss."),
  realizedGainDbi: number("The gain minus the mismatch loss."),
  idealDirectivityDbi: number(
    "The directivity of a uniformly illuminated aperture of area A: 10·log10 (4πA/λ²).",
  ),
  blockageLossDb: number(
    "The directivity without any shadow minus the directivity with the shadows. This loss is " +
      "already included in the factors.",
  ),
  edgeTaperDb: said(
    z.object({
      ...planeNumbers.shape,
      spaceLoss: number(
        "The further taper that is caused by the longer path to the rim. It is not included in e " +
          "and h.",
      ),
    }),
    "How far the feed's pattern at the rim is below its level on the feed's axis.",
  ),
  beamwidthDeg,
  phaseCenterMm: said(
    z.object({
      ...planeNumbers.shape,
      best: said(
        z.nullable(z.number()),
        "The z coordinate that gives the highest phase efficiency on this dish when it is at the " +
          "focus.",
      ),
    }),
    "The z coordinate of the feed's phase centre, fitted in each plane.",
  ),
  planes: said(
    z.nullable(perPlane(z.nullable(ledger))),
    "The losses if the feed had the pattern of one principal plane in every plane. Null on an " +
      "offset dish, and on one that is given by its two sides.",
  ),
  kildal: said(
    z.nullable(kildal),
    "The efficiency of the dish without shadows, factorised as Kildal does. Null on an offset " +
      "dish, and on one that is given by its two sides.",
  ),
  noise: said(
    z.nullable(noise),
    "The system's noise and sensitivity. Null without receiverK or noiseFigureDb.",
  ),
  match,
  verdict: z.optional(
    said(verdict, "The station judged by its readings. Present only if a reading is given."),
  ),
});

export const lossesAnswer = z.object({
  dish,
  feed,
  band: said(band, "The aperture efficiency over all the frequencies."),
  results: said(z.array(lossesRow), "One result for each frequency, in rising order."),
  warnings,
});

export type Efficiency = z.infer<typeof efficiency>;
export type Ledger = z.infer<typeof ledger>;
export type LossesRow = z.infer<typeof lossesRow>;
export type LossesAnswer = z.infer<typeof lossesAnswer>;
