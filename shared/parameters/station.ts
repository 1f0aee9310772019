import { choice, number, numbers } from "./kinds.ts";

export const MESH = {
  meshSpacingMm: number([0.001, 1000], {
    label: "Mesh spacing",
    unit: "mm",
    help: "From the centre of one wire to the next. Leave it out for a solid dish.",
  }),
  meshWireMm: number([0.0001, 1000], {
    label: "Wire diameter",
    unit: "mm",
    help: "Of the mesh's wires or bars.",
  }),
  mesh: choice(["square", "bars"], {
    label: "Mesh",
    help: "Square, or parallel bars that lie along a linear feed's E-plane.",
    fallback: "square",
  }),
};

export const STRUT_LEGS = {
  strutFootM: number([0.0001, 1000], {
    label: "Strut foot",
    unit: "m",
    help: "From the axis to where the struts meet the dish. Leave it out if that is the rim.",
  }),
  strutTopMm: number([0.001, 1e6], {
    label: "Strut top",
    unit: "mm",
    help: "From the axis to where the struts pass the focus. Left out, the edge of the disc.",
  }),
};

export const SUBREFLECTOR = {
  subreflector: choice(["cassegrain", "gregorian"], {
    label: "Subreflector",
    help: "Its kind, to get its shape and diffraction. Give its diameter as the shadow's disc.",
  }),
};

export const FRONT_END = {
  feedLossDb: numbers([0, 60], {
    label: "Cable loss",
    unit: "dB",
    help:
      "Ohmic loss before the first amplifier: feed, connectors and cable. One value, " +
      "or one per frequency.",
  }),
  vswr: numbers([1, 1000], {
    label: "VSWR",
    help:
      "The feed's mismatch. One value, or one per frequency. " +
      "A Touchstone file can give it instead.",
  }),
  returnLossDb: numbers([0.01, 200], {
    label: "Return loss",
    unit: "dB",
    help: "The same as a positive return loss. One value, or one per frequency.",
  }),
};

export const AMPLIFIER = {
  noiseFigureDb: numbers([0, 40], {
    label: "Noise figure",
    unit: "dB",
    help: "The receiver's, instead of its temperature. One value, or one per frequency.",
  }),
};

export const CLEAR_SKY = {
  sky: choice(["clear"], {
    label: "Sky model",
    help:
      "A clear sky by ITU-R P.676 for each frequency and elevation, " +
      "instead of one temperature.",
  }),
  altitudeM: number([-500, 10_000], {
    label: "Altitude",
    unit: "m",
    help: "Of the site above sea level, for the clear sky.",
    fallback: 0,
  }),
  waterVaporMm: number([0, 100], {
    label: "Water vapour",
    unit: "mm",
    help: "Precipitable water above the site. Left out, 15 mm at sea level, and less higher up.",
  }),
};

export const SUN = {
  solarFluxSfu: numbers([0.001, 1e8], {
    label: "Solar flux",
    unit: "sfu",
    help: "The day's, at your frequency. One value, or one per frequency. Left out, the quiet Sun.",
  }),
  measuredSunDb: numbers([1e-6, 80], {
    label: "Measured Sun noise",
    unit: "dB",
    help:
      "The rise from cold sky to the Sun, to get the G/T that it implies. One value, " +
      "or one per frequency.",
  }),
};
