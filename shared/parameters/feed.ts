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

/** What only a model takes. */
export const MODEL = {
  beamwidthDeg: numbers(WIDTH, {
    label: "Beamwidth",
    unit: "°",
    help: "The full width in both planes: one value, or one per frequency.",
  }),
  eBeamwidthDeg: numbers(WIDTH, {
    label: "E-plane beamwidth",
    unit: "°",
    help: "The full width in the E-plane.",
  }),
  hBeamwidthDeg: numbers(WIDTH, {
    label: "H-plane beamwidth",
    unit: "°",
    help: "The full width in the H-plane.",
  }),
  beamwidthLevelDb: number([0.1, 60], {
    label: "Beamwidth level",
    unit: "dB",
    help: "How far down those widths are taken. Datasheets mostly give 3 dB.",
    fallback: 10,
  }),
  edgeTaperDb: numbers([0.01, 100], {
    label: "Edge taper",
    unit: "dB",
    help: "Instead of a beamwidth: how far the feed's own level is down at this dish's rim.",
  }),
  exponent: numbers([0, 1e6], {
    label: "Exponent",
    help: "Instead of a beamwidth: n of the power pattern cosⁿ ψ.",
  }),
  feedDirectivityDbi: numbers([-30, 90], {
    label: "Feed's gain",
    unit: "dBi",
    help: "A datasheet's: one value, or one per frequency. What it lacks of the model's is stray.",
  }),
  phaseCenterMm: numbers(POSITION, {
    label: "Phase centre",
    unit: "mm",
    help: "From any mark on the feed, toward the dish: one value, or one per frequency.",
    fallback: 0,
  }),
  ePhaseCenterMm: numbers(POSITION, {
    label: "E-plane phase centre",
    unit: "mm",
    help: "Instead: the phase centre in the E-plane.",
  }),
  hPhaseCenterMm: numbers(POSITION, {
    label: "H-plane phase centre",
    unit: "mm",
    help: "Instead: the phase centre in the H-plane.",
  }),
};

/** What a model and a solved feed take, since they have any frequency. */
export const SWEEP = {
  sweep: whole([2, LIMITS.frequencies.local], {
    label: "Sweep",
    help: "This many evenly spaced frequencies, first to last. A model's lists are interpolated.",
  }),
  sweepThrough: choice(["ends", "listed"], {
    label: "Sweep through",
    help: "With listed, each listed frequency takes the place of the sweep's nearest one.",
    fallback: "ends",
  }),
};

export const FEED = {
  feed: choice([...MODELS, ...SAMPLES, ...BUILT_KINDS, ...FEED_NAMES], {
    label: "Feed",
    help:
      "A model (cosHalf, gaussian, cos), a bundled simulation (vivaldi, lpda), a feed to solve " +
      "from its dimensions (horn, patch, dipole), or a named one. Leave it out with files.",
  }),
  frequencyGHz: numbers([1e-4, 1e4], {
    label: "Frequencies",
    hasDistinctItems: true,
    unit: "GHz",
    help:
      "A model's or a solved feed's frequencies; labels, in file order, for patterns that carry " +
      "none; otherwise a selection.",
  }),
  polarization: choiceOrNumber(["auto", "x", "y", "rhcp", "lhcp"], [-360, 360], {
    label: "Polarisation",
    unit: "°",
    help:
      "The feed's own: x, y, an angle from x, rhcp or lhcp; " +
      "auto takes the one with most power.",
    fallback: "auto",
  }),
};

/** Which point of the feed goes at the dish's focus. */
export const FOCUS = {
  focusAtMm: number(POSITION, {
    label: "Point at the focus",
    unit: "mm",
    help: "From the feed's origin, toward the dish. Left out, the best for the band is found.",
  }),
  focusAtGHz: number([1e-4, 1e4], {
    label: "Focus for frequency",
    unit: "GHz",
    help: "Instead: put this frequency's best phase centre at the focus.",
  }),
  focusAtXMm: number(POSITION, {
    label: "Point at the focus, x",
    unit: "mm",
    help: "For a feed that was not modelled on the axis: its x.",
    fallback: 0,
  }),
  focusAtYMm: number(POSITION, {
    label: "Point at the focus, y",
    unit: "mm",
    help: "For a feed that was not modelled on the axis: its y.",
    fallback: 0,
  }),
};
