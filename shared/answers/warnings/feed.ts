import { isBuilt, isSampled } from "../../feed/feed.ts";
import { isOverruled, type Labelled, listGHz } from "../../feed/frequencies.ts";
import { isModel } from "../../parameters/feed.ts";
import { givenOf } from "../../parameters/index.ts";
import { perRequest, type Request } from "../request/request.ts";
import { builtWarnings } from "./built.ts";
import { isWarning, type Warning } from "./codes.ts";
import { warningsOf } from "./doubt.ts";
import { offAxisWarnings, offCentreWarnings, polarizationWarnings } from "./mounting.ts";
import { PATTERN_DOUBTS } from "./pattern.ts";

/** Doubts about frequencies from files' names. `isListed`: the user gave `frequencyGHz`. */
export function frequencyWarnings(labelled: readonly Labelled[], isListed: boolean): Warning[] {
  const [first] = labelled;
  if (isOverruled(first)) {
    const message =
      `The file's name says ${listGHz([first.grid.frequencyHz ?? 0])}, but frequencyGHz ` +
      `overrules it with ${listGHz([first.frequencyHz])}. Directivity and positions scale with ` +
      "it. Leave frequencyGHz out if the name is right.";
    return [{ code: "frequency-overruled", message }];
  }
  const assumed = labelled.filter(({ grid }) => grid.frequencyFrom === "bare name");
  if (isListed || assumed.length === 0) return [];
  const message =
    "The frequency comes from the file's name, which gives no unit, so GHz was assumed: " +
    `${listGHz(assumed.map(({ frequencyHz }) => frequencyHz))}. Directivity and positions scale ` +
    "with it. If that is wrong, set frequencyUnit or frequencyGHz.";
  return [{ code: "assumed-unit", message }];
}

/** Over a band wider than this ratio, a real feed's phase centre moves enough to matter. */
const WIDE_BAND = 2;

function fixedCentreWarnings({ parameters, feed }: Request): Warning[] {
  const { fields } = feed();
  const isWide = fields[fields.length - 1].k > WIDE_BAND * fields[0].k;
  const hasCentre = givenOf(parameters, ["phaseCenterMm", "ePhaseCenterMm"]).length > 0;
  if (!isModel(parameters.feed) || !isWide || hasCentre) return [];
  const message =
    "No phase centres are given, so a fixed one is assumed over the whole band. A wide-band " +
    "feed's moves along its axis, so expect a phase loss that is not shown, most at the top of " +
    "the band. Give phaseCenterMm for each frequency if you know it.";
  return [{ code: "fixed-phase-center", message }];
}

/** What to tell the user about the feed, whatever the dish. A clean one gets nothing. */
export const feedWarnings = perRequest((request): Warning[] => {
  const feed = request.feed();
  if (isBuilt(feed)) return [...builtWarnings(feed), ...offCentreWarnings(feed)];
  if (!isSampled(feed)) return [...offCentreWarnings(feed), ...fixedCentreWarnings(request)];
  return [
    ...feed.pattern.warnings.filter(isWarning),
    ...offAxisWarnings(feed),
    ...polarizationWarnings(feed),
    ...warningsOf(PATTERN_DOUBTS, feed.fields),
    ...offCentreWarnings(feed),
    ...frequencyWarnings(feed.fields, request.parameters.frequencyGHz !== undefined),
  ];
});
