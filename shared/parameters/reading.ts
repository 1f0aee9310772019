import { choice, choiceList } from "./kinds.ts";

export const BORESIGHTS = ["+z", "-z", "+x", "-x", "+y", "-y"] as const;
export type Boresight = (typeof BORESIGHTS)[number];

/** What a table's column can hold. With no component in its name, a value is co-polar. */
export const ROLES = [
  ...["angle", "phi", "plane", "frequency", "polarization", "level", "phase", "real", "imaginary"],
  ...[
    "eLevel",
    "ePhase",
    "hLevel",
    "hPhase",
    "eCrossLevel",
    "eCrossPhase",
    "hCrossLevel",
    "hCrossPhase",
  ],
  ...[
    "crossLevel",
    "crossPhase",
    "crossReal",
    "crossImaginary",
    "rightLevel",
    "rightPhase",
    "leftLevel",
    "leftPhase",
  ],
  ...[
    "thetaLevel",
    "thetaPhase",
    "thetaReal",
    "thetaImaginary",
    "phiLevel",
    "phiPhase",
    "phiReal",
    "phiImaginary",
  ],
  "elevation",
  "skip",
];

/** How files are to be read, where they do not say. */
export const READING = {
  boresight: choice(BORESIGHTS, {
    label: "Feed looks along",
    help: "The axis of the file that points at the dish.",
    fallback: "+z",
  }),
  columns: choiceList(ROLES, {
    label: "Columns",
    help: "What each column of a table holds, from left to right, where its titles do not say.",
  }),
  angleUnit: choice(["deg", "rad"], {
    label: "Angles are in",
    help: "The unit of a table's angles.",
  }),
  levelUnit: choice(["dB", "dBBelow", "field", "power"], {
    label: "Levels are in",
    help: "The unit of a table's levels: dB, positive dB below the peak, linear field or power.",
  }),
  phaseUnit: choice(["deg", "rad"], {
    label: "Phases are in",
    help: "The unit of a table's phases.",
  }),
  frequencyUnit: choice(["Hz", "kHz", "MHz", "GHz"], {
    label: "Frequencies are in",
    help: "The unit of a table's frequency column, or of a bare number in a file's name.",
  }),
};

/** The same text for any two sets of parameters that read files alike. */
export const readingKey = (parameters: Record<string, unknown>): string =>
  JSON.stringify(Object.keys(READING).map((name) => parameters[name]));
