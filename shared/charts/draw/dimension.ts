// Dimension lines, as on a workshop drawing. Positions are in pixels.
import { label } from "./marks.ts";
import { type Child, element, type Point, pathThrough, segment, textWidth } from "./svg.ts";
import type { Palette } from "./theme.ts";

/** The height in pixels of one row (a lane), which holds a dimension line and its number. */
export const LANE = 19;

const ARROW = 5;

/** Arrows point outward where they fit, and inward from outside where they do not. */
function arrows(from: Point, to: Point, color: string): Child {
  const length = Math.hypot(to[0] - from[0], to[1] - from[1]) || 1;
  const size = length < 2.6 * ARROW ? -ARROW : ARROW;
  const head = ([x, y]: Point, way: number): string => {
    const dx = (way * size * (to[0] - from[0])) / length;
    const dy = (way * size * (to[1] - from[1])) / length;
    const barb = (side: number): Point => [x + dx - side * dy, y + dy + side * dx];
    return `${pathThrough([barb(0.35), [x, y], barb(-0.35)])}Z`;
  };
  return [
    segment(from, to, { stroke: color, "stroke-width": 0.8 }),
    element("path", { d: head(from, 1) + head(to, -1), fill: color }),
  ];
}

/** An extension line: the thin line from a face of the metal to its dimension line. */
const witness = (from: Point, to: Point, { muted }: Palette): Child =>
  segment(from, to, { stroke: muted, "stroke-width": 0.5, opacity: 0.7 });

/** A length along the drawing. Each end is the point of the metal that it is taken from. */
export interface Span {
  ends: [Point, Point];
  text: string;
}

/** Where a span's figure is centred, and the room that it and its line take. */
function placeOf({ ends, text }: Span): { middle: number; from: number; to: number } {
  const left = Math.min(ends[0][0], ends[1][0]);
  const right = Math.max(ends[0][0], ends[1][0]);
  const half = textWidth(text, 11) / 2 + 2;
  const middle = (left + right) / 2;
  return { middle, from: Math.min(left, middle - half), to: Math.max(right, middle + half) };
}

/** The row for each dimension: the first one in which it overlaps no other. */
export function lanesOf(spans: readonly Span[]): number[] {
  const places = spans.map(placeOf);
  const lanes: number[] = [];
  for (const { from, to } of places) {
    const taken = lanes.filter((_, n) => places[n].from < to - 0.5 && places[n].to > from + 0.5);
    let lane = 0;
    while (taken.includes(lane)) lane++;
    lanes.push(lane);
  }
  return lanes;
}

/** Draws lengths in rows beyond y = `edge`: below it if `way` is 1, and above it if −1. */
export function lengthMarks(
  spans: readonly Span[],
  edge: number,
  way: 1 | -1,
  colors: Palette,
): Child {
  const lanes = lanesOf(spans);
  const heights = lanes.map((lane) => edge + way * (10 + (LANE + 2) * lane));
  const lines = spans.map(({ ends }, n) => [
    ends.map(([x, y]) => witness([x, y + 2 * way], [x, heights[n] + 3 * way], colors)),
    arrows([ends[0][0], heights[n]], [ends[1][0], heights[n]], colors.muted),
  ]);
  const figures = spans.map((span, n) =>
    label(placeOf(span).middle, heights[n] + (way > 0 ? 13 : -5), span.text, colors),
  );
  return [lines, figures];
}

/** A diameter of the metal at x, about the axis. */
export interface Girth {
  x: number;
  radius: number;
  text: string;
}

/** Draws diameters in columns to the right of x = `edge`, with the smallest nearest. */
export function diameterMarks(
  girths: readonly Girth[],
  edge: number,
  axis: number,
  colors: Palette,
): Child {
  return girths.map(({ x, radius, text }, n) => {
    const at = edge + LANE * (n + 1) + 2;
    const ends = [axis - radius, axis + radius];
    const turned = {
      transform: `translate(${Math.round(at - 4)} ${Math.round(axis)}) rotate(-90)`,
    };
    return [
      ends.map((y) => witness([x + 2, y], [at + 3, y], colors)),
      arrows([at, ends[0]], [at, ends[1]], colors.muted),
      element("g", turned, label(0, 0, text, colors)),
    ];
  });
}
