import { isBuilt, isSampled } from "../../feed/feed.ts";
import { isOverruled, type Labelled, listGHz } from "../../feed/frequencies.ts";
import { say } from "../../message.ts";
import { isModel } from "../../parameters/feed.ts";
import { givenOf } from "../../parameters/index.ts";
import { nameOf } from "../../parameters/mention.ts";
import { perRequest, type Request } from "../request/request.ts";
import { builtWarnings } from "./built.ts";
import { isWarning, type Warning } from "./codes.ts";
import { warningsOf } from "./doubt.ts";
import { offAxisWarnings, offCentreWarnings, polarizationWarnings } from "./mounting.ts";
import { PATTERN_DOUBTS } from "./pattern.ts";

/** Warnings about frequencies taken from file names. `isListed`: the user gave `frequencyGHz`. */
export function frequencyWarnings(labelled: readonly Labelled[], isListed: boolean): Warning[] {
  const [first] = labelled;
  if (isOverruled(first)) {
    const message = say`The file's name says ${listGHz([first.grid.frequencyHz ?? 0])}, but
      ${nameOf("frequencyGHz")} overrules it with ${listGHz([first.frequencyHz])}. The
      directivity and all positions depend on the frequency. If the name is right, leave out
      ${nameOf("frequencyGHz")}.`;
    return [{ code: "frequency-overruled", ...message }];
  }
  const assumed = labelled.filter(({ grid }) => grid.frequencyFrom === "bare name");
  if (isListed || assumed.length === 0) return [];
  const frequencies = listGHz(assumed.map(({ frequencyHz }) => frequencyHz));
  const message = say`The frequency comes from the file's name, which gives no unit, so GHz was
    assumed: ${frequencies}. The directivity and all positions depend on the frequency. If it is
    wrong, set ${nameOf("frequencyUnit")} or ${nameOf("frequencyGHz")}.`;
  return [{ code: "assumed-unit", ...message }];
}

/** Over a band wider than this ratio, a real feed's phase centre moves enough to matter. */
const WIDE_BAND = 2;

function fixedCentreWarnings({ parameters, feed }: Request): Warning[] {
  const { fields } = feed();
  const isWide = fields[fields.length - 1].k > WIDE_BAND * fields[0].k;
  const hasCentre = givenOf(parameters, ["phaseCenterMm", "ePhaseCenterMm"]).length > 0;
  if (!isModel(parameters.feed) || !isWide || hasCentre) return [];
  const message = say`No phase centres are given, so one fixed phase centre is assumed over the
    whole band. The phase centre of a real wide-band feed moves along its axis, so expect a
    phase loss that is not shown, mostly at the top of the band. If you know the phase centres,
    give ${nameOf("phaseCenterMm")} for each frequency.`;
  return [{ code: "fixed-phase-center", ...message }];
}

/** The warnings about the feed itself, which hold on any dish. */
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
