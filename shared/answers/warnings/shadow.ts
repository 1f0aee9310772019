// A feed that stands in the beam, where the losses do not count it.
import { outerDiameterOf } from "../../feed/built/outline.ts";
import { type BuiltFeed, type Feed, isBuilt } from "../../feed/feed.ts";
import type { Antenna, Dish } from "../../reflector/index.ts";
import { focusInBeam, uncountedShare } from "../../reflector/index.ts";
import { brief } from "../../units.ts";
import { percent } from "../output/format.ts";
import type { Warning } from "./codes.ts";

/** With the focus this share of the diameter inside an offset beam, a feed of any size is in it. */
const WELL_INSIDE = 0.1;

const TOO_HIGH = "That is not counted, so expect less gain than shown.";

function unsizedMessage(dish: Dish): string | null {
  if (dish.kind !== "offset" || focusInBeam(dish) <= WELL_INSIDE * dish.diameter) return null;
  const inside = `${brief(focusInBeam(dish), 3)} m`;
  return (
    `The dish is offset by less than its radius, so the feed stands ${inside} ` +
    `inside the beam and shades it. ${TOO_HIGH} If the feed is really at the bottom rim or ` +
    "below, check the dish's measurements: the offset is to the aperture's centre."
  );
}

function builtMessage(feed: BuiltFeed, antenna: Antenna): string | null {
  const share = uncountedShare(feed, antenna);
  if (share === 0) return null;
  const { kind } = antenna.dish;
  const sized = `The feed, ${brief(1e3 * outerDiameterOf(feed.dimensions), 3)} mm across,`;
  if (kind === "offset") {
    const hides = `reaches into the beam and hides about ${percent(share)} of the aperture`;
    return `${sized} ${hides}. ${TOO_HIGH} A smaller feed or a larger offset would clear it.`;
  }
  const hides = `hides ${percent(share)} more of the aperture than`;
  if (kind === "dual") {
    return (
      `${sized} stands in the rays between the mirrors, and ${hides} the subreflector does. ` +
      `${TOO_HIGH} A larger subreflector would clear it, and a full-wave solution counts it.`
    );
  }
  const fix = "Leave out blockageDiameterMm to have the feed's own shadow.";
  return `${sized} ${hides} the disc that is given. ${TOO_HIGH} ${fix}`;
}

export function shadowWarnings(feed: Feed, antenna: Antenna): Warning[] {
  const message = isBuilt(feed) ? builtMessage(feed, antenna) : unsizedMessage(antenna.dish);
  return message ? [{ code: "uncounted-shadow", message }] : [];
}
