// The part of the aperture that a solved feed hides, beyond the shadows that the losses count.
import { max } from "d3-array";
import { type Feed, isBuilt } from "../../feed/feed.ts";
import {
  type Dimensions,
  type DrawnPoint,
  drawingOf,
  equivalentDiameterOf,
  linesOf,
  sizeOf,
} from "../../feed/kinds/index.ts";
import type { Antenna } from "../antenna.ts";
import { mirrorOf } from "../hardware/subreflector.ts";
import { type Dish, dualOf, withAssumedSubreflector } from "./dish.ts";
import { equalAreaDiameter, heightOf } from "./outline.ts";

type Mounted = Pick<Antenna, "dish" | "z">;

/** Hiding this share of the aperture costs about 0.1 dB, in its bright middle or at its dim rim. */
const NOTABLE_SHARE = { inside: 0.007, atRim: 0.03 };

const cornersOf = (feed: Dimensions): DrawnPoint[] => drawingOf(feed).views.flatMap(linesOf).flat();

/** How far the focus of an offset dish is inside the beam. Negative where it is clear of it. */
export const focusInBeam = (dish: Dish): number => heightOf(dish) / 2 - dish.offset;

/** Rays between the mirrors diverge from the main focus, which enlarges the feed's shadow. */
function radiusBetweenMirrors(feed: Dimensions, { dish, z }: Mounted): number {
  const dual = dualOf(withAssumedSubreflector(dish));
  const fociApart = dual ? mirrorOf(dual).fociApart : 0;
  if (!dual || fociApart <= 0) return 0;
  const angle = max(cornersOf(feed), (corner) =>
    Math.atan2(Math.abs(corner.x), fociApart + z - corner.z),
  );
  return 2 * dual.focalLength * Math.tan((angle ?? 0) / 2);
}

function shareBeyondDisc(feed: Dimensions, mounted: Mounted): number {
  const { kind, shadow } = mounted.dish;
  const diameter = equalAreaDiameter(mounted.dish);
  // A user who gives a disc of 0 has asked for no shadow at all.
  if (shadow.disc === 0) return 0;
  const enlarged = kind === "dual" ? radiusBetweenMirrors(feed, mounted) : 0;
  const radius = Math.min(Math.max(equivalentDiameterOf(feed) / 2, enlarged), diameter / 2);
  return (radius ** 2 - shadow.disc ** 2) / (diameter / 2) ** 2;
}

/** The part of the tilted feed that reaches into the beam is taken as an ellipse. */
function shareOfOffsetBeam(feed: Dimensions, { dish, z }: Mounted): number {
  const towardBeam = (corner: DrawnPoint): number =>
    Math.abs(corner.x) * Math.cos(dish.tilt) + (corner.z - z) * Math.sin(dish.tilt);
  const reach = (max(cornersOf(feed), towardBeam) ?? 0) + focusInBeam(dish);
  const outer = sizeOf(feed).width;
  return (Math.min(reach, outer) * outer) / equalAreaDiameter(dish) ** 2;
}

/** The share of the aperture that the feed hides besides the counted shadows, or 0 if slight. */
export function uncountedShare(feed: Feed, mounted: Mounted): number {
  return isBuilt(feed) ? uncountedShareOf(feed.dimensions, mounted) : 0;
}

export function uncountedShareOf(feed: Dimensions, mounted: Mounted): number {
  const { dish } = mounted;
  const isOffset = dish.kind === "offset";
  const share = isOffset ? shareOfOffsetBeam(feed, mounted) : shareBeyondDisc(feed, mounted);
  const isAtRim = isOffset && focusInBeam(dish) < sizeOf(feed).width / 2;
  return share > NOTABLE_SHARE[isAtRim ? "atRim" : "inside"] ? share : 0;
}
