// A dish of any outline from the front, with its height upright and the feed's footprint on it.
import { max } from "d3-array";
import { type Across, FOOTPRINT_DB, type FrontView } from "../../answers/antenna/front-view.ts";
import { inGHz } from "../../answers/output/format.ts";
import { brief } from "../../units.ts";
import { type Axes, trueScaleAxes } from "../draw/axes.ts";
import type { Key } from "../draw/legend.ts";
import type { Canvas, Drawn } from "../draw/marks.ts";
import { type Attributes, type Child, element, type Point, pathThrough } from "../draw/svg.ts";
import { DASHES } from "../draw/theme.ts";

/** The drawing shows the footprint out to this many times the dish's half-size, at most. */
const WIDEST_VIEW = 1.2;

export function footprintKeys({ footprint }: FrontView): Key[] {
  if (!footprint) return [];
  const levels = `${FOOTPRINT_DB.join(" and ")} dB down`;
  const name = `Illumination at ${inGHz(footprint.frequencyGHz)}, ${levels}`;
  return [{ name, color: "taper", shape: "area" }];
}

const halfSize = (points: readonly Across[]): Across => ({
  x: max(points, ({ x }) => Math.abs(x)) ?? 0,
  y: max(points, ({ y }) => Math.abs(y)) ?? 0,
});

function boundsOf({ edge, footprint, diameter }: FrontView): Point[] {
  const own = halfSize(edge);
  const lit = halfSize(footprint?.contours.flat() ?? []);
  const reach = (axis: keyof Across): number =>
    Math.max(own[axis], Math.min(lit[axis], (WIDEST_VIEW * diameter) / 2));
  return [-1, 1].map((side) => [side * reach("y"), side * reach("x")]);
}

const placeOn = (axes: Axes, { x, y }: Across): Point => [axes.x(y), axes.y(x)];

function closed(axes: Axes, points: readonly Across[], attributes: Attributes): Child {
  const d = `${pathThrough(points.map((point) => placeOn(axes, point)))}Z`;
  return element("path", { d, ...attributes });
}

/** The point that is `along` the direction at this angle from the height, and `across` it. */
const turned = (angle: number, along: number, across = 0): Across => ({
  x: along * Math.cos(angle) - across * Math.sin(angle),
  y: along * Math.sin(angle) + across * Math.cos(angle),
});

function drawShadow(axes: Axes, { shadow, footprint }: FrontView): Child {
  const paint = axes.colors.unblockedArea;
  const board = shadow.strips.map(({ angle, halfWidth, length }) => {
    const corner = (along: number, across: number): Across =>
      turned(angle + (footprint?.ePlane ?? 0), along, across);
    const near = [corner(0, halfWidth), corner(0, -halfWidth)];
    return closed(axes, [...near, corner(length, -halfWidth), corner(length, halfWidth)], {});
  });
  const disc = { cx: axes.x(0), cy: axes.y(0), r: axes.x(shadow.disc) - axes.x(0) };
  // The thin outline keeps a board visible when it is under a pixel thick.
  return element(
    "g",
    { fill: paint, stroke: paint, "stroke-width": 0.6 },
    board,
    shadow.disc > 0 && element("circle", { "data-series": "Disc", ...disc }),
  );
}

function drawEPlane(axes: Axes, { edge, footprint }: FrontView): Child {
  const angle = footprint?.ePlane ?? null;
  if (angle === null) return null;
  const { x, y } = halfSize(edge);
  const length = 0.8 * Math.min(x, y);
  const ends = [-length, length].map((along) => placeOn(axes, turned(angle, along)));
  axes.labels.avoidLine(ends);
  const stroke = { stroke: axes.colors.e, "stroke-width": 1.9, "stroke-dasharray": DASHES.e };
  return [
    element("path", { "data-series": "E-plane", d: pathThrough(ends), ...stroke }),
    axes.labels.beside("E-plane", placeOn(axes, turned(angle, 0.75 * length))),
  ];
}

export function drawFront(canvas: Canvas, view: FrontView): Drawn {
  const axes = trueScaleAxes(canvas, boundsOf(view), ["Width", "Height"]);
  const { ink, taper } = axes.colors;
  const tint = { fill: taper, "fill-opacity": 0.2, stroke: taper, "stroke-opacity": 0.6 };
  const contours = (view.footprint?.contours ?? []).map((contour, n) =>
    closed(axes, contour, { "data-series": `${FOOTPRINT_DB[n]} dB`, ...tint }),
  );
  const rim = { "data-series": "Rim", fill: "none", stroke: ink, "stroke-width": 2.5 };
  axes.labels.avoidLine(view.edge.map((point) => placeOn(axes, point)));
  const marks = [
    axes.marks,
    axes.clip(contours),
    drawShadow(axes, view),
    closed(axes, view.edge, rim),
    drawEPlane(axes, view),
  ];
  const { x, y } = halfSize(view.edge);
  const lines = ["Aperture", `${brief(2 * y)} m wide, ${brief(2 * x)} m high`];
  return { marks, probes: [{ x: axes.x(0), y: axes.y(0), lines }] };
}
