// The station's part of the answers.
import * as z from "zod/mini";
import { number, said } from "../output/fields.ts";

const parts = z.object({
  sky: number("From all the power that misses the ground."),
  groundPastRim: z.number(),
  groundThroughMesh: z.number(),
  groundInBeam: number("Only near the horizon."),
  cable: number("The ohmic loss's own noise."),
  receiver: number("Raised by the ohmic loss and the mismatch before it."),
});

const measured = z.object({
  sunDb: number("The reading."),
  gOverTDbK: number("The G/T that it implies."),
  shortfallDb: number("The predicted G/T less that: positive where the station does worse."),
});

export const noise = z.object({
  spilloverK: number("From the ground: past the rim, through a mesh, and in the beam."),
  antennaK: number("That, and the sky."),
  systemK: number(
    "That, the cable and the receiver, referred to the aperture. " +
      "The amplifier's noise is taken as the same for any source.",
  ),
  gOverTDbK: number("Directivity over the system temperature."),
  skyK: number("The sky's brightness in the beam."),
  atmosphereDb: number("What the air takes from a source. 0 unless sky is clear."),
  receiverK: number("The receiver's own, as given or from its noise figure."),
  partsK: said(parts, "The parts of systemK, which add up to it."),
  sefdJy: number("The flux of a point source that would double the noise."),
  solarFluxSfu: number(
    "As given, or else the quiet Sun's. An active Sun is several times brighter below 3 GHz.",
  ),
  sunDb: number("The rise of the noise from cold sky to the Sun."),
  moonDb: number("And to the Moon."),
  measured: z.optional(said(measured, "Only with measuredSunDb.")),
});
