// The antenna from the side, as points in metres from the main dish's vertex.
import { extent } from "d3-array";
import { isBuilt } from "../../feed/feed.ts";

import { type DrawnPoint, drawingOf, linesOf } from "../../feed/kinds/index.ts";
import {
  isRoundAndCentred,
  rimAngles,
  type Section,
  type SectionPoint,
  sectionOf,
} from "../../reflector/index.ts";

import { degrees, radians } from "../../units.ts";
import { losses } from "../losses/calculate.ts";
import { patternRow } from "../pattern/calculate.ts";
import { type Level, litCut } from "../pattern/lit-cut.ts";
import type { FeedCut } from "../pattern/schema.ts";
import type { Request } from "../request/request.ts";
import { antennaOf } from "./antenna.ts";

export type { SectionPoint };

export interface SideView extends Section {
  /** The feed's reference point (z = 0). Null if the pattern has no phase. */
  origin: SectionPoint | null;
  /** The two ends of the phase centre's travel over the band. Empty without phase. */
  travel: SectionPoint[];
  /** A built feed's outline. */
  metal: SectionPoint[][];
  /** The feed's cut as a polar plot in dB about its phase centre, and the parts that spill. */
  beam: SectionPoint[];
  spilt: SectionPoint[][];
}

/** The range of the polar plot, which is wide enough to show the spillover. */
const BEAM_RANGE_DB = 30;

/**
 * The number of right angles between the feed's E-plane and the plane of the drawing. A round,
 * centred dish is always drawn in the E-plane.
 */
function quarterTurnsOf(request: Request): number {
  const slantDeg = degrees(request.feed().polarization.angle);
  return isRoundAndCentred(antennaOf(request).dish) ? 0 : (Math.round(slantDeg / 90) + 4) % 4;
}

/** A solved feed's cross-section that is nearest to the plane of the view. */
function metalInView(request: Request): DrawnPoint[][] {
  const feed = request.feed();
  if (!isBuilt(feed)) return [];
  const [ePlane, hPlane = ePlane] = drawingOf(feed.dimensions).views;
  return linesOf(quarterTurnsOf(request) % 2 === 0 ? ePlane : hPlane);
}

/**
 * The feed's cut that is nearest to the plane of the drawing, from the dish's bottom to its top.
 */
function cutInView(request: Request, n: number): Pick<FeedCut, "angleDeg" | "levelDb"> {
  const { e, h } = patternRow(request, n).cuts;
  const quarters = quarterTurnsOf(request);
  const { angleDeg, levelDb } = quarters % 2 === 0 ? e : h;
  const isReversed = quarters === 1 || quarters === 2;
  return { angleDeg, levelDb: isReversed ? levelDb.toReversed() : levelDb };
}

/** The side view, with the feed's pattern at the nth frequency. */
export function sideView(request: Request, n: number): SideView {
  const { dish, feed, results } = losses(request);
  const section = sectionOf(antennaOf(request).dish);
  const { focus, aim } = section;
  const toAim = Math.hypot(aim.out - focus.out, aim.up - focus.up);
  const ahead = { out: (aim.out - focus.out) / toAim, up: (aim.up - focus.up) / toAim };
  const zAtFocus = (feed.focusAtMm ?? 0) / 1e3;
  /** Converts from the feed's axes: z along the feed, and x toward the top of the dish. */
  const onFeed = (z: number, x = 0): SectionPoint => ({
    out: focus.out + (z - zAtFocus) * ahead.out + x * ahead.up,
    up: focus.up + (z - zAtFocus) * ahead.up - x * ahead.out,
  });

  const centreMm = results[n].phaseCenterMm.best;
  const centre = centreMm === null ? zAtFocus : centreMm / 1e3;
  const longest = section.mirror ? 0.85 * toAim : 0.6 * focus.out;
  const onBeam = ({ angleDeg, levelDb }: Level): SectionPoint => {
    const length = longest * Math.max(0, 1 + levelDb / BEAM_RANGE_DB);
    const angle = radians(angleDeg);
    return onFeed(centre + length * Math.cos(angle), length * Math.sin(angle));
  };
  const { near, far } = rimAngles(antennaOf(request).dish);
  const middleDeg = degrees((near + far) / 2) - dish.feedTiltDeg;
  const { caught, spilt } = litCut(cutInView(request, n), dish.halfAngleDeg, middleDeg);

  const travelMm = extent(results, (row) => row.phaseCenterMm.best);
  return {
    ...section,
    origin: feed.focusAtMm === null ? null : onFeed(0),
    travel: travelMm.flatMap((zMm) => (zMm === undefined ? [] : onFeed(zMm / 1e3))),
    metal: metalInView(request).map((points) => points.map(({ x, z }) => onFeed(z, x))),
    beam: [...spilt[0], ...caught, ...spilt[1]].map(onBeam),
    spilt: spilt.map((side) => [onFeed(centre), ...side.map(onBeam)]),
  };
}
