// What /compare and /report ask of a worker, and get back.
import type { Contender } from "../../../shared/answers/compare/caveats.ts";
import type { PatternRow } from "../../../shared/answers/pattern/schema.ts";
import type { Frame, Picture } from "../../../shared/charts/draw/figure.ts";
import type { Design } from "../../lib/designs.ts";

/** One design, worked out. It is plain data, since each set of files has a worker of its own. */
export interface Studied extends Contender {
  cuts: PatternRow["cuts"];
  /** How its files were read. */
  reading: string;
  /** Its side view, for a sheet. */
  drawing: string;
}

export interface ComparisonOrder {
  designs: Design[];
  /** Empty while any design is at fault. */
  studied: Studied[];
  /** Charts go two to a row, after one alone if their number is odd. */
  frames: Record<"whole" | "half", Frame>;
}

export interface Compared {
  /** What tells each design from the others, in a few words. */
  titles: string[];
  /** HTML. */
  regions: {
    [Name in "differences" | "answer" | "peek" | "warnings" | "figures" | "mounting"]?: string;
  };
  pictures: Picture[];
  /** The frequencies at which the designs are judged, and the index of the one shown. */
  band?: { frequenciesGHz: number[]; shown: number };
}

export interface Sheet {
  title: string;
  html: string;
}
