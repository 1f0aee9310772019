// The directions at which a rotated pattern is sampled.
import { median, pairs } from "d3-array";
import { TAU } from "../../units.ts";
import type { Grid } from "../pattern.ts";
import { samplePower } from "../pattern.ts";
import { type Axes, dot, towards } from "./vector.ts";

/** A grid, and the axes of the rotated frame in that grid's coordinates. */
export interface View {
  grid: Grid;
  axes: Axes;
}

/** The E- and H-planes together have four half-cuts. */
export const PRINCIPAL_HALF_CUTS = 4;

/** A few cuts keep their own step when they are rotated, down to 0.05°. */
const MOST_RINGS = 3600;

const usualStep = ({ theta }: Grid): number => median(pairs(theta, (a, b) => b - a)) ?? Math.PI;

export function ringCount(grid: Grid): number {
  const most = Math.max(
    2 * grid.theta.length,
    grid.phi.length > PRINCIPAL_HALF_CUTS ? 0 : MOST_RINGS,
  );
  return Math.min(Math.round(Math.PI / usualStep(grid)), most);
}

/** The largest angle from the new axis at which the grid has any field. */
function farthestField({ grid: { theta, phi, field }, axes }: View): number {
  let leastCosine = 1;
  theta.forEach((polar, i) => {
    phi.forEach((azimuth, j) => {
      if (samplePower(field, 4 * (i * phi.length + j)) === 0) return;
      leastCosine = Math.min(leastCosine, dot(towards(polar, azimuth), axes[2]));
    });
  });
  return Math.acos(Math.max(leastCosine, -1));
}

/**
 * The rotated grid's θ. A fine grid of a small region keeps its step, and ends where its data ends.
 */
function ringAngles(views: readonly View[]): number[] {
  const [view] = views;
  const rings = Math.max(...views.map(({ grid }) => ringCount(grid)));
  const step = usualStep(view.grid);
  const isPatch =
    views.length === 1 && view.grid.covered === 0 && rings < Math.round(Math.PI / step);
  if (!isPatch) return Array.from({ length: rings + 1 }, (_, i) => Math.PI * (i / rings));
  const farthest = farthestField(view);
  const patchStep = Math.max(step, farthest / rings);
  const length = Math.max(Math.floor(farthest / patchStep), 2) + 1;
  return Array.from({ length }, (_, i) => i * patchStep);
}

/**
 * The directions of the rotated grid. A rotation from +z to −z only reorders the file's own
 * directions.
 */
export function directionsFor(views: readonly View[]): { theta: number[]; phi: number[] } {
  const [{ grid, axes }] = views;
  if (views.length === 1 && axes[2][2] < 0) {
    const reversed = Array.from(grid.theta, (angle) => Math.PI - angle).reverse();
    return {
      theta: reversed[0] === 0 ? reversed : [0, ...reversed],
      phi: Array.from(grid.phi, (angle) => (TAU - angle) % TAU).sort((a, b) => a - b),
    };
  }
  // A multiple of four, so that a file with only a few cuts gives the principal planes.
  const count = PRINCIPAL_HALF_CUTS * Math.ceil(grid.phi.length / PRINCIPAL_HALF_CUTS);
  return {
    theta: ringAngles(views),
    phi: Array.from({ length: count }, (_, j) => TAU * (j / count)),
  };
}
