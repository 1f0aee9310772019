// Draws a feed's cross-section. It looks left, as in the side view of its dish.
import { max } from "d3-array";
import type { CrossSection } from "../answers/antenna/cross-section.ts";
import { clamp, type Range } from "../numeric/search.ts";
import { spanOf } from "./draw/axes.ts";
import { diameterMarks, LANE, lanesOf, lengthMarks, type Span } from "./draw/dimension.ts";
import { type Canvas, type Drawn, type Key, label } from "./draw/figure.ts";
import { type Child, element, type Point, pathThrough, segment } from "./draw/svg.ts";

/** From mm on the feed to pixels. */
export interface View extends Canvas {
  place(z: number, rho: number): Point;
}

/** What a solve and a dish add to the drawing. */
export interface Extras {
  legend: Key[];
  sentences: string[];
  /** Points of the axis that must be in sight. */
  zs: number[];
  draw(view: View): Drawn;
}

/** A size in mm, as the drawing gives it. */
export type Write = (size: number) => string;

/** How far from the axis the metal reaches at z, on the side of a dimension. */
function reachAt({ metal, wall }: CrossSection, z: number): number {
  const near = metal.flat().filter((point) => Math.abs(point.z - z) <= 1.001 * wall + 1e-9);
  return max(near, ({ rho }) => rho) ?? 0;
}

function metalMarks({ metal, wall }: CrossSection, { place, colors }: View): Child {
  const halves = metal.flatMap((points) =>
    [1, -1].map((side) => pathThrough(points.map(({ rho, z }) => place(z, side * rho)))),
  );
  return element("path", {
    "data-series": "Metal",
    d: halves.join(""),
    fill: wall > 0 ? colors.ink : "none",
    stroke: colors.ink,
    "stroke-width": wall > 0 ? 1 : 2,
    "stroke-linejoin": "miter",
  });
}

/** Its length is for the builder to tune, so it is drawn as a symbol. */
function dipoleMarks({ outerDiameter }: CrossSection, { place, colors }: View): Child {
  const paint = { stroke: colors.ink, "stroke-width": 2.5 };
  const arm = (side: number): Child =>
    segment(place(0, side * 0.03 * outerDiameter), place(0, side * 0.22 * outerDiameter), paint);
  const [x, y] = place(0, 0.22 * outerDiameter);
  return [arm(1), arm(-1), label(x, y - 7, "Dipole", colors)];
}

function spansOf(
  section: CrossSection,
  ranges: Range[],
  side: number,
  view: Pick<View, "place">,
  write: Write,
): Span[] {
  const end = (z: number): Point => view.place(z, side * reachAt(section, z));
  return ranges.map(([from, to]) => ({ ends: [end(from), end(to)], text: write(to - from) }));
}

interface Layout {
  /** Pixels a mm. */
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
  section: CrossSection,
  extras: Extras,
  width: number,
  height: number,
  write: Write,
): Layout {
  const [back, front] = spanOf([0, ...extras.zs, ...section.metal.flat().map(({ z }) => z)]);
  const before = extras.zs.length > 0 ? clamp(width / 8, 34, 70) : 20;
  const behind = LANE * section.diameters.length + 8;
  const byWidth = Math.max(width - before - behind, 20) / (front - back);
  const room = (ranges: Range[], scale: number): number => {
    const place = (z: number): Point => [z * scale, 0];
    const lanes = lanesOf(spansOf(section, ranges, 1, { place }, write));
    return ranges.length > 0 ? (LANE + 2) * (Math.max(...lanes) + 1) + 8 : 8;
  };
  const margins = (scale: number): number =>
    room(section.ringLengths, scale) + room(section.lengths, scale);
  const within = (scale: number): number =>
    Math.min(scale, Math.max(height - margins(scale), 10) / section.outerDiameter);
  // A smaller scale may need another lane, and so a smaller scale again.
  const scale = within(within(byWidth));
  return {
    scale,
    back,
    front,
    before,
    above: room(section.ringLengths, scale),
    width: before + behind + scale * (front - back),
    height: margins(scale) + scale * section.outerDiameter,
  };
}

export function drawSection(
  canvas: Canvas,
  section: CrossSection,
  extras: Extras,
  write: Write,
): Drawn {
  const { colors } = canvas;
  const layout = layoutOf(section, extras, canvas.width, canvas.height, write);
  const { scale, back, front } = layout;
  const radius = (scale * section.outerDiameter) / 2;
  const left = canvas.left + (canvas.width - layout.width) / 2;
  const axis = canvas.top + (canvas.height - layout.height) / 2 + layout.above + radius;
  const place = (z: number, rho: number): Point => [
    left + layout.before + scale * (front - z),
    axis - scale * rho,
  ];
  const view = { left, top: axis - radius, width: layout.width, height: 2 * radius, colors, place };
  const right = place(back, 0)[0];
  const girths = section.diameters.map(({ size, z }) => ({
    x: place(z, 0)[0],
    radius: (scale * size) / 2,
    text: `Ø ${write(size)}`,
  }));
  const added = extras.draw(view);
  const centreLine = { stroke: colors.muted, "stroke-width": 0.6, "stroke-dasharray": "10 3 1 3" };
  const marks = [
    segment([left, axis], [right + 5, axis], centreLine),
    diameterMarks(girths, right, axis, colors),
    lengthMarks(spansOf(section, section.ringLengths, 1, view, write), axis - radius, -1, colors),
    lengthMarks(spansOf(section, section.lengths, -1, view, write), axis + radius, 1, colors),
    metalMarks(section, view),
    section.kind === "dipole" && dipoleMarks(section, view),
    added.marks,
  ];
  return { marks, probes: added.probes };
}
