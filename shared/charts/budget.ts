import { scaleLinear } from "d3-scale";
import { fixed, inGHz, percent } from "../answers/format.ts";
import { LOSS_NAMES, shownLosses } from "../answers/loss-names.ts";
import { losses } from "../answers/losses.ts";
import type { LossesRow } from "../answers/schema.ts";
import type { Warning } from "../answers/warnings/codes.ts";
import type { Maker } from "./chart.ts";
import { ticksOf } from "./draw/axes.ts";
import type { Figure } from "./draw/figure.ts";
import { element, segment, text } from "./draw/svg.ts";
import type { ColorName } from "./draw/theme.ts";

interface Bar {
  name: string;
  color: ColorName;
  from: number;
  lossDb: number | null;
  efficiency: number | null;
}

/** Where the decibels go at one frequency: each loss starts where the one before ends. */
function budgetFigure(row: LossesRow, warnings: readonly Warning[]): Figure {
  const { lossDb, efficiency } = row;
  const bars: Bar[] = [];
  let from = 0;
  for (const key of shownLosses([row])) {
    bars.push({
      name: LOSS_NAMES[key],
      color: key,
      from,
      lossDb: lossDb[key],
      efficiency: efficiency[key],
    });
    from += lossDb[key] ?? 0;
  }
  bars.push({
    name: "Total",
    color: "ink",
    from: 0,
    lossDb: lossDb.aperture,
    efficiency: efficiency.aperture,
  });
  const amount = (bar: Bar): string =>
    bar.lossDb === null ? "unknown" : `${fixed(bar.lossDb, 2)} dB`;
  const outcome = `${fixed(row.idealDirectivityDbi, 1)} dBi ideal, ${fixed(row.directivityDbi, 1)} dBi left`;
  return {
    title: `Where the decibels go at ${inGHz(row.frequencyGHz)}`,
    description: `${outcome}. ${bars.map((bar) => `${bar.name} ${amount(bar)}`).join(", ")}.`,
    legend: [],
    warnings,
    rows: bars.map(({ name, lossDb, efficiency }) => ({
      frequencyGHz: row.frequencyGHz,
      loss: name,
      lossDb,
      efficiency,
    })),
    height: () => 30 * bars.length + 66,
    draw({ left, top, width, height, colors }) {
      const [first, bottom] = [top + 20, top + height - 38];
      const pitch = (bottom - first) / bars.length;
      const x = scaleLinear(
        [0, Math.max(from, 0.1)],
        [left + (bars.length > 5 ? 98 : 78), left + width - 62],
      );
      const ticks = ticksOf(x, false, 70);
      const middle = (n: number): number => first + pitch * (n + 0.5);
      const marks = [
        text(left, top + 8, outcome, { fill: colors.muted }),
        ticks.map(({ at }) => segment([at, first], [at, bottom], { stroke: colors.grid })),
        element(
          "g",
          { class: "x-ticks", fill: colors.muted, "font-size": 11, "text-anchor": "middle" },
          ticks.map(({ at, name }) => text(at, bottom + 16, name)),
        ),
        text((x(0) + x.range()[1]) / 2, bottom + 33, "Loss (dB)", {
          fill: colors.muted,
          "font-size": 11,
          "text-anchor": "middle",
        }),
        bars.map((bar, n) => {
          const weight = {
            "font-weight": n === bars.length - 1 ? 600 : undefined,
            "font-size": Math.min(12, Math.max(pitch, 6)),
          };
          const length = Math.max(1, x(bar.lossDb ?? 0) - x(0));
          return [
            text(left, middle(n) + 4, bar.name, weight),
            bar.lossDb !== null &&
              element("rect", {
                "data-series": bar.name,
                x: x(bar.from),
                y: middle(n) - 0.3 * pitch,
                width: length,
                height: 0.6 * pitch,
                rx: 2,
                fill: colors[bar.color],
              }),
            text(left + width, middle(n) + 4, amount(bar), { ...weight, "text-anchor": "end" }),
          ];
        }),
      ];
      const probes = bars.map((bar, n) => ({
        x: x(bar.from + (bar.lossDb ?? 0) / 2),
        y: middle(n),
        lines: [
          bar.name,
          amount(bar),
          ...(bar.efficiency === null ? [] : [`Efficiency ${percent(bar.efficiency)}`]),
        ],
      }));
      return { marks, probes };
    },
  };
}

export const budgetChart: Maker = (request, _, shown) => {
  const { results, warnings } = losses(request);
  return budgetFigure(results[shown()], warnings);
};
