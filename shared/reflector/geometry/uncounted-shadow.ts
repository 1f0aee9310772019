// Where a solved feed stands in the beam, and the losses do not count it.
import { max } from "d3-array";
import { type Dimensions, outerDiameterOf, outlineOf } from "../../feed/built/outline.ts";
import { type Feed, isBuilt } from "../../feed/feed.ts";
import type { Point } from "../../solver/revolution/index.ts";
import type { Antenna } from "../antenna.ts";
import { mirrorOf } from "../hardware/subreflector.ts";
import { type Dish, dualOf, withAssumedSubreflector } from "./dish.ts";

type Mounted = Pick<Antenna, "dish" | "z">;

/** The shares of the aperture that cost about 0.1 dB: in its bright middle, and at its dim rim. */
const NOTABLE_SHARE = { inside: 0.007, atRim: 0.03 };

const cornersOf = (feed: Dimensions): Point[] => outlineOf(feed).flatMap(({ points }) => points);

/** How far the focus of an offset dish is inside the beam. Negative where it is clear of it. */
export const focusInBeam = ({ diameter, offset }: Dish): number => diameter / 2 - offset;

/** Between the mirrors the rays fan out from the main focus, and so does the feed's shadow. */
function radiusBetweenMirrors(feed: Dimensions, { dish, z }: Mounted): number {
  const dual = dualOf(withAssumedSubreflector(dish));
  const fociApart = dual ? mirrorOf(dual).fociApart : 0;
  if (!dual || fociApart <= 0) return 0;
  const angle = max(cornersOf(feed), (corner) => Math.atan2(corner.rho, fociApart + z - corner.z));
  return 2 * dual.focalLength * Math.tan((angle ?? 0) / 2);
}

function shareBeyondDisc(feed: Dimensions, mounted: Mounted): number {
  const { diameter, kind, shadow } = mounted.dish;
  // A disc of 0 asks for no shadow at all.
  if (shadow.disc === 0) return 0;
  const fanned = kind === "dual" ? radiusBetweenMirrors(feed, mounted) : 0;
  const radius = Math.min(Math.max(outerDiameterOf(feed) / 2, fanned), diameter / 2);
  return (radius ** 2 - shadow.disc ** 2) / (diameter / 2) ** 2;
}

/** The part of the tilted feed that reaches into the beam is taken as an ellipse. */
function shareOfOffsetBeam(feed: Dimensions, { dish, z }: Mounted): number {
  const towardBeam = (corner: Point): number =>
    corner.rho * Math.cos(dish.tilt) + (corner.z - z) * Math.sin(dish.tilt);
  const reach = (max(cornersOf(feed), towardBeam) ?? 0) + focusInBeam(dish);
  const outer = outerDiameterOf(feed);
  return (Math.min(reach, outer) * outer) / dish.diameter ** 2;
}

/** The share of the aperture that the feed hides besides the counted shadows, or 0 if slight. */
export function uncountedShare(feed: Feed, mounted: Mounted): number {
  return isBuilt(feed) ? uncountedShareOf(feed.dimensions, mounted) : 0;
}

export function uncountedShareOf(feed: Dimensions, mounted: Mounted): number {
  const { dish } = mounted;
  const isOffset = dish.kind === "offset";
  const share = isOffset ? shareOfOffsetBeam(feed, mounted) : shareBeyondDisc(feed, mounted);
  const isAtRim = isOffset && focusInBeam(dish) < outerDiameterOf(feed) / 2;
  return share > NOTABLE_SHARE[isAtRim ? "atRim" : "inside"] ? share : 0;
}
