import { clamp } from "../../numeric/search.ts";
import { type Axes, type Axis, drawAxes, valueText } from "./axes.ts";
import { type Canvas, type Drawn, type Key, label, type Probe } from "./figure.ts";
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
  { x, y, colors, top, height }: Axes,
  at: readonly number[],
  { name, color, dash, values, bold }: Series,
): Child {
  // Far outside the area a line only needs its direction.
  const points = values.map((value, i): Point | null =>
    value === null ? null : [x(at[i]), clamp(y(value), top - 4 * height, top + 5 * height)],
  );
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

/** A name beside a point, kept inside the area. */
export function tag({ left, width, colors }: Canvas, x: number, y: number, name: string): Child {
  const half = textWidth(name, 11) / 2;
  return label(clamp(x, left + half, left + width - half), y, name, colors);
}

/** A named vertical line at a value of x. */
export function verticalGuide(axes: Axes, value: number, name: string, low = false): Child {
  const { top, height, colors } = axes;
  const x = axes.x(value);
  return [
    segment([x, top], [x, top + height], {
      stroke: colors.muted,
      "stroke-dasharray": DASHES.guide,
    }),
    name && tag(axes, x, low ? top + height - 7 : top + 12, name),
  ];
}
