// A grid of values as tinted contours that fill a pair of axes.
import { max, sort, ticks } from "d3-array";
import { contours } from "d3-contour";
import { type Axes, roughly } from "./axes.ts";
import { type Attributes, type Child, element, type Point, pathThrough } from "./svg.ts";

export interface Grid {
  across: number;
  up: number;
  /** Column by column from the left, each from the bottom up. */
  values: Float64Array;
}

export interface Contour {
  level: number;
  rings: Point[][];
}

/** The contour at `level`. d3-contour puts each value at the middle of its cell. */
export function contourOf({ across, up, values }: Grid, level: number, axes: Axes): Contour {
  const { left, top, width, height } = axes;
  const trace = contours().size([up, across]);
  const { coordinates } = trace.contour(values as unknown as number[], level);
  // A contour that the grid's edge cuts off is closed well outside the axes, where it is not seen.
  const share = (index: number, count: number): number => {
    if (index < 0.25) return -0.1;
    return index > count - 0.25 ? 1.1 : (index - 0.5) / (count - 1);
  };
  const place = ([row, column]: number[]): Point => [
    left + width * share(column, across),
    top + height * (1 - share(row, up)),
  ];
  return { level, rings: coordinates.flat().map((ring) => ring.map(place)) };
}

/** Contours at round levels, over the upper three quarters of the range of values. */
export function roundContours(grid: Grid, axes: Axes): Contour[] {
  const highest = max(grid.values) ?? 0;
  return ticks(highest / 4, highest, 10).map((level) => contourOf(grid, level, axes));
}

export function drawContour({ rings }: Contour, attributes: Attributes): Child {
  const d = rings.map((ring) => `${pathThrough(ring)}Z`).join("");
  return element("path", { ...attributes, d });
}

/** Each tint lies on those below it, so the colour deepens toward the peak. */
export function tintContour(contour: Contour, tint: string): Child {
  return drawContour(contour, {
    "data-level": String(contour.level),
    fill: tint,
    "fill-opacity": "0.06",
    stroke: tint,
    "stroke-opacity": "0.3",
  });
}

/** Labels a contour on its line, above or below the peak where there is room. */
export function nameContour({ level, rings }: Contour, peak: Point, axes: Axes): Child {
  const { left, top, width, height, labels } = axes;
  const isInside = ([x, y]: Point): boolean =>
    x > left + 22 && x < left + width - 22 && y > top + 8 && y < top + height - 8;
  const roomySide = Math.sign(top + height / 2 - peak[1]) || 1;
  const astray = ([x, y]: Point): number =>
    Math.abs(x - peak[0]) + (Math.sign(y - peak[1]) === roomySide ? 0 : width);
  const places = sort(rings.flat().filter(isInside), astray);
  return labels.ifClear(roughly(level), places.slice(0, 3));
}
