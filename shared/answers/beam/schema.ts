// The fields of the answer of `beam`. Its type, OpenAPI schema and manual come from them.
import * as z from "zod/mini";
import { dish, feed } from "../antenna/schema.ts";
import { perPlane, planeNumbers, said, series, warnings } from "../output/fields.ts";

const beamCut = z.object({
  angleDeg: said(series, "From the dish's axis."),
  levelDb: said(series, "Under this cut's peak."),
  peakDeg: z.number(),
  peakDbi: z.number(),
});

export const beamAnswer = z.object({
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
export type BeamAnswer = z.infer<typeof beamAnswer>;
export type BeamRow = BeamAnswer["results"][number];
