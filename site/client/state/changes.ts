// Changes to a design's parameters that several parts of the page make.
import { emptied, type State } from "../../lib/calculators.ts";

/** Removes the feed's position, which holds only for the feed that it was found for. */
export const NO_POSITION = emptied(["focusAtMm", "focusAtGHz", "focusAtXMm", "focusAtYMm"]);

/** Groups of parameters of which only one may be given. */
const ALTERNATIVES = [
  ["fOverD", "focalLengthM", "depthM"],
  ["offsetM", "offsetAngleDeg"],
  ["focusAtMm", "focusAtGHz"],
  ["beamwidthDeg", "edgeTaperDb", "exponent"],
  ["receiverK", "noiseFigureDb"],
  ["vswr", "returnLossDb"],
];

/** The parameter itself, and those that may not be given together with it. */
export const alternativesTo = (name: string): string[] =>
  ALTERNATIVES.find((names) => names.includes(name)) ?? [name];

/** The changes that set one parameter and remove its alternatives. */
export const settingOnly = (name: string, value: string): State => ({
  ...emptied(alternativesTo(name)),
  [name]: value,
});

/** The parameters whose names pass the test. */
export const pick = (state: State, isKept: (name: string) => boolean): State =>
  Object.fromEntries(Object.entries(state).filter(([name]) => isKept(name)));
