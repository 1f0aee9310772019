// How far a design may be off before its score falls by 0.1 dB.

import { LIMITS } from "../../limits.ts";
import { firstZero, type Range } from "../../numeric/search.ts";
import { F_OVER_D } from "../../parameters/dish.ts";
import type { Antenna } from "../antenna.ts";
import { withFOverD } from "../geometry/dish.ts";
import { defocusTurns, reachOf } from "../losses/illumination.ts";
import { forManyShapes } from "../noise/surroundings.ts";
import { bandTerms, centred, scoreAt, scoreOf } from "./band.ts";
import { travelOf } from "./focusing.ts";
import { coveredShapes } from "./shapes.ts";

/** The share of a score that is left after a loss of 0.1 dB. */
export const TOLERATED = 10 ** -0.01;

/**
 * Positive within the tolerance and zero at its edge. The square root makes it nearly linear on
 * each side of a peak, so that a root finder needs few steps.
 */
function marginOf(shareLeft: number): number {
  const lost = 1 - shareLeft;
  return Math.sqrt(1 - TOLERATED) - Math.sign(lost) * Math.sqrt(Math.abs(lost));
}

/**
 * The range of f/D that costs under 0.1 dB with the position held, up to a factor of four each way.
 */
export function shapeTolerance(mounted: Antenna): Range {
  const antenna = forManyShapes(centred(mounted));
  const { fields, dish, z } = antenna;
  const score = scoreOf(antenna, dish, z);
  const start = Math.log(dish.fOverD);
  const margin = (log: number): number =>
    marginOf(log === start ? 1 : scoreOf(antenna, withFOverD(dish, Math.exp(log)), z) / score);
  const toward = (end: number): number =>
    Math.exp(firstZero(margin, start, 0.1, Math.log(end), 1e-5) ?? Math.log(end));
  const widest: Range = [Math.max(F_OVER_D[0], dish.fOverD / 4), dish.fOverD * 4];
  const [low, high] = coveredShapes(fields, dish, widest);
  return [toward(low), toward(high)];
}

/**
 * The range of positions that costs under 0.1 dB with the dish held. Null without phase, or if the
 * feed is so far out of focus that the range has no end.
 */
export function focusTolerance(mounted: Antenna): Range | null {
  const antenna = centred(mounted);
  const { fields, dish, z, meter } = antenna;
  const depth = travelOf(antenna.focusings)?.depth;
  if (depth === undefined) return null;
  for (let reach = depth / 2; reach < 100 * depth; reach *= 4) {
    const range: Range = [z - reach, z + reach];
    const turns = fields.map((field) =>
      defocusTurns({ field, dish, meter }, reachOf(field, range)),
    );
    if (turns.some((each) => each > LIMITS.phaseTurns.local)) break;
    const terms = bandTerms(antenna, dish, range);
    const score = scoreAt(antenna, terms, z);
    const margin = (at: number): number =>
      marginOf(at === z ? 1 : scoreAt(antenna, terms, at) / score);
    const step = Math.max(depth, reach / 4) / 12;
    const low = firstZero(margin, z, step, z - reach, 1e-6 * depth);
    const high = firstZero(margin, z, step, z + reach, 1e-6 * depth);
    if (low !== null && high !== null) return [low, high];
  }
  return null;
}
