// What the pages "Design a feed" and "Build sheet" ask of their Web Worker, and what they get.
import type { BeamPolarization } from "../../../shared/answers/tune/proposals.ts";
import type { Design } from "../../../shared/answers/tune/search/variables.ts";
import type { SheetSettings } from "../../../shared/answers/tune/sheet/sheet.ts";
import type { DimensionName } from "../../../shared/parameters/built.ts";
import type { State } from "../../lib/calculators.ts";
import type { Sheet } from "../designs/orders.ts";

/** A named feed to tune. */
export interface Candidate {
  title: string;
  /** The parameters for `tune`. */
  state: State;
  held: DimensionName[];
  isComplete: boolean;
}

/** The best design of a search so far. */
export interface BestSoFar {
  share: number;
  dimensions: Design;
  /** Its drawing and its gain. */
  html: string;
}

export interface TunedCard {
  html: string;
  /** The objective in dB, to rank the cards by. */
  scoreDb: number;
  isComplete: boolean;
}

export interface FeedDesignJobs {
  candidates: { order: { beam: BeamPolarization }; result: Candidate[] };
  tuneFeed: { order: { candidate: Candidate; found?: Design | undefined }; result: TunedCard };
  buildSheet: { order: SheetSettings & { title: string | undefined }; result: Sheet };
}
