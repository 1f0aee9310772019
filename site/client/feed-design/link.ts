// The link from another page to "Design a feed". It carries the dish, station and frequency.
import { brief } from "../../../shared/units.ts";
import { queryOf } from "../../lib/calculators.ts";
import { pick } from "../state/changes.ts";
import type { Carried } from "../state/links.ts";

/** These belong to the feed that the user has now. */
const OF_THE_OLD_FEED = ["measuredSunDb"];

export function designUrl({ state: given, shownGHz, proposed }: Carried): string {
  const state = { ...given, ...proposed };
  const carried = document.documentElement.dataset.designParameters?.split(" ") ?? [];
  if (state.subreflector) carried.push("blockageDiameterMm");
  const kept = pick(state, (name) => carried.includes(name) && !OF_THE_OLD_FEED.includes(name));
  const frequencyGHz = shownGHz ? brief(shownGHz, 7) : state.frequencyGHz;
  return `/design?${queryOf({ ...kept, ...(frequencyGHz && { frequencyGHz }) })}`;
}
