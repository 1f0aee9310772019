// The data that /compare and /report send to a worker, and the data that they get back.
import type { Contender } from "../../../shared/answers/compare/caveats.ts";
import type { PatternRow } from "../../../shared/answers/pattern/schema.ts";
import type { Frame, Picture } from "../../../shared/charts/draw/figure.ts";
import type { Design } from "../../lib/designs.ts";

/** One design's results. They are plain data, because they are passed between workers. */
export interface Studied extends Contender {
  cuts: PatternRow["cuts"];
  /** A sentence on how the design's files were read. */
  reading: string;
  /** The design's side view as SVG, for a report. */
  drawing: string;
}

export interface ComparisonOrder {
  designs: Design[];
  /** Empty while any of the designs has an error. */
  studied: Studied[];
  /** Two charts share a row. If their number is odd, the first has a whole row. */
  frames: Record<"whole" | "half", Frame>;
}

export interface Compared {
  /** A short title for each design. */
  titles: string[];
  /** The parts of the page, as HTML. */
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
