// Warns of a feed that casts a shadow which the losses do not count, or is too big for its dish.

import { type BuiltFeed, type Feed, isBuilt } from "../../feed/feed.ts";
import { sizeOf } from "../../feed/kinds/index.ts";
import { type Message, say } from "../../message.ts";
import { nameOf } from "../../parameters/mention.ts";
import type { Antenna, Dish } from "../../reflector/index.ts";
import { excessOf, focusInBeam, uncountedShare, WIDEST_FEED_SHARE } from "../../reflector/index.ts";
import { brief } from "../../units.ts";
import { describeSize } from "../antenna/describe.ts";
import { feedSizeText } from "../antenna/words.ts";
import { percent } from "../output/format.ts";
import type { Warning } from "./codes.ts";

/** If the focus is this share of the diameter inside an offset beam, any feed shades the dish. */
const WELL_INSIDE = 0.1;

const NOT_COUNTED = "That shadow is not counted, so expect less gain than shown.";

function unknownSizeMessage(dish: Dish): Message | null {
  if (dish.kind !== "offset" || focusInBeam(dish) <= WELL_INSIDE * dish.diameter) return null;
  return say`The dish is offset by less than its radius, so the feed stands
    ${brief(focusInBeam(dish), 3)} m inside the beam and shades the dish. ${NOT_COUNTED} If the feed
    is really at the bottom rim or below it, check the dish's measurements: the offset is measured
    to the centre of the aperture.`;
}

function builtMessage(feed: BuiltFeed, antenna: Antenna): Message | null {
  const share = uncountedShare(feed, antenna);
  if (share === 0) return null;
  const { kind } = antenna.dish;
  const theFeed = `The feed, ${brief(1e3 * sizeOf(feed.dimensions).width, 3)} mm across,`;
  if (kind === "offset") {
    return say`${theFeed} reaches into the beam and hides about ${percent(share)} of the aperture.
      ${NOT_COUNTED} A smaller feed or a larger offset would avoid it.`;
  }
  const hidesMore = `hides ${percent(share)} more of the aperture than`;
  if (kind === "dual") {
    return say`${theFeed} stands in the rays between the mirrors, and ${hidesMore} the subreflector
      does. ${NOT_COUNTED} A larger subreflector would avoid it, and a full-wave solution counts
      it.`;
  }
  return say`${theFeed} ${hidesMore} the shadow that is given. ${NOT_COUNTED} Leave out
    ${nameOf("blockageDiameterMm")} to use the feed's own shadow.`;
}

export function shadowWarnings(feed: Feed, antenna: Antenna): Warning[] {
  const said = isBuilt(feed) ? builtMessage(feed, antenna) : unknownSizeMessage(antenna.dish);
  return said ? [{ code: "uncounted-shadow", ...said }] : [];
}

export function bulkyWarnings(feed: Feed, antenna: Antenna): Warning[] {
  const excess = isBuilt(feed) && excessOf(feed.dimensions, antenna);
  if (!excess) return [];
  const most = `${brief(1e3 * excess.most, 3)} mm`;
  const tooBig =
    excess.measure === "width"
      ? `It is wider than ${most}, which is ${percent(WIDEST_FEED_SHARE)} of the dish`
      : `It is longer than its distance from the dish, which is ${most}`;
  const said = say`The feed is ${feedSizeText(describeSize(feed.dimensions))}, which is too big for
    this dish. ${tooBig}. It would be hard to mount, and the real gain would probably be lower than
    shown. Choose a smaller feed.`;
  return [{ code: "bulky-feed", ...said }];
}
