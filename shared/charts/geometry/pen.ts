import type { SectionPoint } from "../../answers/antenna/side-view.ts";
import type { Axes } from "../draw/axes.ts";
import { type Attributes, type Child, element, type Point, pathThrough } from "../draw/svg.ts";

export const placeOn = ({ x, y }: Axes, { out, up }: SectionPoint): Point => [x(out), y(up)];

/** Draws a line of the side view, and records it so that labels avoid it. */
export function line(axes: Axes, points: readonly SectionPoint[], attributes: Attributes): Child {
  const placed = points.map((point) => placeOn(axes, point));
  axes.labels.avoidLine(placed);
  return element("path", { d: pathThrough(placed), fill: "none", ...attributes });
}
