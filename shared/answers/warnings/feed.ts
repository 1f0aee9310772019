import { isSampled } from "../../feed/feed.ts";
import { isOverruled, type Labelled, listGHz } from "../../feed/frequencies.ts";
import { perRequest } from "../request.ts";
import { isWarning, type Warning } from "./codes.ts";
import { patternWarnings } from "./pattern.ts";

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

/** What to tell the user about the feed, whatever the dish. A clean one gets nothing. */
export const feedWarnings = perRequest((request): Warning[] => {
  const feed = request.feed();
  if (!isSampled(feed)) return [];
  return [
    ...feed.pattern.warnings.filter(isWarning),
    ...patternWarnings(feed.fields, feed.pattern.boresight),
    ...frequencyWarnings(feed.fields, request.parameters.frequencyGHz !== undefined),
  ];
});
