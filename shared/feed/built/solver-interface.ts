// The feed solver's interface, kept apart so that importing it does not bundle the solver.
import type { Meter } from "../../limits.ts";
import type { Radiation } from "../../pattern/solved.ts";
import type { Dimensions } from "../kinds/index.ts";

interface CachedSolution {
  radiation: Radiation;
  /** The work that it took, in the steps of `Meter`. */
  steps: number;
  /** The meters of the requests that have counted those steps already. */
  countedBy: WeakSet<Meter>;
}

/** The latest solutions, kept between requests so that changing the dish needs no new one. */
export type SolutionCache = Map<string, CachedSolution>;

export interface FeedSolver {
  /** The feed's pattern at each wavenumber. All the work is counted before any is done. */
  radiate(feed: Dimensions, wavenumbers: readonly number[], meter: Meter): Radiation[];
  /** Whether `radiate` would take at most this many steps. */
  isWithin(feed: Dimensions, wavenumbers: readonly number[], mostSteps: number): boolean;
}
