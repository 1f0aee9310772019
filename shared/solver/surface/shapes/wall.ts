// The wall of a horn. A place round it runs from 0 at −x, through ½ at +y, to 1 at +x.
import { intervalOf } from "../../../numeric/quadrature.ts";
import type { Vector } from "../problem.ts";
import { mix } from "../vector.ts";

/** Half of a cross-section that is one unit high and one unit wide. */
export interface Outline {
  at(place: number): readonly [x: number, y: number];
  /** The places where it has corners. */
  corners: readonly number[];
  /** Its length for each unit of place, at place 0. */
  speed: number;
}

export const CIRCLE: Outline = {
  at: (place) => [-Math.cos(Math.PI * place) / 2, Math.sin(Math.PI * place) / 2],
  corners: [],
  speed: Math.PI / 2,
};

export const SQUARE: Outline = {
  at: (place) => [
    Math.max(-0.5, Math.min(0.5, 2 * place - 1)),
    Math.min(0.5, 2 * place, 2 - 2 * place),
  ],
  corners: [0.25, 0.75],
  speed: 2,
};

export interface Tube {
  outline: Outline;
  /** The z of each end of a section, from the back to the mouth, and the sizes along x and y. */
  stations: readonly number[];
  heights: readonly number[];
  widths: readonly number[];
}

/** Planes that are closer than this fraction of the horn's width are taken as one. */
const LEAST_STEP = 1e-4;

export const leastStep = ({ widths }: Tube): number => LEAST_STEP * widths[0];

export function sizeAt({ stations, heights, widths }: Tube, z: number): [number, number] {
  const n = intervalOf(stations, z);
  const share = (z - stations[n]) / (stations[n + 1] - stations[n]);
  return [mix(heights[n], heights[n + 1], share), mix(widths[n], widths[n + 1], share)];
}

/** At a fold of more than this many radians, the current's singularity slows convergence. */
const SHARP_FOLD = 0.45;

/** Whether two sections meet at a sharp angle in the plane z. */
export function isSharp({ stations, heights, widths }: Tube, z: number): boolean {
  const n = stations.indexOf(z);
  if (n < 1 || n === stations.length - 1) return false;
  const flareOf = (sizes: readonly number[], first: number): number =>
    Math.atan2((sizes[first + 1] - sizes[first]) / 2, stations[first + 1] - stations[first]);
  return [heights, widths].some(
    (sizes) => Math.abs(flareOf(sizes, n) - flareOf(sizes, n - 1)) > SHARP_FOLD,
  );
}

export function wallAt(tube: Tube, place: number, z: number): Vector {
  const [height, width] = sizeAt(tube, z);
  const [x, y] = tube.outline.at(place);
  return [height * x, width * y, z];
}
