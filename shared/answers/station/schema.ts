// The station's part of the answers.
import * as z from "zod/mini";
import { change, maybe, number, said } from "../output/fields.ts";

const parts = z.object({
  sky: number("Sky noise, received in all directions that are above the horizon."),
  groundPastRim: number(
    "Ground noise that is received past the rim of the dish. On a dual reflector it " +
      "includes diffraction at the subreflector.",
  ),
  groundThroughMesh: number("Ground noise that is received through the mesh."),
  groundInBeam: number("Ground noise in the main beam, which occurs only near the horizon."),
  groundFromStruts: number("An estimate of the ground noise that the struts scatter in."),
  cable: number("The thermal noise of the ohmic loss before the receiver."),
  receiver: number("The receiver's noise, increased by the ohmic loss and the mismatch before it."),
});

const measured = z.object({
  sunDb: maybe("The measured Sun noise, as given."),
  gOverTDbK: maybe("The G/T that the Sun reading implies."),
  shortfallDb: maybe(
    "The predicted G/T minus the measured G/T. It is positive if the station is worse than " +
      "predicted.",
  ),
  groundDb: maybe("The measured ground noise, as given."),
  systemK: maybe(
    "The system temperature that the ground reading implies. Null if the ground is no warmer " +
      "than the antenna temperature.",
  ),
  efficiency: maybe("The aperture efficiency that the two readings imply together."),
});

const cause = z.object({
  code: said(
    z.enum(["cable-loss", "noise-figure", "defocus", "surface-error"]),
    "The kind of fault.",
  ),
  size: number(
    "How large the fault would have to be: the whole cable loss, noise figure or rms surface " +
      "error, or the change in focusAtMm.",
  ),
  unit: said(z.enum(["dB", "mm"]), "The unit of size."),
  change: said(change, "The parameters with which the prediction equals the reading."),
  message: said(z.string(), "The same in words."),
});

export const verdict = z.object({
  fault: said(
    z.enum(["none", "noise", "gain", "both", "unknown", "implausible"]),
    "What is at fault: nothing, too much noise, too little gain, or both. It is unknown if a Sun " +
      "reading falls short and there is no ground reading, and implausible if the readings " +
      "cannot be trusted.",
  ),
  headline: said(z.string(), "The verdict in one sentence."),
  message: said(z.string(), "The readings compared with the prediction, and what they imply."),
  causes: said(
    z.array(cause),
    "The usual faults that would each explain the Sun reading alone (or the ground reading, if " +
      "that is the only one). A fault that then misses the ground reading by over 0.3 dB is " +
      "left out.",
  ),
});

export type Verdict = z.infer<typeof verdict>;
export type Cause = z.infer<typeof cause>;

export const noise = z.object({
  spilloverK: number(
    "All the ground noise: past the rim, through a mesh, by struts and in the beam.",
  ),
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
  aeOverTsysM2K: number("The effective area divided by systemK, in m²/K."),
  solarFluxSfu: number(
    "The solar flux at this frequency: as given, from solarIndexSfu, or else that of the quiet " +
      "Sun. An active Sun is several times brighter below 3 GHz.",
  ),
  sunDb: number(
    "The rise in noise when the dish moves from cold sky to the Sun. This is for a perfect " +
      "station: real ones usually read 1 to 2 dB less.",
  ),
  moonDb: number("The rise in noise when the dish moves from cold sky to the Moon."),
  groundDb: number("The rise in noise when the antenna moves from cold sky to the ground."),
  measured: z.optional(
    said(
      measured,
      "What measuredSunDb and measuredGroundDb imply. Present only if one is given. A field is " +
        "null if a reading that it needs is missing.",
    ),
  ),
});
