import { extent, range } from "d3-array";
import { format } from "d3-format";
import { type ScaleContinuousNumeric, scaleLinear, scaleLog } from "d3-scale";
import { fixed } from "../../answers/output/format.ts";
import type { Range } from "../../numeric/search.ts";
import { Labels } from "./labels.ts";
import type { Canvas } from "./marks.ts";
import { type Child, element, type Point, segment, text, textWidth } from "./svg.ts";

export interface Axis {
  name: string;
  unit?: string;
  /**
   * The decimals of the values that are shown at the pointer. By default, four significant digits.
   */
  decimals?: number;
  log?: boolean;
  /** The axis's range. By default it fits the data and `include`, and spans at least `least`. */
  domain?: Range;
  include?: number[];
  least?: number;
  /** A fixed step between x ticks, such as 45 for degrees. It is doubled until the labels fit. */
  tickStep?: number | undefined;
}

export type Scale = ScaleContinuousNumeric<number, number>;

/** A pair of axes, and the area between them. */
export interface Axes extends Canvas {
  x: Scale;
  y: Scale;
  /** The grid, ticks and names, to go under the data. */
  marks: Child;
  /** Places names in the area, or in the row above it. */
  labels: Labels;
  /** Cuts off what leaves the area. */
  clip(...children: Child[]): Child;
}

export interface Tick {
  at: number;
  name: string;
}

/** Outside these sizes a number's zeros would crowd out the plot, so it gets an exponent. */
const PLAIN_SIZES: Range = [1e-6, 1e12];

/** A format with up to this many significant digits, and a true minus sign. */
function significant(digits: number): (value: number) => string {
  const plain = format(`.${digits}~r`);
  const withExponent = format(`.${digits - 1}~e`);
  return (value) => {
    const size = Math.abs(value);
    const isPlain = size === 0 || (size >= PLAIN_SIZES[0] && size < PLAIN_SIZES[1]);
    return isPlain ? plain(value) : withExponent(value);
  };
}

export const roughly = significant(3);
const FOUR_DIGITS = significant(4);
const SIX_DIGITS = significant(6);
const NINE_DIGITS = significant(9);

/** In pixels. A plot keeps this size even where its labels leave no room for it. */
const SMALLEST_PLOT = 10;

export function withUnit(number: string, unit: string | undefined): string {
  if (!unit) return number;
  return unit === "°" ? `${number}°` : `${number} ${unit}`;
}

export const valueText = ({ unit, decimals }: Axis, value: number): string =>
  withUnit(decimals === undefined ? FOUR_DIGITS(value) : fixed(value, decimals), unit);

/** The least and the greatest of some values, or 0 and 1 if there are none. */
export function spanOf(values: Iterable<number>): Range {
  const [low = 0, high = 1] = extent(values);
  return [low, high];
}

function domainOf(axis: Axis, values: readonly number[]): Range {
  const { domain, include = [], least = 0, log } = axis;
  if (domain) return domain;
  const [low, high] = spanOf([...values, ...include]);
  const aboutOneValue = Math.abs(low) / 5 || 1;
  const wanted = high > low ? least : Math.max(least, aboutOneValue);
  const lacking = wanted - (high - low);
  if (lacking <= 0) return [low, high];
  if (log) return [low / 1.2, high * 1.2];
  if (low === 0 && include.includes(0)) return [0, high + lacking];
  return [low - lacking / 2, high + lacking / 2];
}

const ROUNDEST_FIRST = [1, 2, 5, 3, 4, 1.5, 7, 6, 8, 2.5, 1.2];

function logTicks(scale: Scale, spacing: number): number[] {
  const [low, high] = scale.domain();
  const powers = range(Math.floor(Math.log10(low)), Math.log10(high) + 1);
  const candidates = ROUNDEST_FIRST.flatMap((digit) => powers.map((power) => digit * 10 ** power));
  const taken: number[] = [];
  for (const value of candidates) {
    const isInside = value >= low * 0.9999 && value <= high * 1.0001;
    const isApart = taken.every((other) => Math.abs(scale(other) - scale(value)) > 0.55 * spacing);
    if (isInside && isApart) taken.push(value);
  }
  return taken;
}

/** Round values that are far enough apart. A logarithmic axis takes the roundest that fit. */
export function ticksOf(scale: Scale, log: boolean, spacing: number): Tick[] {
  const [from, to] = scale.range();
  const count = Math.max(2, Math.abs(to - from) / spacing);
  const values = log ? logTicks(scale, spacing) : scale.ticks(count);
  values.sort((a, b) => a - b);
  return values.map((value) => ({ at: scale(value), name: NINE_DIGITS(value) }));
}

function xTicksOf(x: Scale, { log = false, tickStep }: Axis, values: readonly number[]): Tick[] {
  const tickAt = (value: number): Tick => ({ at: x(value), name: SIX_DIGITS(value) });
  if (values.length === 1) return [tickAt(values[0])];
  if (!tickStep) return ticksOf(x, log, 70);
  const doublings = Math.ceil(Math.log2(44 / Math.abs(x(tickStep) - x(0))));
  const step = tickStep * 2 ** Math.max(0, doublings);
  const [low, high] = x.domain();
  return range(Math.ceil(low / step), Math.floor(high / step) + 1).map((n) => tickAt(n * step));
}

const scaleFor = (axis: Axis, values: readonly number[], pixels: Range): Scale =>
  (axis.log ? scaleLog() : scaleLinear()).domain(domainOf(axis, values)).range(pixels);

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
  const height = Math.max(SMALLEST_PLOT, canvas.height - 22 - (xAxis.name ? 38 : 20));
  const y = scaleFor(yAxis, ys, [top + height, top]);
  if (!yAxis.domain) y.nice(Math.max(2, height / 44));
  const yTicks = ticksOf(y, yAxis.log ?? false, 44);
  const left = canvas.left + Math.max(gutter, ...yTicks.map(({ name }) => textWidth(name, 11))) + 7;
  const width = Math.max(SMALLEST_PLOT, canvas.left + canvas.width - left - 8);
  const x = scaleFor(xAxis, xs, [left, left + width]);
  const xTicks = xTicksOf(x, xAxis, xs);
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
  const labels = new Labels({ left, top: top - 18, width: width + 8, height: height + 18, colors });
  const nameWidth = textWidth(axisName(yAxis), 11);
  labels.avoidBox([canvas.left + nameWidth / 2, top - 15], nameWidth / 2 + 4, 6);
  return { left, top, width, height, colors, x, y, marks, labels, clip };
}

/** Axes in metres with one scale for both, centred on `points`. */
export function trueScaleAxes(
  canvas: Canvas,
  points: readonly Point[],
  names: [string, string],
): Axes {
  const axesFor = (across: Range, up: Range): Axes => {
    const x = { name: names[0], unit: "m", domain: across };
    const y = { name: names[1], unit: "m", domain: up };
    return drawAxes(canvas, x, y, [], [], 30);
  };
  const across = spanOf(points.map(([x]) => x));
  const up = spanOf(points.map(([, y]) => y));
  const { width, height } = axesFor(across, up);
  const perPixel = 1.08 * Math.max((across[1] - across[0]) / width, (up[1] - up[0]) / height);
  const widened = ([low, high]: Range, pixels: number): Range => [
    (low + high - pixels * perPixel) / 2,
    (low + high + pixels * perPixel) / 2,
  ];
  return axesFor(widened(across, width), widened(up, height));
}
