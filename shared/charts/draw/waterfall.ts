// Named bars. In a budget each starts where the one before ends, and the last is their total.
import { max, sum } from "d3-array";
import { scaleLinear } from "d3-scale";
import { spanOf, ticksOf } from "./axes.ts";
import type { Canvas, Drawn } from "./marks.ts";
import { type Child, element, segment, text, textWidth } from "./svg.ts";
import type { ColorName } from "./theme.ts";

export interface Bar {
  name: string;
  color: ColorName;
  /** Null where it is unknown. */
  value: number | null;
  /** The value in words. */
  amount: string;
  /** More to show when the pointer is near. */
  details: string[];
}

export interface Waterfall {
  axisName: string;
  /** The least span of the axis. */
  least: number;
  parts: Bar[];
  /** The bar for the total. Without it the parts are not added up, and each starts at zero. */
  total?: Bar;
}

export const waterfallHeight = ({ parts, total }: Waterfall): number =>
  30 * (parts.length + (total ? 1 : 0)) + 46;

export function drawWaterfall(canvas: Canvas, waterfall: Waterfall): Drawn {
  const { left, top, width, height, colors } = canvas;
  const { axisName, least, parts, total } = waterfall;
  const bars = total ? [...parts, total] : parts;
  const sumOf = (count: number): number => sum(parts.slice(0, count), (part) => part.value);
  const starts = bars.map((bar, n) => (total && bar !== total ? sumOf(n) : 0));
  const ends = bars.map((bar, n) => starts[n] + (bar.value ?? 0));
  const roomFor = (words: (bar: Bar) => string): number =>
    8 + (max(bars, (bar) => textWidth(words(bar), 12)) ?? 0);
  const start = left + roomFor((bar) => bar.name);
  const end = Math.max(start + 10, left + width - 6 - roomFor((bar) => bar.amount));
  const x = scaleLinear(spanOf([0, least, ...ends]), [start, end]);
  const ticks = ticksOf(x, false, 70);
  const first = top + 2;
  const bottom = top + height - 38;
  const pitch = (bottom - first) / bars.length;
  const half = Math.min(0.3 * pitch, 14);
  const middle = (n: number): number => first + pitch * (n + 0.5);
  const small = { fill: colors.muted, "font-size": 11, "text-anchor": "middle" };

  const drawBar = (bar: Bar, n: number): Child => {
    const font = {
      "font-weight": bar === total ? 600 : undefined,
      "font-size": Math.min(12, Math.max(pitch, 6)),
    };
    return [
      text(left, middle(n) + 4, bar.name, font),
      bar.value !== null &&
        element("rect", {
          "data-series": bar.name,
          x: x(Math.min(starts[n], ends[n])),
          y: middle(n) - half,
          width: Math.max(1, x(Math.abs(bar.value)) - x(0)),
          height: 2 * half,
          rx: 2,
          fill: colors[bar.color],
        }),
      text(left + width, middle(n) + 4, bar.amount, { ...font, "text-anchor": "end" }),
    ];
  };

  const marks = [
    ticks.map(({ at }) => segment([at, first], [at, bottom], { stroke: colors.grid })),
    element(
      "g",
      { class: "x-ticks", ...small },
      ticks.map(({ at, name }) => text(at, bottom + 16, name)),
    ),
    text((start + end) / 2, bottom + 33, axisName, small),
    bars.map(drawBar),
  ];
  const probes = bars.map((bar, n) => ({
    x: x(starts[n] + (bar.value ?? 0) / 2),
    y: middle(n),
    lines: [bar.name, bar.amount, ...bar.details],
  }));
  return { marks, probes };
}
