// The charts against frequency: the paper's Figs. 5 to 8, the beamwidth and the shadows' cost.

import { antennaOf } from "../answers/antenna.ts";
import { type BlockagePoint, blockageCurve } from "../answers/curves.ts";
import { inGHz, inMm, topGHzOf } from "../answers/format.ts";
import { givenRimDeg, givesDish } from "../answers/given.ts";
import { LOSS_KEYS, LOSS_NAMES } from "../answers/loss-names.ts";
import { losses } from "../answers/losses.ts";
import { patternOutline } from "../answers/pattern.ts";
import type { Ledger, LossesRow, PatternAnswer } from "../answers/schema.ts";
import { antennaWarnings } from "../answers/warnings/antenna.ts";
import type { Warning } from "../answers/warnings/codes.ts";
import { PLANES } from "../planes.ts";
import type { Maker } from "./chart.ts";
import { type Axis, valueText } from "./draw/axes.ts";
import { type Figure, notice } from "./draw/figure.ts";
import { PLANE_KEYS } from "./draw/legend.ts";
import { drawPlot, hasValues, type Series } from "./draw/plot.ts";

type Results<Result> = {
  results: readonly (Result & { frequencyGHz: number })[];
  warnings: readonly Warning[];
};
type Line<Result> = Omit<Series, "values"> & { of(result: Result): number | null | undefined };

/** `absent` says why there may be nothing to draw. */
function bandFigure<Result>(
  title: string,
  y: Axis,
  { results, warnings }: Results<Result>,
  lines: Line<Result>[],
  absent = "",
): Figure {
  const at = results.map(({ frequencyGHz }) => frequencyGHz);
  const valuesOf = ({ of }: Line<Result>): Series["values"] =>
    results.map((row) => of(row) ?? null);
  const series = lines.map((line) => ({ ...line, values: valuesOf(line) })).filter(hasValues);
  const ends = [...new Set([0, at.length - 1])];
  const told = (value: number | null): string => (value === null ? "unknown" : valueText(y, value));
  const courses = series.map(({ name, values }) => {
    const course = ends.map((i) => `${told(values[i])} at ${inGHz(at[i])}`);
    return `${name}: ${course.join(", ")}.`;
  });
  return {
    title,
    description: series.length > 0 ? `${y.name} against frequency. ${courses.join(" ")}` : absent,
    legend: series,
    warnings,
    rows: at.map((frequencyGHz, i) => ({
      frequencyGHz,
      ...Object.fromEntries(series.map(({ name, values }) => [`${name} (${y.unit})`, values[i]])),
    })),
    draw: (canvas) =>
      series.length > 0
        ? drawPlot(canvas, { x: { name: "Frequency", unit: "GHz" }, y, at, series })
        : notice(canvas, absent),
  };
}

const perPlane = <Result>(
  of: (result: Result, plane: "e" | "h") => number | null | undefined,
): Line<Result>[] =>
  PLANES.map((plane) => ({ ...PLANE_KEYS[plane], of: (result) => of(result, plane) }));

const LOSS: Axis = { name: "Loss", unit: "dB", decimals: 2, include: [0], least: 0.1 };

export const lossesChart: Maker = (request, { plane = "whole" }) => {
  const answer = losses(request);
  const absent = "An offset dish has no figures per plane. Show the whole pattern.";
  if (plane === "both") {
    const keys = ["spillover", "taper", "phase"] as const;
    const lines = keys.flatMap((key) =>
      perPlane<LossesRow>(({ planes }, each) => planes?.[each]?.lossDb[key]).map((line) => ({
        ...line,
        name: `${LOSS_NAMES[key]}, ${line.name}`,
        color: key,
      })),
    );
    return bandFigure("Losses in each plane", LOSS, answer, lines, absent);
  }
  const ledgerOf = (row: LossesRow): Ledger | null | undefined =>
    plane === "whole" ? row : row.planes?.[plane];
  // The paper's three are always drawn, and the rest where they cost something.
  const keys = LOSS_KEYS.filter(
    (key, n) => n < 3 || answer.results.some((row) => (ledgerOf(row)?.lossDb[key] ?? 0) >= 0.005),
  );
  const lines: Line<LossesRow>[] = [
    { name: "Total", color: "ink", bold: true, of: (row) => ledgerOf(row)?.lossDb.aperture },
    ...keys.map((key) => ({
      name: LOSS_NAMES[key],
      color: key,
      of: (row: LossesRow) => ledgerOf(row)?.lossDb[key],
    })),
  ];
  return bandFigure(
    plane === "whole" ? "Losses over the band" : `Losses in the ${PLANE_KEYS[plane].name}`,
    LOSS,
    answer,
    lines,
    absent,
  );
};

