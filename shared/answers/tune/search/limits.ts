// The limits that keep a tuned feed buildable. They are all checked without the solver.
import { sum } from "d3-array";
import { InputError } from "../../../errors.ts";
import {
  type Dimensions,
  enclosingDiameterOf,
  feedKindOf,
  resized,
  sizeOf,
  workshopNamed,
} from "../../../feed/kinds/index.ts";
import { lastAllowed } from "../../../numeric/peaks/index.ts";
import type { Range } from "../../../numeric/search.ts";
import { type Design, designAt, feedOf, pointOf, type Variable, valueIn } from "./variables.ts";

/** A waveguide stays this factor above its cutoff, near which its match changes very fast. */
const ABOVE_CUTOFF = 1.05;

/** Separate pieces of metal stay this many wavelengths apart. */
const LEAST_GAP = 1 / 20;

/** Lengths that differ by less than this factor are equal but for rounding. */
const ROUNDING = 1 + 1e-12;

/** The space that a feed must fit in, in mm. Each is infinite where there is no limit. */
export interface Room {
  diameter: number;
  length: number;
  /** A wider feed is bulky on this dish. */
  width: number;
}

export interface Limits {
  /** The shortest and the longest wavelength of the band, in mm. */
  wavelengths: Range;
  room: Room;
  /** The feed as it was given, in mm. A limit that it breaks is eased to what it has. */
  given: Dimensions;
}

/** In mm, or null for a design that cannot be built. */
export function builtOrNull(design: Design): Dimensions | null {
  try {
    return feedOf(design);
  } catch (error) {
    if (error instanceof InputError) return null;
    throw error;
  }
}

/** Whether the feed works in its proper mode over the band. */
function keepsItsMode(feed: Dimensions, { wavelengths, given }: Limits): boolean {
  const kind = feedKindOf(feed);
  const own = kind.band(feed);
  const before = kind.band(given);
  const margin = kind.checkFrequency ? ABOVE_CUTOFF : 1;
  return (
    own.longest * ROUNDING >= Math.min(margin * wavelengths[1], before.longest) &&
    own.shortest <= ROUNDING * Math.max(wavelengths[0], before.shortest)
  );
}

function cautionsOf(feed: Dimensions, wavelengths: Range): string[] {
  const inMetres = resized(feed, (length) => length / 1e3);
  const cautions = feedKindOf(feed).cautions(inMetres);
  const holding = cautions.filter(({ holds }) => wavelengths.some((each) => holds(each / 1e3)));
  return holding.map(({ code }) => code);
}

function keepsItsGaps(feed: Dimensions, { wavelengths, given }: Limits): boolean {
  const workshop = workshopNamed(feed.kind);
  const before = workshop.gaps(given);
  const least = (n: number): number => Math.min(LEAST_GAP * wavelengths[1], before[n]);
  return workshop.gaps(feed).every((gap, n) => gap * ROUNDING >= least(n));
}

function isSound(feed: Dimensions, limits: Limits): boolean {
  if (!keepsItsMode(feed, limits) || !keepsItsGaps(feed, limits)) return false;
  const cautions = cautionsOf(feed, limits.wavelengths);
  return cautions.every((code) => cautionsOf(limits.given, limits.wavelengths).includes(code));
}

/** The feed's own sizes, to compare with the `Room` that it must fit in. */
export const roomNeeded = (feed: Dimensions): Room => ({
  diameter: enclosingDiameterOf(feed),
  length: sizeOf(feed).length,
  width: sizeOf(feed).width,
});

export const MEASURES = ["diameter", "length", "width"] as const;

/**
 * The share by which a design is too big. It is 0 if the design is within every limit, and ∞ if the
 * design cannot be built or would not work.
 */
export function oversize(design: Design, limits: Limits): number {
  const feed = builtOrNull(design);
  if (!feed || !isSound(feed, limits)) return Number.POSITIVE_INFINITY;
  const needed = roomNeeded(feed);
  return sum(MEASURES, (each) => Math.max(0, needed[each] / limits.room[each] - ROUNDING));
}

export const isAllowed = (design: Design, limits: Limits): boolean =>
  oversize(design, limits) === 0;

/** The variable without the part of its range in which the feed leaves its proper mode. */
export function narrowed(design: Design, variable: Variable, limits: Limits): Variable {
  const allows = (point: readonly number[]): boolean => {
    const feed = builtOrNull(designAt(design, [variable], point));
    return !feed || keepsItsMode(feed, limits);
  };
  const endToward = (share: number): number => {
    const point = lastAllowed(allows, pointOf(design, [variable]), [share]);
    return valueIn(designAt(design, [variable], point), variable);
  };
  return { ...variable, range: [endToward(0), endToward(1)] };
}
