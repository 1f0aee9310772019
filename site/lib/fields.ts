// What the form calls its fields and their choices. The core's messages are put in the same words.
import { BUILT_FEEDS, FEED_TITLES } from "../../shared/parameters/feed-names.ts";
import { PARAMETERS, type ParameterName } from "../../shared/parameters/index.ts";

type ByParameter<Value> = Partial<Record<ParameterName, Value>>;

/** Labels that differ from the parameter's own label. */
const LABELS: ByParameter<string> = {
  frequencyGHz: "Frequency",
  polarization: "Feed's polarisation",
  feedDirectivityDbi: "Gain",
  rimWidthM: "Width",
  rimHeightM: "Height",
  rimDepthM: "Depth",
  noiseFigureDb: "Receiver",
  measuredSunDb: "Sun reading",
  measuredGroundDb: "Ground reading",
  solarFluxSfu: "Or the flux at your frequency",
  focusAtXMm: "Sideways, x",
  focusAtYMm: "Sideways, y",
};

export const labelOf = (name: ParameterName): string => LABELS[name] ?? PARAMETERS[name].label;

/** Help that is shorter than the parameter's own, for narrow fields that are often in view. */
export const HELPS: ByParameter<string> = {
  solarIndexSfu: "The day's SFI (10.7 cm), as published. Leave it empty for a quiet Sun.",
  solarFluxSfu: "Instead of the index. Below 1 GHz only this will do.",
  measuredSunDb: "The rise from cold sky to the Sun.",
  measuredGroundDb: "The rise from cold sky to the ground.",
  magnification: "For a subreflector of unknown kind and size. Else choose one under “Dish”.",
  feedArm: "On an offset dish, where the feed is.",
  meshSpacingMm: "Wire centre to wire centre. Leave it empty for a solid dish.",
  meshWireMm: "The thickness of the wires or bars.",
  mesh: "Bars need a linear feed that is parallel to them.",
  surfaceRmsMm: "The rms deviation from a paraboloid.",
};

export const SHAPES = { cosHalf: "cosᴺ(ψ/2)", gaussian: "Gaussian", cos: "cosⁿ ψ" };
export const SAMPLES = { vivaldi: "Vivaldi, 2 to 12 GHz", lpda: "Log-periodic, 1 to 3 GHz" };
const titlesOf = (feeds: Record<string, { title: string }>): Record<string, string> =>
  Object.fromEntries(Object.entries(feeds).map(([name, { title }]) => [name, title]));
export const NAMED = titlesOf(FEED_TITLES);
export const KINDS = titlesOf(BUILT_FEEDS);

const HANDS = { rhcp: "Right-hand circular", lhcp: "Left-hand circular" };
export const LINEAR_OR_HAND = { auto: "Linear", y: "Linear, along the width", ...HANDS };
export const USUAL_OR_HAND = { ...LINEAR_OR_HAND, auto: "The usual one for this feed" };

/** The text that the form shows for each of a parameter's values. */
export const CHOICES: ByParameter<Record<string, string>> = {
  feed: { ...SHAPES, ...SAMPLES, ...NAMED, ...KINDS },
  polarization: {
    auto: "Automatic",
    x: "x",
    y: "y",
    45: "45° from x",
    135: "135° from x",
    ...HANDS,
  },
  objective: { mean: "Mean", worst: "Worst case", sensitivity: "Sensitivity" },
  sweepThrough: { ends: "Even steps only", listed: "The typed frequencies" },
  outline: { rectangle: "Rectangle", ellipse: "Ellipse" },
  mesh: { square: "Square", bars: "Parallel bars" },
  subreflector: { "": "Not given", cassegrain: "Cassegrain", gregorian: "Gregorian" },
  feedArm: { below: "Below the beam", above: "Above (upside down)", side: "At the side" },
  sky: { "": "One temperature", clear: "A clear sky" },
  angleUnit: { "": "As the file says", deg: "Degrees", rad: "Radians" },
  phaseUnit: { "": "As the file says", deg: "Degrees", rad: "Radians" },
  levelUnit: {
    "": "As the file says",
    dB: "dB",
    dBBelow: "dB below the peak",
    field: "Linear field",
    power: "Linear power",
  },
};
