import { type ScaleContinuousNumeric, scaleLinear, scaleLog } from "d3-scale";
import { fixed } from "../../answers/format.ts";
import type { Range } from "../../numeric/search.ts";
import { brief } from "../../units.ts";
import type { Canvas } from "./figure.ts";
import { type Child, element, type Point, segment, text, textWidth } from "./svg.ts";

export interface Axis {
  name: string;
  unit?: string;
  /** Of the values under the pointer. Left out, four significant digits. */
  decimals?: number;
  log?: boolean;
  /** Left out, the axis fits the data and `include`, and spans at least `least`. */
  domain?: Range;
  include?: number[];
  least?: number;
}

export type Scale = ScaleContinuousNumeric<number, number>;

/** A pair of axes, and the area between them. */
export interface Axes extends Canvas {
  x: Scale;
  y: Scale;
  /** The grid, ticks and names, to go under the data. */
  marks: Child;
  /** Cuts off what leaves the area. */
  clip(...children: Child[]): Child;
}

export function valueText({ unit, decimals }: Axis, value: number): string {
  const number = decimals === undefined ? brief(value).replace("-", "−") : fixed(value, decimals);
  return unit ? `${number}${unit === "°" ? "" : " "}${unit}` : number;
}

function domainOf(
  { domain, include = [], least = 0, log }: Axis,
  values: readonly number[],
): Range {
  if (domain) return domain;
  let [low, high] = [Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY];
  for (const value of [...values, ...include])
    [low, high] = [Math.min(low, value), Math.max(high, value)];
  if (low > high) return [0, 1];
  const lacking = Math.max(least, high > low ? 0 : Math.abs(low) / 5 || 1) - (high - low);
  if (lacking <= 0) return [low, high];
  if (log) return [low / 1.2, high * 1.2];
  return low === 0 && include.includes(0)
    ? [0, high + lacking]
    : [low - lacking / 2, high + lacking / 2];
}

/** Round values that are far enough apart. A logarithmic axis takes the roundest that fit. */
export function ticksOf(
  scale: Scale,
  log: boolean,
  spacing: number,
): { at: number; name: string }[] {
  const [from, to] = scale.range();
  const [low, high] = scale.domain();
  let values = scale.ticks(Math.max(2, Math.abs(to - from) / spacing));
  if (log) {
    const decades = Array.from(
      { length: Math.ceil(Math.log10(high / low)) + 1 },
      (_, n) => 10 ** (n + Math.floor(Math.log10(low))),
    );
    const candidates = [1, 2, 5, 3, 4, 1.5, 7, 6, 8, 2.5, 1.2].flatMap((digit) =>
      decades.map((decade) => digit * decade),
    );
    values = [];
    for (const value of candidates.filter(
      (each) => each >= low * 0.9999 && each <= high * 1.0001,
    )) {
      if (values.every((other) => Math.abs(scale(other) - scale(value)) > 0.55 * spacing))
        values.push(value);
    }
  }
  return values
    .sort((a, b) => a - b)
    .map((value) => ({ at: scale(value), name: brief(value, 9).replace("-", "−") }));
}

const axisName = ({ name, unit }: Axis): string => (unit ? `${name} (${unit})` : name);

export function drawAxes(
  canvas: Canvas,
  xAxis: Axis,
  yAxis: Axis,
  xs: readonly number[],
  ys: readonly number[],
  gutter = 0,
): Axes {
  const { colors } = canvas;
  const top = canvas.top + 22;
  const height = Math.max(10, canvas.height - 22 - (xAxis.name ? 38 : 20));
  const y = (yAxis.log ? scaleLog() : scaleLinear())
    .domain(domainOf(yAxis, ys))
    .range([top + height, top]);
  if (!yAxis.domain) y.nice(Math.max(2, height / 44));
  const yTicks = ticksOf(y, yAxis.log ?? false, 44);
  const left = canvas.left + Math.max(gutter, ...yTicks.map(({ name }) => textWidth(name, 11))) + 7;
  const width = canvas.left + canvas.width - left - 8;
  const x = (xAxis.log ? scaleLog() : scaleLinear())
    .domain(domainOf(xAxis, xs))
    .range([left, left + width]);
  const xTicks =
    xs.length === 1
      ? [{ at: x(xs[0]), name: brief(xs[0], 6) }]
      : ticksOf(x, xAxis.log ?? false, 70);
  const bottom = top + height;
  const marks = [
    element(
      "g",
      { stroke: colors.grid },
      yTicks.map(({ at }) => segment([left, at], [left + width, at], {})),
      xTicks.map(({ at }) => segment([at, top], [at, bottom], {})),
    ),
    segment([left, bottom], [left + width, bottom], { stroke: colors.muted }),
    element(
      "g",
      { fill: colors.muted, "font-size": 11 },
      element(
        "g",
        { class: "x-ticks", "text-anchor": "middle" },
        xTicks.map(({ at, name }) => text(at, bottom + 16, name)),
      ),
      element(
        "g",
        { class: "y-ticks", "text-anchor": "end" },
        yTicks.map(({ at, name }) => text(left - 7, at, name, { dy: 4 })),
      ),
      xAxis.name &&
        text(left + width / 2, bottom + 33, axisName(xAxis), { "text-anchor": "middle" }),
      text(canvas.left, top - 11, axisName(yAxis)),
    ),
  ];
  const box = {
    x: Math.floor(left) - 3,
    y: Math.floor(top) - 3,
    width: Math.ceil(width) + 7,
    height: Math.ceil(height) + 7,
  };
  const clip = (...children: Child[]): Child =>
    element("svg", { ...box, viewBox: Object.values(box).join(" ") }, children);
  return { left, top, width, height, colors, x, y, marks, clip };
}

/** Axes in metres with one scale for both, centred on `points`. */
export function trueScaleAxes(
  canvas: Canvas,
  points: readonly Point[],
  names: [string, string],
): Axes {
  const extents = [0, 1].map((n) => [
    Math.min(...points.map((point) => point[n])),
    Math.max(...points.map((point) => point[n])),
  ]);
  const axesFor = (domains: number[][]): Axes => {
    const [x, y] = domains.map(([low, high], n) => ({
      name: names[n],
      unit: "m",
      domain: [low, high] as [number, number],
    }));
    return drawAxes(canvas, x, y, [], [], 30);
  };
  const { width, height } = axesFor(extents);
  const perPixel =
    1.08 *
    Math.max((extents[0][1] - extents[0][0]) / width, (extents[1][1] - extents[1][0]) / height);
  return axesFor(
    [width, height].map((pixels, n) =>
      [-1, 1].map((side) => (extents[n][0] + extents[n][1] + side * pixels * perPixel) / 2),
    ),
  );
}
