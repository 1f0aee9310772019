import { choice, choiceList } from "./kinds.ts";

export const BORESIGHTS = ["+z", "-z", "+x", "-x", "+y", "-y"] as const;
export type Boresight = (typeof BORESIGHTS)[number];

/** The roles that a table's column can have. A role that names no component is co-polar. */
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

/** The parameters that say how to read files, where the files themselves do not. */
export const READING = {
  boresight: choice(BORESIGHTS, {
    label: "Feed looks along",
    help: "The axis of the pattern file that the feed points along, toward the dish.",
    fallback: "+z",
  }),
  columns: choiceList(ROLES, {
    label: "Columns",
    help: "What each column of a table holds, from left to right, if its titles are unclear.",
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
    help: "The unit of frequencies that a table or a file's name gives without one.",
  }),
};

/** A key that is the same for any two sets of parameters that read files in the same way. */
export const readingKey = (parameters: Record<string, unknown>): string =>
  JSON.stringify(Object.keys(READING).map((name) => parameters[name]));