const DIRECTIVITY: Axis = { name: "Directivity", unit: "dBi", decimals: 2, least: 2 };

export const directivityChart: Maker = (request) => {
  return bandFigure<LossesRow>("Directivity against the ideal", DIRECTIVITY, losses(request), [
    { name: "Ideal", color: "muted", of: (row) => row.idealDirectivityDbi },
    { ...PLANE_KEYS.whole, bold: true, of: (row) => row.directivityDbi },
    ...perPlane<LossesRow>(({ planes }, plane) => planes?.[plane]?.directivityDbi),
  ]);
};

type Centers = { phaseCenterMm: { e: number | null; h: number | null; best?: number | null } };

/** With a dish, also its best phase centre and the point that is at its focus. */
export const phaseCenterChart: Maker = (request, parameters) => {
  const onDish = givesDish(parameters) ? losses(request) : null;
  const answer: Results<Centers> = onDish ?? patternOutline(request);
  const focusAtMm = onDish?.feed.focusAtMm ?? null;
  const y: Axis = { name: "z, toward the dish", unit: "mm", decimals: 1, least: 10 };
  const lines: Line<Centers>[] = [
    {
      name: `At the focus (${inMm(focusAtMm ?? 0, topGHzOf(answer))})`,
      color: "muted",
      of: () => focusAtMm,
    },
    { name: "Best on this dish", color: "phase", bold: true, of: (row) => row.phaseCenterMm.best },
    ...perPlane<Centers>((row, plane) => row.phaseCenterMm[plane]),
  ];
  return bandFigure(
    "Phase centre",
    y,
    answer,
    lines,
    "The phase centre is unknown: it needs a pattern with phase, whose beam falls by 10 dB.",
  );
};

type Widths = Pick<LossesRow, "beamwidthDeg">;

/** With a dish, also the angle that it subtends. */
export const beamwidthChart: Maker = (request, parameters) => {
  const answer = patternOutline(request);
  const rimDeg = givenRimDeg(parameters);
  const subtendedDeg = rimDeg && 2 * rimDeg;
  const lines: Line<Widths>[] = [
    { name: "The dish subtends", color: "muted", of: () => subtendedDeg },
    ...perPlane<Widths>((row, plane) => row.beamwidthDeg[plane]),
  ];
  const y: Axis = { name: "Full width", unit: "°", decimals: 1, least: 10 };
  return bandFigure(
    "The feed's 10 dB beamwidth",
    y,
    answer,
    lines,
    "Neither cut falls 10 dB under its maximum.",
  );
};

type Gains = Pick<PatternAnswer["results"][number], "directivityDbi">;

export const feedDirectivityChart: Maker = (request) => {
  const answer = patternOutline(request);
  return bandFigure<Gains>("The feed's own directivity", DIRECTIVITY, answer, [
    { name: "Feed", color: "ink", bold: true, of: (row) => row.directivityDbi },
  ]);
};

export const blockageChart: Maker = (request) => {
  const answer = {
    results: blockageCurve(request),
    warnings: antennaWarnings(request, antennaOf(request)),
  };
  const lines = [
    { ...PLANE_KEYS.whole, bold: true, of: (row: BlockagePoint) => row.whole },
    ...perPlane<BlockagePoint>((row, plane) => row[plane]),
  ];
  return bandFigure(
    "What the shadows cost",
    { ...LOSS, decimals: 3 },
    answer,
    lines,
    "No power reaches the dish.",
  );
};
