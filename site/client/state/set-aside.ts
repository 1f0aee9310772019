// The ranking of feeds does not use the feed that the user brings from another page. It sets that
// feed aside, so that the other pages still have it afterwards.
import { isCircularName } from "../../../shared/parameters/feed-names.ts";
import { changed, emptied, type State } from "../../lib/calculators.ts";
import type { Design } from "../../lib/designs.ts";
import { pick } from "./changes.ts";

export interface SetAside {
  /** The feed's own parameters, and its files. */
  feed: Design;
  /** The frequency at which the ranking started. */
  frequencyGHz: string;
}

/**
 * Splits a link into its feed and the rest. The rest gets the frequency that the feed was designed
 * for or shown at. `feedParameters` are the parameters that describe a feed.
 */
export function setFeedAside(
  { state, file }: Design,
  feedParameters: string[],
): { rest: Design; setAside?: SetAside } {
  // A pattern file from another page comes with `atGHz`. A file without it is this page's match.
  if (!state.feed && !state.atGHz) return { rest: { state, file } };
  const feed = { state: pick(state, (name) => feedParameters.includes(name)), file };
  const frequencyGHz = state.designGHz ?? state.atGHz ?? state.frequencyGHz?.split(",")[0] ?? "";
  const isTurned = state.polarization === "y" && Boolean(state.apertureWidthM);
  const isKept = isTurned || /hcp$/.test(state.polarization ?? "");
  const usual = isCircularName(state.feed) ? "rhcp" : "";
  const polarization = isKept ? state.polarization : usual;
  const rest = changed(state, { ...emptied(feedParameters), frequencyGHz, polarization });
  return { rest: { state: rest, file: "" }, setAside: { feed, frequencyGHz } };
}

/** The feed that was set aside, on the dish of `state`, unless the frequency has been changed. */
export function withFeedBack(
  state: State,
  { feed, frequencyGHz }: SetAside,
  feedParameters: string[],
): Design | undefined {
  if (state.frequencyGHz !== frequencyGHz) return undefined;
  return { ...feed, state: { ...changed(state, emptied(feedParameters)), ...feed.state } };
}
