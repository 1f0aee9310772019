// A probe's match against frequency, for its chart.
import { wavenumbersOf } from "../../feed/built/feed.ts";
import { type BuiltFeed, isBuilt } from "../../feed/feed.ts";
import { feedKindOf } from "../../feed/kinds/index.ts";
import { gigahertz, SPEED_OF_LIGHT } from "../../units.ts";
import { patternOutline } from "../pattern/calculate.ts";
import type { PatternAnswer } from "../pattern/schema.ts";
import type { Request } from "../request/request.ts";
import { matchOf } from "./calculate.ts";
import type { ProbeMatch } from "./schema.ts";

export { LINE_OHMS } from "../../station/receiver.ts";

interface MatchPoint {
  frequencyGHz: number;
  match: ProbeMatch;
}

export interface MatchCurve extends Pick<PatternAnswer, "feed" | "warnings"> {
  points: MatchPoint[];
  /** Those of `points` that the request lists. */
  given: MatchPoint[];
  /** The one frequency that was given, if the curve shows a band around it. */
  markedGHz: number | null;
}

/**
 * One frequency alone does not show which way to trim, so the curve adds frequencies at these
 * relative distances on each side of it: as many pairs as the work allows, the nearest first.
 */
const OFFSETS = [0.02, 0.04, 0.06];

/** The added frequencies may take this many steps, and at most half of the work that is left. */
const MOST_STEPS = 1.5e9;

/** The curve stays this factor above the cutoff, where the match changes too fast to be drawn. */
const ABOVE_CUTOFF = 1.02;

function neighboursOf({ resources, meter }: Request, feed: BuiltFeed): MatchPoint[] {
  const { solver } = resources;
  const { dimensions } = feed;
  const givenGHz = gigahertz(feed.fields[0].frequencyHz);
  const cutoffGHz = SPEED_OF_LIGHT / feedKindOf(dimensions).band(dimensions).longest / 1e9;
  const mostSteps = Math.min(MOST_STEPS, meter.left / 2);
  for (let pairs = OFFSETS.length; solver && pairs > 0; pairs--) {
    const frequencies = OFFSETS.slice(0, pairs)
      .flatMap((offset) => [1 - offset, 1 + offset])
      .map((ratio) => gigahertz(1e9 * ratio * givenGHz))
      .filter((each) => each > ABOVE_CUTOFF * cutoffGHz);
    const wavenumbers = wavenumbersOf(frequencies);
    if (!solver.areImpedancesWithin(dimensions, wavenumbers, mostSteps)) continue;
    const matches = solver.impedances(dimensions, wavenumbers, meter).map(matchOf);
    return frequencies.map((frequencyGHz, n) => ({ frequencyGHz, match: matches[n] }));
  }
  return [];
}

/** Null for a feed without a probe. */
export function matchCurve(request: Request): MatchCurve | null {
  const own = request.feed();
  if (!isBuilt(own) || !own.impedances) return null;
  const { feed, results, warnings } = patternOutline(request);
  const given = results.flatMap(({ frequencyGHz, match }) =>
    match ? { frequencyGHz, match } : [],
  );
  const neighbours = given.length === 1 ? neighboursOf(request, own) : [];
  const points = [...given, ...neighbours].sort((a, b) => a.frequencyGHz - b.frequencyGHz);
  const markedGHz = neighbours.length > 0 ? given[0].frequencyGHz : null;
  return { points, given, markedGHz, feed, warnings };
}
