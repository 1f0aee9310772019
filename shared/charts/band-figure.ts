// A figure of quantities against frequency: lines over a band, or labelled bars at one frequency.
import { inGHz } from "../answers/output/format.ts";
import type { Warning } from "../answers/warnings/codes.ts";
import { type Axis, valueText } from "./draw/axes.ts";
import { type Figure, notice } from "./draw/figure.ts";
import { drawPlot, hasValues, type Series } from "./draw/plot.ts";
import { drawWaterfall, waterfallHeight } from "./draw/waterfall.ts";

export interface Results<Result> {
  results: readonly (Result & { frequencyGHz: number })[];
  warnings: readonly Warning[];
}

export interface Line<Result> extends Omit<Series, "values"> {
  of(result: Result): number | null | undefined;
}

export interface BandChart<Result> {
  title: string;
  /** The title to use at one frequency, if `title` speaks of a band. */
  subject?: string;
  y: Axis;
  lines: Line<Result>[];
  /** The subtitle to show at one frequency. */
  finding?(result: Result): string | undefined;
  /** The notice to show if no line has any values. */
  absent?: string;
}

type Content = Pick<Figure, "description" | "legend" | "height" | "draw">;

function overBand(y: Axis, at: number[], series: Series[]): Content {
  const told = (value: number | null): string => (value === null ? "unknown" : valueText(y, value));
  const courses = series.map(({ name, values }) => {
    const ends = [0, at.length - 1].map((i) => `${told(values[i])} at ${inGHz(at[i])}`);
    return `${name}: ${ends.join(", ")}.`;
  });
  return {
    description: `${y.name} against frequency. ${courses.join(" ")}`,
    legend: series,
    draw: (canvas) => drawPlot(canvas, { x: { name: "Frequency", unit: "GHz" }, y, at, series }),
  };
}

function atOneFrequency(y: Axis, series: Series[]): Content {
  const parts = series.map(({ name, color, values: [value] }) => {
    return { name, color, value, amount: valueText(y, value ?? 0), details: [] };
  });
  const bars = { axisName: `${y.name} (${y.unit})`, least: y.least ?? 0, parts };
  return {
    description: parts.map(({ name, amount }) => `${name}: ${amount}.`).join(" "),
    legend: [],
    height: () => waterfallHeight(bars),
    draw: (canvas) => drawWaterfall(canvas, bars),
  };
}

export function bandFigure<Result>(
  { results, warnings }: Results<Result>,
  chart: BandChart<Result>,
): Figure {
  const { title, subject = title, y, lines, finding, absent = "" } = chart;
  const at = results.map(({ frequencyGHz }) => frequencyGHz);
  const valuesOf = ({ of }: Line<Result>): Series["values"] =>
    results.map((row) => of(row) ?? null);
  const series = lines.map((line) => ({ ...line, values: valuesOf(line) })).filter(hasValues);
  const rows = at.map((frequencyGHz, i) => ({
    frequencyGHz,
    ...Object.fromEntries(series.map(({ name, values }) => [`${name} (${y.unit})`, values[i]])),
  }));
  const common = { title, warnings, rows };
  if (series.length === 0) {
    return { ...common, description: absent, legend: [], draw: (canvas) => notice(canvas, absent) };
  }
  if (at.length > 1) return { ...common, ...overBand(y, at, series) };
  const headings = { title: `${subject} at ${inGHz(at[0])}`, subtitle: finding?.(results[0]) };
  return { ...common, ...headings, ...atOneFrequency(y, series) };
}
