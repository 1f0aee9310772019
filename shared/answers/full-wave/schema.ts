// The fields of the answer of `full-wave`. Its type, OpenAPI schema and manual come from them.
import * as z from "zod/mini";
import { dish, feed } from "../antenna/schema.ts";
import { frequencyGHz, maybe, number, perPlane, said, warnings } from "../output/fields.ts";
import { noise } from "../station/schema.ts";

const cut = z.object({
  angleDeg: said(z.array(z.number()), "The angles from the dish's axis, from −180° to 180°."),
  levelDbi: said(
    z.array(z.number()),
    "The directivity at each angle, with both polarisations added.",
  ),
});

export const fullWaveRow = z.object({
  frequencyGHz,
  directivityDbi: number(
    "The co-polar directivity on the dish's axis, from the full-wave solution.",
  ),
  raysDirectivityDbi: number(
    "The directivity by geometrical optics, as the route losses gives it.",
  ),
  differenceDb: number(
    "directivityDbi minus raysDirectivityDbi. It is negative where geometrical optics " +
      "predicts too much.",
  ),
  unsolvedLossDb: number(
    "The loss from what is not in the full-wave model: struts, surface error, mesh, power " +
      "lost to a datasheet feed's sidelobes, and the blockage by a feed that is a model or a " +
      "file. It is calculated as in the route losses, and is already subtracted from " +
      "directivityDbi.",
  ),
  frontToBackDb: maybe(
    "The level of the cuts at 0° minus their level at 180°. Null for a mesh dish.",
  ),
  cuts: said(
    perPlane(cut),
    "The pattern of the whole antenna. unsolvedLossDb is not subtracted from it.",
  ),
  noise: said(
    z.nullable(noise),
    "The system's noise, with the ground noise taken from the full-wave pattern. Null without " +
      "receiverK or noiseFigureDb.",
  ),
  raysNoise: said(
    z.nullable(noise),
    "The system's noise by geometrical optics, as the route losses gives it.",
  ),
  summary: said(z.string(), "Both directivities, their difference and the ground noise, in words."),
});

export type FullWaveRow = z.infer<typeof fullWaveRow>;

export const fullWaveAnswer = z.object({
  dish,
  feed,
  results: said(z.array(fullWaveRow), "One result for each frequency, in rising order."),
  warnings,
});
export type FullWaveAnswer = z.infer<typeof fullWaveAnswer>;
