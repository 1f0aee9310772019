// Draws a feed's cross-sections, one under another at one scale. The feed looks left, as in the
// side view of its dish.
import { max, sum } from "d3-array";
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
import { type Child, element, type Point, pathThrough, segment, text } from "./draw/svg.ts";

/** A canvas, with the conversion from mm on the feed to pixels. */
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

const BEHIND_OPACITY = 0.3;

/** The room for the name of a view, in pixels. */
const NAME_HEIGHT = 18;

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
  const { points, thickness, isBehind } = wire;
  const end = points[points.length - 1];
  const [x, y] = view.place(end.z, end.x);
  const path = element("path", {
    "data-series": isBehind ? "Wire at the back" : "Wire",
    d: pathOf(points, view),
    fill: "none",
    stroke: view.colors.ink,
    opacity: isBehind ? BEHIND_OPACITY : undefined,
    "stroke-width": thickness > 0 ? Math.max(THINNEST_WIRE, scale * thickness) : SYMBOL_STROKE,
    // A round cap would make a straight rod look longer than it is.
    "stroke-linecap": points.length === 2 ? "butt" : undefined,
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
  /** The margin to the left of the feed. */
  before: number;
  /** The size of the whole drawing, in pixels. */
  width: number;
  height: number;
}

/** The room in pixels that a view's name and marked lengths take, above it and below it. */
function marginsOf(section: FeedView, scale: number, write: WriteLength): [number, number] {
  const place = (z: number): Point => [z * scale, 0];
  const room = (ranges: Range[]): number => {
    const lanes = lanesOf(spansOf(section, ranges, 1, { place }, write));
    return ranges.length > 0 ? (LANE + 2) * (Math.max(...lanes) + 1) + 8 : 8;
  };
  return [room(section.upperLengths) + (section.name ? NAME_HEIGHT : 0), room(section.lengths)];
}

/** The scale and the margins that fit the drawing in this width and at most this height. */
export function layoutOf(
  sections: readonly FeedView[],
  extras: Extras,
  { width, height }: Pick<Canvas, "width" | "height">,
  write: WriteLength,
): Layout {
  const points = sections.flatMap(linesOf).flat();
  const [back, front] = spanOf([0, ...extras.zs, ...points.map(({ z }) => z)]);
  const before = extras.zs.length > 0 ? clamp(width / 8, 34, 70) : 20;
  const behind = LANE * (max(sections, ({ across }) => across.length) ?? 0) + 8;
  const byWidth = Math.max(width - before - behind, 20) / (front - back);
  const breadth = sum(sections, breadthOf);
  const margins = (scale: number): number =>
    sum(sections.flatMap((section) => marginsOf(section, scale, write)));
  const within = (scale: number): number =>
    Math.min(scale, Math.max(height - margins(scale), 10) / breadth);
  // At a smaller scale the figures may need another row, which shrinks the scale once more.
  const scale = within(within(byWidth));
  return {
    scale,
    back,
    front,
    before,
    width: before + behind + scale * (front - back),
    height: margins(scale) + scale * breadth,
  };
}

function sectionMarks(section: FeedView, view: View, layout: Layout, write: WriteLength): Child {
  const { left, top, height, colors, place } = view;
  const [right, axis] = place(layout.back, 0);
  const girths = section.across.map(({ size, z, isDiameter }) => ({
    x: place(z, 0)[0],
    radius: (layout.scale * size) / 2,
    text: isDiameter ? `Ø ${write(size)}` : write(size),
  }));
  const centreLine = { stroke: colors.muted, "stroke-width": 0.6, "stroke-dasharray": "10 3 1 3" };
  return [
    segment([left, axis], [right + 5, axis], centreLine),
    diameterMarks(girths, right, axis, colors),
    lengthMarks(spansOf(section, section.upperLengths, 1, view, write), top, -1, colors),
    lengthMarks(spansOf(section, section.lengths, -1, view, write), top + height, 1, colors),
    metalMarks(section, view),
    section.wires.map((wire) => wireMarks(wire, view, layout.scale)),
  ];
}

/** The extras are drawn on the first view. */
export function drawSections(
  canvas: Canvas,
  sections: readonly FeedView[],
  extras: Extras,
  write: WriteLength,
): Drawn {
  const { colors } = canvas;
  const layout = layoutOf(sections, extras, canvas, write);
  const { scale, front } = layout;
  const left = canvas.left + (canvas.width - layout.width) / 2;
  let nextTop = canvas.top + (canvas.height - layout.height) / 2;
  const drawn = sections.map((section) => {
    const [above, below] = marginsOf(section, scale, write);
    const nameStyle = { "font-size": 11, fill: colors.muted };
    const name = section.name && text(canvas.left, nextTop + 13, section.name, nameStyle);
    const top = nextTop + above;
    const height = scale * breadthOf(section);
    nextTop = top + height + below;
    const place = (z: number, x: number): Point => [
      left + layout.before + scale * (front - z),
      top + height / 2 - scale * x,
    ];
    const view = { left, top, width: layout.width, height, colors, place };
    return { view, marks: [name, sectionMarks(section, view, layout, write)] };
  });
  const added = extras.draw(drawn[0].view);
  return { marks: [drawn.map(({ marks }) => marks), added.marks], probes: added.probes };
}
