import type { Range } from "../numeric/search.ts";
import { choice, number, numbers } from "./kinds.ts";

export const MESH = {
  meshSpacingMm: number([0.001, 1000], {
    label: "Mesh spacing",
    unit: "mm",
    help: "The distance between the centres of two wires. Leave it out for a solid dish.",
  }),
  meshWireMm: number([0.0001, 1000], {
    label: "Wire diameter",
    unit: "mm",
    help: "The diameter of the mesh's wires or bars.",
  }),
  mesh: choice(["square", "bars"], {
    label: "Mesh",
    help: "A square mesh, or parallel bars aligned with a linearly polarised feed's E-plane.",
    fallback: "square",
  }),
};

export const STRUT_LEGS = {
  strutFootM: number([0.0001, 1000], {
    label: "Strut foot",
    unit: "m",
    help: "The distance from the axis to where the struts meet the dish. By default, the rim.",
  }),
  strutTopMm: number([0.001, 1e6], {
    label: "Strut top",
    unit: "mm",
    help:
      "The distance from the axis to the struts, in the plane of the focus. By default, the " +
      "radius of the central blockage.",
  }),
};

export const SUBREFLECTOR = {
  subreflector: choice(["cassegrain", "gregorian"], {
    label: "Subreflector",
    help:
      "The type of subreflector, which is needed for its shape, diffraction loss and ground " +
      "noise. Give its diameter as that of the central blockage.",
  }),
};

export const MOST_VSWR = 1000;

export const FRONT_END = {
  feedLossDb: numbers([0, 60], {
    label: "Cable loss",
    unit: "dB",
    help:
      "Ohmic loss before the first amplifier: feed, connectors and cable. One value, " +
      "or one per frequency.",
  }),
  vswr: numbers([1, MOST_VSWR], {
    label: "VSWR",
    help:
      "The feed's mismatch. One value, or one per frequency. " +
      "A Touchstone file can give it instead.",
  }),
  returnLossDb: numbers([0.01, 200], {
    label: "Return loss",
    unit: "dB",
    help: "The feed's mismatch as a positive return loss. One value, or one per frequency.",
  }),
};

export const AMPLIFIER = {
  noiseFigureDb: numbers([0, 40], {
    label: "Noise figure",
    unit: "dB",
    help:
      "The receiver's noise figure, instead of its noise temperature. One value, or one per " +
      "frequency.",
  }),
};

export const CLEAR_SKY = {
  sky: choice(["clear"], {
    label: "Sky model",
    help:
      "Computes the noise and attenuation of a clear sky (ITU-R P.676) for each frequency and " +
      "elevation, instead of using one fixed sky temperature.",
  }),
  altitudeM: number([-500, 10_000], {
    label: "Altitude",
    unit: "m",
    help: "The site's height above sea level, for the clear-sky model.",
    fallback: 0,
  }),
  waterVaporMm: number([0, 100], {
    label: "Water vapour",
    unit: "mm",
    help: "The precipitable water above the site. By default, 15 mm at sea level and less above.",
  }),
};

/** The daily index has never been under 60 or over 1000. The range leaves a margin. */
const SOLAR_INDEX_SFU: Range = [30, 2000];

export const SUN = {
  solarIndexSfu: number(SOLAR_INDEX_SFU, {
    label: "Solar index",
    unit: "sfu",
    help:
      "The day's 10.7 cm solar flux index (SFI or F10.7), as published. It is converted to the " +
      "flux at your frequency, from 1 GHz up. By default, the Sun is quiet.",
  }),
  solarFluxSfu: numbers([0.001, 1e8], {
    label: "Solar flux",
    unit: "sfu",
    help:
      "The day's solar flux at your own frequency, instead of the 10.7 cm index. One value, or " +
      "one per frequency.",
  }),
  measuredSunDb: numbers([1e-6, 80], {
    label: "Measured Sun noise",
    unit: "dB",
    help:
      "The rise in noise that you measured from cold sky to the Sun. It gives your station's " +
      "G/T. One value, or one per frequency.",
  }),
  measuredGroundDb: numbers([1e-6, 80], {
    label: "Measured ground noise",
    unit: "dB",
    help:
      "The rise in noise that you measured from cold sky to the ground. It gives your system " +
      "temperature, and with a Sun reading your efficiency. One value, or one per frequency.",
  }),
};
