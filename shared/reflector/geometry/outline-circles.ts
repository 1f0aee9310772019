// Where circles about the centre of an aperture lie inside its outline.
import { clamp, type Range } from "../../numeric/search.ts";
import type { Outline } from "./outline.ts";

const arcCosine = (x: number): number => Math.acos(clamp(x, -1, 1));

/** The radii, in rising order, at which the arcs inside the outline change abruptly. */
export function cornerRadii({ shape, height, width, cornerRadius }: Outline): number[] {
  const [top, side] = [height / 2, width / 2];
  const [x, y] = [top - cornerRadius, side - cornerRadius];
  const ofCorners = [Math.hypot(top, y), Math.hypot(x, side), Math.hypot(x, y) + cornerRadius];
  return [top, side, ...(shape === "ellipse" ? [] : ofCorners)].sort((a, b) => a - b);
}

/** Where a circle enters the outline, as an angle from the half-axis of the length `along`. */
function entryAngle(outline: Outline, along: number, across: number, radius: number): number {
  if (radius <= along) return 0;
  if (outline.shape === "ellipse") {
    return arcCosine(Math.sqrt((radius ** -2 - across ** -2) / (along ** -2 - across ** -2)));
  }
  const { cornerRadius } = outline;
  const [x, y] = [along - cornerRadius, across - cornerRadius];
  if (radius <= Math.hypot(along, y)) return arcCosine(along / radius);
  const toCorner = Math.hypot(x, y);
  const cosine = (radius ** 2 + toCorner ** 2 - cornerRadius ** 2) / (2 * radius * toCorner);
  return Math.atan2(y, x) - arcCosine(cosine);
}

/** The four arcs of a circle that are inside the outline, as ranges of azimuth from +x. */
export function arcsInside(outline: Outline, radius: number): Range[] {
  const [top, side] = [outline.height / 2, outline.width / 2];
  const from = entryAngle(outline, top, side, radius);
  const to = Math.PI / 2 - entryAngle(outline, side, top, radius);
  return [
    [from, to],
    [Math.PI - to, Math.PI - from],
    [from - Math.PI, to - Math.PI],
    [-to, -from],
  ];
}
