// The feed solver's interface, kept apart so that importing it does not bundle the solver.

import type { Meter } from "../../limits.ts";
import type { Complex } from "../../numeric/complex.ts";
import type { FeedName } from "../../parameters/feed-names.ts";
import type { Radiation } from "../../pattern/solved.ts";
import type { Dimensions } from "../kinds/index.ts";

/** Receives the share of a solution that is done, up to 1. */
export type OnProgress = (share: number) => void;

export interface FeedSolution {
  radiation: Radiation;
  /** At the foot of the probe, in ohms. Null if no probe was solved. */
  impedance: Complex | null;
}

/** One of the two methods of moments: for round metal, or for metal of any shape. */
export interface Method {
  name: string;
  /** The work that `solve` takes, in the steps of `Meter`. */
  steps(feed: Dimensions, wavenumber: number, fineness?: number): number;
  solve(
    feed: Dimensions,
    wavenumber: number,
    onProgress?: OnProgress,
    fineness?: number,
  ): FeedSolution;
}

interface CachedSolution extends FeedSolution {
  steps: number;
  /** The meters of the requests that have counted those steps already. */
  countedBy: WeakSet<object>;
}

/** The latest solutions, kept between requests so that changing the dish needs no new one. */
export type SolutionCache = Map<string, CachedSolution>;

/** All the work of a call is counted before any of it is done. */
export interface FeedSolver {
  /** The feed's pattern at each wavenumber. */
  radiate(feed: Dimensions, wavenumbers: readonly number[], meter: Meter): Radiation[];
  /** The impedance of the feed's probe at each wavenumber. */
  impedances(feed: Dimensions, wavenumbers: readonly number[], meter: Meter): Complex[];
  /** Whether `radiate` would take at most this many steps. */
  isWithin(feed: Dimensions, wavenumbers: readonly number[], mostSteps: number): boolean;
  /** The same for `impedances`. */
  areImpedancesWithin(feed: Dimensions, wavenumbers: readonly number[], most: number): boolean;
  /**
   * A solver for one search, with a mesh this many times as fine. It has a cache of its own, and
   * counts each solution once, whichever meter asks for it.
   */
  forSearch(fineness: number): FeedSolver;
}

/** What only some built feeds need, and so is loaded on demand. */
export interface BuiltFeedCode {
  /** A named feed at its design frequency does not need it. */
  solver?: FeedSolver;
  /** The patterns of the round named feeds. */
  roundFeeds?: (name: FeedName) => Radiation;
  /** The patterns of the named feeds that are always circular. */
  circularFeeds?: (name: FeedName) => Radiation;
}
