import { losses } from "../answers/losses/calculate.ts";
import { LOSS_NAMES, shownLosses } from "../answers/losses/names.ts";
import type { LossesRow } from "../answers/losses/schema.ts";
import { fixed, inGHz, percent } from "../answers/output/format.ts";
import type { Warning } from "../answers/warnings/codes.ts";
import type { Maker } from "./chart.ts";
import type { Figure } from "./draw/figure.ts";
import type { ColorName } from "./draw/theme.ts";
import { type Bar, drawWaterfall, waterfallHeight } from "./draw/waterfall.ts";

interface LossBar extends Bar {
  efficiency: number | null;
}

/** The losses at one frequency, as a waterfall chart. */
function budgetFigure(row: LossesRow, warnings: readonly Warning[]): Figure {
  const barOf = (key: keyof LossesRow["lossDb"], name: string, color: ColorName): LossBar => {
    const value = row.lossDb[key];
    const efficiency = row.efficiency[key];
    const amount = value === null ? "unknown" : `${fixed(value, 2)} dB`;
    const details = efficiency === null ? [] : [`Efficiency ${percent(efficiency)}`];
    return { name, color, value, amount, details, efficiency };
  };
  const parts = shownLosses([row]).map((key) => barOf(key, LOSS_NAMES[key], key));
  const total = barOf("aperture", "Total", "ink");
  const bars = [...parts, total];
  const ideal = `${fixed(row.idealDirectivityDbi, 1)} dBi ideal`;
  const outcome = `${ideal}, ${fixed(row.directivityDbi, 1)} dBi left`;
  const waterfall = { axisName: "Loss (dB)", least: 0.1, parts, total };
  const listed = bars.map(({ name, amount }) => `${name} ${amount}`).join(", ");
  return {
    title: `Where the decibels go at ${inGHz(row.frequencyGHz)}`,
    subtitle: outcome,
    description: `${listed}.`,
    legend: [],
    warnings,
    rows: bars.map(({ name, value, efficiency }) => ({
      frequencyGHz: row.frequencyGHz,
      loss: name,
      lossDb: value,
      efficiency,
    })),
    height: () => waterfallHeight(waterfall),
    draw: (canvas) => drawWaterfall(canvas, waterfall),
  };
}

export const budgetChart: Maker = (request, _, shown) => {
  const { results, warnings } = losses(request);
  return budgetFigure(results[shown()], warnings);
};
