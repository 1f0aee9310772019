// The fields of the answer of `full-wave`. Its type, OpenAPI schema and manual come from them.
import * as z from "zod/mini";
import { dish, feed } from "../antenna/schema.ts";
import { maybe, number, said, warnings } from "../output/fields.ts";
import { noise } from "../station/schema.ts";

const cut = z.object({
  angleDeg: said(z.array(z.number()), "From the dish's axis, round the whole circle."),
  levelDbi: said(z.array(z.number()), "Of both polarisations together."),
});

export const fullWaveRow = z.object({
  frequencyGHz: z.number(),
  directivityDbi: number("Co-polar, along the dish's axis, over all the power radiated."),
  raysDirectivityDbi: number("That of losses."),
  differenceDb: number("The first less the second: negative where the rays promise too much."),
  unsolvedLossDb: number(
    "What is not metal in the solve, charged as losses charges it: a model's or a file's shadow, " +
      "struts, surface error, mesh and stray power. It is already in directivityDbi.",
  ),
  frontToBackDb: maybe("The cuts at 0° less the cuts at 180°. Null with a mesh."),
  cuts: said(z.object({ e: cut, h: cut }), "Of the metal alone, so without unsolvedLossDb."),
  noise: said(
    z.nullable(noise),
    "With the ground's part from the whole pattern. Null without receiverK or noiseFigureDb.",
  ),
  raysNoise: said(z.nullable(noise), "That of losses."),
  summary: said(z.string(), "Both directivities, their difference and the ground noise, in words."),
});

export type FullWaveRow = z.infer<typeof fullWaveRow>;

export const fullWaveAnswer = z.object({ dish, feed, results: z.array(fullWaveRow), warnings });
export type FullWaveAnswer = z.infer<typeof fullWaveAnswer>;
