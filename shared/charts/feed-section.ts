// Draws a feed's cross-section. It looks left, as in the side view of its dish.
import { max } from "d3-array";
import {
  type DrawnPoint,
  type DrawnWire,
  type FeedView,
  linesOf,
  type WriteLength,
} from "../answers/antenna/cross-section.ts";
import { clamp, type Range } from "../numeric/search.ts";
import { spanOf } from "./draw/axes.ts";
import { diameterMarks, LANE, lanesOf, lengthMarks, type Span } from "./draw/dimension.ts";
import { type Canvas, type Drawn, type Key, label } from "./draw/figure.ts";
import { type Child, element, type Point, pathThrough, segment } from "./draw/svg.ts";

/** From mm on the feed to pixels. */
export interface View extends Canvas {
  place(z: number, x: number): Point;
}

/** What the solved pattern and the dish add to the drawing. */
export interface Extras {
  legend: Key[];
  sentences: string[];
  /** Points of the axis that must be in sight. */
  zs: number[];
  draw(view: View): Drawn;
}

/** A wall's two faces are within this multiple of its thickness of a marked z. */
const WITHIN_WALL = 1.001;

/** The width of a symbol's line, and the least of a wire's, in pixels. */
const SYMBOL_STROKE = 2.5;
const THINNEST_WIRE = 1.5;

/** The size of a view across the axis. */
export const breadthOf = (section: FeedView): number =>
  2 * (max(linesOf(section).flat(), ({ x }) => Math.abs(x)) ?? 0);

/** How far from the axis the metal reaches at z, which is where a dimension's line starts. */
function reachAt(section: FeedView, z: number): number {
  const isNear = (point: DrawnPoint): boolean =>
    Math.abs(point.z - z) <= WITHIN_WALL * section.wall + 1e-9;
  return max(linesOf(section).flat().filter(isNear), ({ x }) => Math.abs(x)) ?? 0;
}

const pathOf = (points: DrawnPoint[], { place }: View): string =>
  pathThrough(points.map(({ x, z }) => place(z, x)));

function metalMarks({ metal, wall }: FeedView, view: View): Child {
  const { ink } = view.colors;
  return element("path", {
    "data-series": "Metal",
    d: metal.map((points) => pathOf(points, view)).join(""),
    fill: wall > 0 ? ink : "none",
    stroke: ink,
    "stroke-width": wall > 0 ? 1 : 2,
    "stroke-linejoin": "miter",
  });
}

function wireMarks(wire: DrawnWire, view: View, scale: number): Child {
  const { points, thickness } = wire;
  const end = points[points.length - 1];
  const [x, y] = view.place(end.z, end.x);
  const path = element("path", {
    "data-series": "Wire",
    d: pathOf(points, view),
    fill: "none",
    stroke: view.colors.ink,
    "stroke-width": thickness > 0 ? Math.max(THINNEST_WIRE, scale * thickness) : SYMBOL_STROKE,
  });
  return [path, wire.label && label(x, y - 7, wire.label, view.colors)];
}

function spansOf(
  section: FeedView,
  ranges: Range[],
  side: number,
  view: Pick<View, "place">,
  write: WriteLength,
): Span[] {
  const end = (z: number): Point => view.place(z, side * reachAt(section, z));
  return ranges.map(([from, to]) => ({ ends: [end(from), end(to)], text: write(to - from) }));
}

interface Layout {
  /** Pixels per mm. */
  scale: number;
  /** The ends of what is drawn, in z. */
  back: number;
  front: number;
  /** The margins to the left of the feed and over it. */
  before: number;
  above: number;
  /** Of the whole drawing. */
  width: number;
  height: number;
}

/** The scale and the margins that fit the drawing in this width and at most this height. */
export function layoutOf(
  section: FeedView,
  extras: Extras,
  width: number,
  height: number,
  write: WriteLength,
): Layout {
  const [back, front] = spanOf([
    0,
    ...extras.zs,
    ...linesOf(section)
      .flat()
      .map(({ z }) => z),
  ]);
  const before = extras.zs.length > 0 ? clamp(width / 8, 34, 70) : 20;
  const behind = LANE * section.across.length + 8;
  const byWidth = Math.max(width - before - behind, 20) / (front - back);
  const room = (ranges: Range[], scale: number): number => {
    const place = (z: number): Point => [z * scale, 0];
    const lanes = lanesOf(spansOf(section, ranges, 1, { place }, write));
    return ranges.length > 0 ? (LANE + 2) * (Math.max(...lanes) + 1) + 8 : 8;
  };
  const margins = (scale: number): number =>
    room(section.upperLengths, scale) + room(section.lengths, scale);
  const within = (scale: number): number =>
    Math.min(scale, Math.max(height - margins(scale), 10) / breadthOf(section));
  // At a smaller scale the figures may need another row, which shrinks the scale once more.
  const scale = within(within(byWidth));
  return {
    scale,
    back,
    front,
    before,
    above: room(section.upperLengths, scale),
    width: before + behind + scale * (front - back),
    height: margins(scale) + scale * breadthOf(section),
  };
}

export function drawSection(
  canvas: Canvas,
  section: FeedView,
  extras: Extras,
  write: WriteLength,
): Drawn {
  const { colors } = canvas;
  const layout = layoutOf(section, extras, canvas.width, canvas.height, write);
  const { scale, back, front } = layout;
  const radius = (scale * breadthOf(section)) / 2;
  const left = canvas.left + (canvas.width - layout.width) / 2;
  const axis = canvas.top + (canvas.height - layout.height) / 2 + layout.above + radius;
  const place = (z: number, x: number): Point => [
    left + layout.before + scale * (front - z),
    axis - scale * x,
  ];
  const view = { left, top: axis - radius, width: layout.width, height: 2 * radius, colors, place };
  const right = place(back, 0)[0];
  const girths = section.across.map(({ size, z, isDiameter }) => ({
    x: place(z, 0)[0],
    radius: (scale * size) / 2,
    text: isDiameter ? `Ø ${write(size)}` : write(size),
  }));
  const added = extras.draw(view);
  const centreLine = { stroke: colors.muted, "stroke-width": 0.6, "stroke-dasharray": "10 3 1 3" };
  const marks = [
    segment([left, axis], [right + 5, axis], centreLine),
    diameterMarks(girths, right, axis, colors),
    lengthMarks(spansOf(section, section.upperLengths, 1, view, write), axis - radius, -1, colors),
    lengthMarks(spansOf(section, section.lengths, -1, view, write), axis + radius, 1, colors),
    metalMarks(section, view),
    section.wires.map((wire) => wireMarks(wire, view, scale)),
    added.marks,
  ];
  return { marks, probes: added.probes };
}
