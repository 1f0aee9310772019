// The station's part of the answers.
import * as z from "zod/mini";
import { number, said } from "../output/fields.ts";

const parts = z.object({
  sky: number("Sky noise, received in all directions that are above the horizon."),
  groundPastRim: number("Ground noise that is received past the rim of the dish."),
  groundThroughMesh: number("Ground noise that is received through the mesh."),
  groundInBeam: number("Ground noise in the main beam, which occurs only near the horizon."),
  cable: number("The thermal noise of the ohmic loss before the receiver."),
  receiver: number("The receiver's noise, increased by the ohmic loss and the mismatch before it."),
});

const measured = z.object({
  sunDb: number("The measured Sun noise, as given."),
  gOverTDbK: number("The G/T that the measurement implies."),
  shortfallDb: number(
    "The predicted G/T minus the measured G/T. It is positive if the station is worse than " +
      "predicted.",
  ),
});

export const noise = z.object({
  spilloverK: number("All the ground noise: past the rim, through a mesh, and in the main beam."),
  antennaK: number("The antenna temperature: the ground noise plus the sky noise."),
  systemK: number(
    "The system temperature, referred to the aperture: the antenna temperature plus the noise " +
      "of the cable and the receiver. The amplifier's noise is assumed not to depend on the " +
      "source impedance.",
  ),
  gOverTDbK: number("G/T: the directivity divided by systemK."),
  skyK: number("The sky's brightness temperature in the direction of the beam."),
  atmosphereDb: number(
    "The attenuation by the atmosphere along the beam. It is 0 unless the parameter sky is clear.",
  ),
  receiverK: number("The receiver's noise temperature, as given or from its noise figure."),
  partsK: said(parts, "The contributions that add up to systemK."),
  sefdJy: number(
    "The system equivalent flux density: the flux of a point source that would double the noise.",
  ),
  solarFluxSfu: number(
    "The solar flux, as given or else that of the quiet Sun. An active Sun is several times " +
      "brighter below 3 GHz.",
  ),
  sunDb: number("The rise in noise when the dish moves from cold sky to the Sun."),
  moonDb: number("The rise in noise when the dish moves from cold sky to the Moon."),
  measured: z.optional(
    said(measured, "A comparison with measuredSunDb. Present only if that is given."),
  ),
});
