// The messages between the page and its Web Worker.
import type { Picture } from "../../shared/charts/draw/figure.ts";
import type { Theme } from "../../shared/charts/draw/theme.ts";
import type { ChartName } from "../../shared/charts/names.ts";
import type { TablePreview } from "../../shared/errors.ts";
import type { Message } from "../../shared/message.ts";
import type { CalculatorName, State } from "../lib/calculators.ts";
import type { Design } from "../lib/designs.ts";
import type { Compared, ComparisonOrder, Sheet, Studied } from "./designs/orders.ts";
import type { BestSoFar, FeedDesignJobs } from "./feed-design/orders.ts";

/** A chart to draw. */
export interface ChartOrder {
  name: ChartName;
  /** Parameters that apply to this chart only. */
  view?: State | undefined;
  width: number;
  height?: number | undefined;
  /** The chart's size if it shares its row. Both charts of a row must have this. */
  paired?: { width: number; height: number } | undefined;
  theme?: Theme;
  /** Whether the chart is shown outside the site, where it needs a caption with its inputs. */
  alone?: boolean;
}

/** An error, ready to be shown. */
export interface Fault {
  /** The text in the form's words, with each parameter called by its field's label. */
  message: string;
  /** The core's message with its parameters as data. An iframe shows this, as it has no form. */
  original?: Message;
  parameters: readonly string[];
  table?: TablePreview | undefined;
  /** The change that probably removes the error, and the text of its button. */
  remedy?: { changes: State; text: string } | undefined;
  /** The names of two files that turned out to be different feeds. */
  rivals?: [string, string] | undefined;
  isInFile?: boolean;
}

/** Values that follow from the inputs. Empty fields and sliders show them. */
export interface Found {
  frequenciesGHz: number[];
  shown: number;
  shape?: { fOverD: number; focalLengthM: number; depthM: number };
  focus?: { atMm: number; lowMm: number; highMm: number };
  /** The receiver's noise temperature, also when a noise figure was given. */
  receiverK?: number | undefined;
  /** The best design that the optimum's page or the ranking found, as changes to the state. */
  design?: State | undefined;
  /** The values that were proposed for a subreflector's empty fields. */
  proposed?: State | undefined;
}

/** The parts of a page that follow its inputs, as HTML. */
export type Regions = {
  [Name in AnswerRegion | "table" | "reading" | "league" | "ranking"]?: string | undefined;
};

/** `more` is the folded part of the answer. */
type AnswerRegion = "answer" | "more" | "drawing" | "peek" | "warnings";

export interface View {
  regions: Regions;
  /** Null for a chart that is left out, because it would show nothing for these inputs. */
  pictures: (Picture | null)[];
  /** The cuts of a pattern from a file, which are shown beside the note on how it was read. */
  cuts?: Picture | undefined;
  /** The first rows of the file, if a warning asks a question about it. */
  top?: TablePreview | undefined;
  found?: Found;
  fault?: Fault;
}

/** A built feed's drawing, and its dimensions as parameters. */
export interface Sketch {
  svg: string;
  dimensions: State;
}

export interface Jobs extends FeedDesignJobs {
  view: { order: { page: CalculatorName; charts: ChartOrder[] }; result: View };
  frame: { order: ChartOrder; result: View };
  sketch: { order: { width: number }; result: Sketch };
  fullWaveTime: { order: object; result: string };
  fullWave: {
    order: { chart: ChartOrder; download: ChartOrder };
    result: { text: string; picture: Picture; download: Picture & { csv: string } };
  };
  advice: { order: { page: CalculatorName }; result: string };
  download: { order: ChartOrder; result: Picture & { csv: string } };
  study: {
    order: { isDrawn?: boolean };
    result: Studied & Pick<View, "top"> & { found: Found };
  };
  compare: { order: ComparisonOrder; result: Compared };
  designSheet: { order: Design; result: Sheet };
  comparisonSheet: { order: Omit<ComparisonOrder, "frames">; result: Sheet };
  cut: { order: object; result: string };
  lesson: {
    order: { edgeTaperDb: number; width: number };
    /** As HTML. */
    result: Record<"figures" | "verdict" | "beam" | "curves", string>;
  };
  csv: { order: { page: CalculatorName }; result: string };
}

export type Job = { [Kind in keyof Jobs]: { kind: Kind; order: Jobs[Kind]["order"] } }[keyof Jobs];

export type ToWorker = Job & { state: State; files: File[] };

export type Outcome<Result> = { result: Result } | { fault: Fault };

/** The worker has one job at a time. `isLoaded` says that its code and files are ready. */
export type FromWorker =
  | Outcome<unknown>
  | { isLoaded: true }
  | { best: BestSoFar }
  | { progress: { share: number; fileName: string } };
