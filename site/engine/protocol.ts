// What the page and its Web Worker say to each other.
import type { Picture } from "../../shared/charts/draw/figure.ts";
import type { Theme } from "../../shared/charts/draw/theme.ts";
import type { ChartName } from "../../shared/charts/names.ts";
import type { TablePreview } from "../../shared/errors.ts";
import type { CalculatorName, State } from "../lib/calculators.ts";
import type { Design } from "../lib/designs.ts";
import type { Compared, ComparisonOrder, Sheet, Studied } from "./designs/orders.ts";

export interface ChartOrder {
  name: ChartName;
  view?: State | undefined;
  width: number;
  height?: number | undefined;
  /** Its size beside a neighbour that has one too. */
  paired?: { width: number; height: number } | undefined;
  theme?: Theme;
  /** With its caption, as it is outside the site. */
  alone?: boolean;
}

export interface Fault {
  /** With parameters called what the page's fields are called. */
  message: string;
  /** With their own names, for whoever writes an embed's URL. */
  apiMessage?: string;
  parameters: readonly string[];
  table?: TablePreview | undefined;
  /** The setting that very likely answers it, and the words for its button. */
  remedy?: { changes: State; text: string } | undefined;
  /** Two files that are different feeds. */
  rivals?: [string, string] | undefined;
  isInFile?: boolean;
}

/** What the inputs leave to be found, for placeholders and sliders. */
export interface Found {
  frequenciesGHz: number[];
  shown: number;
  shape?: { fOverD: number; focalLengthM: number; depthM: number };
  focus?: { atMm: number; lowMm: number; highMm: number };
  /** What a noise figure comes to. */
  receiverK?: number | undefined;
  /** What the optimum's page or the ranking found best, as changes to the state. */
  design?: State | undefined;
}

/** The parts of a page that follow its inputs, as HTML. */
export type Regions = {
  [Name in "answer" | "peek" | "warnings" | "table" | "reading" | "ranking"]?: string | undefined;
};

export interface View {
  regions: Regions;
  /** Null for a chart that has nothing to say. */
  pictures: (Picture | null)[];
  /** A sampled pattern's cuts, to go beside how it was read. */
  cuts?: Picture | undefined;
  /** The top of the file, where a warning asks about it. */
  top?: TablePreview | undefined;
  found?: Found;
  fault?: Fault;
}

/** A built feed's drawing, and the parameters that give its metal. */
export interface Sketch {
  svg: string;
  dimensions: State;
}

export interface Jobs {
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
  csv: { order: { page: CalculatorName }; result: string };
}

export type Job = { [Kind in keyof Jobs]: { kind: Kind; order: Jobs[Kind]["order"] } }[keyof Jobs];

export type ToWorker = Job & { state: State; files: File[] };

export type Outcome<Result> = { result: Result } | { fault: Fault };

/** The worker has one job at a time. `isLoaded` says that its code and files are ready. */
export type FromWorker =
  Outcome<unknown> | { isLoaded: true } | { progress: { share: number; fileName: string } };
