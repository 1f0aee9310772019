import { range } from "d3-array";
import { clamp } from "../../numeric/search.ts";
import { type Axes, type Axis, drawAxes, valueText } from "./axes.ts";
import type { Key } from "./legend.ts";
import type { Canvas, Drawn, Probe } from "./marks.ts";
import { type Child, element, type Point, pathThrough, segment, textWidth } from "./svg.ts";
import { DASHES } from "./theme.ts";

export interface Series extends Key {
  /** One for each of the plot's `at`. Null leaves a gap. */
  values: readonly (number | null)[];
  bold?: boolean;
}

/** Lines over a shared x. */
export interface Plot {
  x: Axis;
  y: Axis;
  at: readonly number[];
  series: readonly Series[];
  /** The least room for the y ticks, to align plots that are stacked. */
  gutter?: number;
  under?(axes: Axes): Child;
  over?(axes: Axes): Child;
}

export const hasValues = ({ values }: Series): boolean => values.some((value) => value !== null);

function drawSeries(
  { x, y, colors, top, height, labels }: Axes,
  at: readonly number[],
  { name, color, dash, values, bold }: Series,
): Child {
  // Points far outside the plot are brought nearer, since only the line's direction is seen.
  const points = values.map((value, i): Point | null =>
    value === null ? null : [x(at[i]), clamp(y(value), top - 4 * height, top + 5 * height)],
  );
  const shown = points.filter((point) => point !== null);
  labels.avoidLine(shown.map(([across, down]) => [across, Math.max(down, top - 2)]));
  const isAlone = (i: number): boolean => !points[i - 1] && !points[i + 1];
  const dots = points.flatMap((point, i) =>
    point && (at.length <= 4 || isAlone(i)) ? [point] : [],
  );
  return [
    element("path", {
      "data-series": name,
      d: pathThrough(points),
      fill: "none",
      stroke: colors[color],
      "stroke-width": bold ? 2.6 : 1.9,
      "stroke-dasharray": dash,
    }),
    dots.map(([cx, cy]) =>
      element("circle", {
        cx,
        cy,
        r: dash === DASHES.e ? 5.5 : 3.2,
        fill: dash ? "none" : colors[color],
        stroke: colors[color],
        "stroke-width": 1.5,
      }),
    ),
  ];
}

export function drawPlot(canvas: Canvas, { x, y, at, series, gutter, under, over }: Plot): Drawn {
  const shown = series.filter(hasValues);
  const known = shown.flatMap(({ values }) => values.filter((value) => value !== null));
  const axes = drawAxes(canvas, x, y, at, known, gutter);
  const probes = at.map(
    (position, i): Probe => ({
      x: axes.x(position),
      span: [axes.top, axes.top + axes.height],
      lines: [
        `${x.name} ${valueText(x, position)}`,
        ...shown.flatMap(({ name, values }) =>
          values[i] === null ? [] : `${name}: ${valueText(y, values[i])}`,
        ),
      ],
    }),
  );
  const lines = shown.map((each) => drawSeries(axes, at, each));
  return { marks: [axes.marks, axes.clip(under?.(axes), lines), over?.(axes)], probes };
}

export interface Guide {
  value: number;
  /** The label. It is empty for a line without one. */
  name: string;
}

function guideLine({ colors, labels }: Axes, from: Point, to: Point): Child {
  labels.avoidLine([from, to]);
  return segment(from, to, { stroke: colors.muted, "stroke-dasharray": DASHES.guide });
}

/** A vertical guide, labelled at its top or else along either side. */
function nameAtX({ x, top, height, labels }: Axes, { value, name }: Guide): Child {
  const aside = textWidth(name, 11) / 2 + 5;
  const sides = range(top + 10, top + height, 6).flatMap((y): Point[] => [
    [x(value) + aside, y],
    [x(value) - aside, y],
  ]);
  return labels.place(name, [[x(value), top - 10], ...sides]);
}

/** A horizontal guide, labelled above or below it, as near to its right end as there is room. */
function nameAtY({ y, left, width, labels }: Axes, { value, name }: Guide): Child {
  const sides = range(left + width, left, -10).flatMap((x): Point[] => [
    [x - 8, y(value) - 9],
    [x - 8, y(value) + 9],
  ]);
  return labels.place(name, sides);
}

/**
 * Labelled guide lines at values of x and of y. Draw markers first, so that the labels avoid them.
 */
export function guides(axes: Axes, atX: readonly Guide[], atY: readonly Guide[] = []): Child {
  const { x, y, left, top, width, height } = axes;
  return [
    atX.map(({ value }) => guideLine(axes, [x(value), top], [x(value), top + height])),
    atY.map(({ value }) => guideLine(axes, [left, y(value)], [left + width, y(value)])),
    atX.map((guide) => guide.name && nameAtX(axes, guide)),
    atY.map((guide) => guide.name && nameAtY(axes, guide)),
  ];
}

export const verticalGuide = (axes: Axes, value: number, name: string): Child =>
  guides(axes, [{ value, name }]);
