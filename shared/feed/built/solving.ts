// What the solver is to those who do not load it.
import type { Meter } from "../../limits.ts";
import type { Radiation } from "../../pattern/solved.ts";
import type { Dimensions } from "./outline.ts";

interface Solved {
  radiation: Radiation;
  steps: number;
  /** The requests that have counted its steps already. */
  paidBy: WeakSet<Meter>;
}

/** The latest solves, which a door keeps so that another dish costs no new one. */
export type Solves = Map<string, Solved>;

export interface Solving {
  /** The feed's pattern at each wavenumber. All the work is counted before any is done. */
  radiate(feed: Dimensions, wavenumbers: readonly number[], meter: Meter): Radiation[];
  /** Whether that takes at most so many steps. */
  isWithin(feed: Dimensions, wavenumbers: readonly number[], most: number): boolean;
}
