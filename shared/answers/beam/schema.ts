// The fields of the answer of `beam`. Its type, OpenAPI schema and manual come from them.
import * as z from "zod/mini";
import { dish, feed } from "../antenna/schema.ts";
import {
  frequencyGHz,
  maybe,
  number,
  perPlane,
  planeNumbers,
  said,
  series,
  warnings,
} from "../output/fields.ts";

const beamCut = z.object({
  angleDeg: said(series, "The angles from the dish's axis."),
  levelDb: said(series, "The level at each angle, relative to the peak of this cut."),
  peakDeg: number("The angle of this cut's peak."),
  peakDbi: number("The directivity at this cut's peak."),
  crossLevelDb: said(
    z.nullable(series),
    "The cross-polar level at each angle, relative to the co-polar peak of this cut. Null where " +
      "crossPolarDb is null.",
  ),
});

const beamCuts = z.extend(perPlane(beamCut), {
  d: said(beamCut, "In the diagonal plane, halfway between the E- and H-planes."),
});

const beamRow = z.object({
  frequencyGHz,
  cuts: said(beamCuts, "The dish's pattern near its main beam."),
  halfPowerBeamwidthDeg: said(
    planeNumbers,
    "The full width of the main beam, 3 dB below the cut's peak.",
  ),
  firstSidelobeDb: said(
    planeNumbers,
    "The higher of the two first sidelobes, relative to the cut's peak. Null if there is no " +
      "sidelobe, or if the cut misses the main beam.",
  ),
  shoulderDb: said(
    planeNumbers,
    "The level of a higher lobe that has merged with the main beam. Null if there is none.",
  ),
  crossPolarDb: maybe(
    "The highest cross-polar level in the three cuts, relative to the beam's peak. Levels are " +
      "not given below −100 dB. Null if the pattern has only one component, or has no phase.",
  ),
  peak: said(
    z.object({
      angleDeg: said(perPlane(z.number()), "The peak's angle from the dish's axis."),
      directivityDbi: number("The directivity at the peak."),
    }),
    "The peak of the whole beam, which need not lie in either cut.",
  ),
});

export const beamAnswer = z.object({
  dish,
  feed,
  results: said(z.array(beamRow), "One result for each frequency, in rising order."),
  warnings,
});
export type BeamAnswer = z.infer<typeof beamAnswer>;
export type BeamRow = BeamAnswer["results"][number];
