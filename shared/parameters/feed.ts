import { LIMITS } from "../limits.ts";
import { BUILT_KINDS, FEED_NAMES } from "./feed-names.ts";
import { choice, choiceOrNumber, number, numbers, whole } from "./kinds.ts";

export const MODELS = ["cosHalf", "gaussian", "cos"] as const;
export const SAMPLES = ["vivaldi", "lpda"] as const;
export type ModelName = (typeof MODELS)[number];
export type SampleName = (typeof SAMPLES)[number];

export const isModel = (feed: unknown): feed is ModelName => MODELS.includes(feed as ModelName);
export const isSample = (feed: unknown): feed is SampleName => SAMPLES.includes(feed as SampleName);

const WIDTH: [number, number] = [0.01, 360];
const POSITION: [number, number] = [-1e6, 1e6];

/** The parameters that only a model takes. */
export const MODEL = {
  beamwidthDeg: numbers(WIDTH, {
    label: "Beamwidth",
    unit: "°",
    help: "The feed's full beamwidth in both planes: one value, or one per frequency.",
  }),
  eBeamwidthDeg: numbers(WIDTH, {
    label: "E-plane beamwidth",
    unit: "°",
    help: "The feed's full beamwidth in the E-plane.",
  }),
  hBeamwidthDeg: numbers(WIDTH, {
    label: "H-plane beamwidth",
    unit: "°",
    help: "The feed's full beamwidth in the H-plane.",
  }),
  beamwidthLevelDb: number([0.1, 60], {
    label: "Beamwidth level",
    unit: "dB",
    help: "How far below the peak the beamwidths are measured. Most datasheets use 3 dB.",
    fallback: 10,
  }),
  edgeTaperDb: numbers([0.01, 100], {
    label: "Edge taper",
    unit: "dB",
    help: "Instead of a beamwidth: how far the feed's pattern is below its peak at the dish's rim.",
  }),
  exponent: numbers([0, 1e6], {
    label: "Exponent",
    help: "Instead of a beamwidth: the exponent n of the power pattern cosⁿ ψ.",
  }),
  feedDirectivityDbi: numbers([-30, 90], {
    label: "Feed's gain",
    unit: "dBi",
    help:
      "From the datasheet: one value, or one per frequency. A gain below that of an ideal beam " +
      "of this width is counted as power lost to sidelobes.",
  }),
  phaseCenterMm: numbers(POSITION, {
    label: "Phase centre",
    unit: "mm",
    help:
      "Its distance from a reference point that you choose on the feed, positive toward the " +
      "dish: one value, or one per frequency.",
    fallback: 0,
  }),
  ePhaseCenterMm: numbers(POSITION, {
    label: "E-plane phase centre",
    unit: "mm",
    help: "The phase centre in the E-plane, if the two planes differ.",
  }),
  hPhaseCenterMm: numbers(POSITION, {
    label: "H-plane phase centre",
    unit: "mm",
    help: "The phase centre in the H-plane, if the two planes differ.",
  }),
};

/** Only models and solved feeds can be swept, since they have a pattern at any frequency. */
export const SWEEP = {
  sweep: whole([2, LIMITS.frequencies.local], {
    label: "Sweep",
    help:
      "The number of evenly spaced frequencies to calculate, from the lowest listed to the " +
      "highest. A model's listed values are interpolated between them.",
  }),
  sweepThrough: choice(["ends", "listed"], {
    label: "Sweep through",
    help: "Whether a sweep includes every listed frequency, each in place of its nearest step.",
    fallback: "ends",
  }),
};

export const FEED = {
  feed: choice([...MODELS, ...SAMPLES, ...BUILT_KINDS, ...FEED_NAMES], {
    label: "Feed",
    help:
      "A model (cosHalf, gaussian, cos), a bundled simulation (vivaldi, lpda), a feed to solve " +
      `from its dimensions (${BUILT_KINDS.join(", ")}), or a named design. Leave it out if you ` +
      "give pattern files.",
  }),
  frequencyGHz: numbers([1e-4, 1e4], {
    label: "Frequencies",
    hasDistinctItems: true,
    unit: "GHz",
    help:
      "The frequencies to calculate. With pattern files it selects among their frequencies, or, " +
      "if the files state none, it gives them in file order.",
  }),
  polarization: choiceOrNumber(["auto", "x", "y", "rhcp", "lhcp"], [-360, 360], {
    label: "Polarisation",
    unit: "°",
    help:
      "The feed's own polarisation: x, y, an angle from x, rhcp or lhcp. By default it is the " +
      "one that has most of the feed's power.",
    fallback: "auto",
  }),
};

/** Which point of the feed goes at the dish's focus. */
export const FOCUS = {
  focusAtMm: number(POSITION, {
    label: "Point at the focus",
    unit: "mm",
    help:
      "The point of the feed that is at the focus, measured from the feed's z = 0 toward the " +
      "dish. If it is left out, the best point for the band is found.",
  }),
  focusAtGHz: number([1e-4, 1e4], {
    label: "Focus for frequency",
    unit: "GHz",
    help: "Instead of a position: put the feed's phase centre for this frequency at the focus.",
  }),
  focusAtXMm: number(POSITION, {
    label: "Point at the focus, x",
    unit: "mm",
    help: "The x of the point of the feed that is on the dish's axis, if that is not 0.",
    fallback: 0,
  }),
  focusAtYMm: number(POSITION, {
    label: "Point at the focus, y",
    unit: "mm",
    help: "The y of the point of the feed that is on the dish's axis, if that is not 0.",
    fallback: 0,
  }),
};
