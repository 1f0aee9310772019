// Advice to add a choke ring to the user's plain cylindrical feed (a can).
import { greatest } from "d3-array";
import { dimensionsOf } from "../../../feed/built/dimensions.ts";
import { namedRings } from "../../../feed/built/named.ts";
import { feedKindOf } from "../../../feed/kinds/index.ts";
import { isBuiltKind } from "../../../parameters/feed-names.ts";

import { parseBareAperture, shorterSideOf, WIDEST_FEED_SHARE } from "../../../reflector/index.ts";

import { isInTheBeam } from "../../antenna/own-shadow.ts";
import { frequenciesGHz } from "../../request/given.ts";
import type { Request } from "../../request/request.ts";
import { type Adviser, buildable, changed, type Idea, scoreFor, without } from "../trial.ts";

/**
 * A ring must be this much wider than the can, or the groove between them is too narrow to work.
 */
const LEAST_RING_RATIO = 1.1;

/** The ring's floor stays within this share of the can's length, so that it fits after rounding. */
const FURTHEST_FLOOR = 0.99;

/** The named rings that fit, if the feed is a plain can of given dimensions at one frequency. */
export function ringsFor(request: Request): Idea[] {
  const { parameters } = request;
  const feed = isBuiltKind(parameters.feed) ? dimensionsOf(parameters) : null;
  const can = feed && feedKindOf(feed).bareCan?.(feed);
  const [frequencyGHz, ...others] = frequenciesGHz(request);
  if (!can || others.length > 0) return [];
  const aperture = parseBareAperture(parameters);
  return namedRings(frequencyGHz).flatMap(({ diameters, depth, setback }): Idea[] => {
    const outer = diameters[0] + 2 * can.wall;
    const isWideEnough = diameters[0] > LEAST_RING_RATIO * (can.bore + 2 * can.wall);
    const fitsTheCan = isWideEnough && depth + setback < FURTHEST_FLOOR * can.length;
    const isBulky = outer > WIDEST_FEED_SHARE * shorterSideOf(aperture);
    if (!fitsTheCan || isBulky) return [];
    const chokeDiameterMm = buildable(1e3 * diameters[0]);
    const chokeDepthMm = buildable(1e3 * depth);
    const chokeSetbackMm = buildable(1e3 * setback);
    // A given shadow that is narrower than the ring must go, or the ring's would not be counted.
    const isCovered = isInTheBeam(aperture) && (parameters.blockageDiameterMm ?? 0) <= 1e3 * outer;
    const shadow = isCovered ? without(request, "blockageDiameterMm") : {};
    const change = { chokeDiameterMm, chokeDepthMm, chokeSetbackMm, ...shadow };
    const detail =
      `It is ${chokeDiameterMm} mm across and ${chokeDepthMm} mm deep, with its rim ` +
      `${chokeSetbackMm} mm behind the mouth.`;
    const subject = "A choke ring round this can";
    return [{ code: "choke-ring", needs: "part", change, subject, detail }];
  });
}

export const chokeRing: Adviser = (request, objective) => {
  const scoreOf = ({ change }: Idea): number => scoreFor(changed(request, change), objective);
  const best = greatest(ringsFor(request), scoreOf);
  return best ? [best] : [];
};
