// The aids for placing an offset dish's feed: two strings from the rim, an aim point and a tilt.

import { transpose } from "d3-array";
import type { SectionPoint, SideView } from "../../answers/antenna/side-view.ts";
import type { LossesAnswer } from "../../answers/losses/schema.ts";
import { fixed, inMetres, topGHzOf } from "../../answers/output/format.ts";
import { kindOf } from "../../dish-kind.ts";
import { linspace } from "../../numeric/search.ts";
import type { Axes } from "../draw/axes.ts";
import { placesAround } from "../draw/labels.ts";
import { type Child, element, type Point } from "../draw/svg.ts";
import { DASHES } from "../draw/theme.ts";
import { line, placeOn } from "./pen.ts";

export interface Strings {
  knot: SectionPoint;
  topM: number;
  bottomM: number;
}

/**
 * The strings meet at a built feed's reference point, or else at the focus. Null on a centred dish.
 */
export function stringsOf(
  { dish, feed }: LossesAnswer,
  { focus, origin }: SideView,
): Strings | null {
  if (kindOf(dish) !== "offset") return null;
  const { dimensions, originToTopRimM: topM, originToBottomRimM: bottomM } = feed;
  if (dimensions && origin && topM !== null && bottomM !== null)
    return { knot: origin, topM, bottomM };
  return { knot: focus, topM: dish.focusToTopRimM, bottomM: dish.focusToBottomRimM };
}

/** The arc that marks the tilt between the paraboloid's axis and the feed's, clear of the beam. */
function tiltArc({ focus, aim }: SideView): SectionPoint[] {
  const radius = 0.88 * focus.out;
  const tilt = Math.atan2(aim.up, focus.out - aim.out);
  return linspace(0, tilt, 13).map((angle) => ({
    out: focus.out - radius * Math.cos(angle),
    up: radius * Math.sin(angle),
  }));
}

export function drawSights(axes: Axes, view: SideView, { knot }: Strings): Child {
  const { surface, focus, aim } = view;
  const { ink, muted } = axes.colors;
  const strings = [surface[surface.length - 1], knot, surface[0]];
  return [
    line(axes, tiltArc(view), { "data-series": "Tilt", stroke: muted }),
    line(axes, [focus, aim], { stroke: muted, "stroke-dasharray": DASHES.guide }),
    line(axes, strings, { "data-series": "Strings", stroke: ink }),
  ];
}

/** Possible positions for a label beside any of these points, the closest first. */
function placesNear(axes: Axes, name: string, spots: SectionPoint[]): Point[] {
  const around = spots.map((spot) => placesAround(placeOn(axes, spot), name));
  return transpose<Point>(around).flat();
}

/** Possible positions for a label beside a line, those near its middle first. */
function nameLine(axes: Axes, name: string, from: SectionPoint, to: SectionPoint): Child {
  const spots = [0.5, 0.4, 0.6, 0.3, 0.7, 0.2].map((share) => ({
    out: from.out + share * (to.out - from.out),
    up: from.up + share * (to.up - from.up),
  }));
  return axes.labels.place(name, placesNear(axes, name, spots));
}

export function nameSights(
  axes: Axes,
  answer: LossesAnswer,
  view: SideView,
  strings: Strings,
): Child {
  const { labels } = axes;
  const { surface, aim } = view;
  const { knot, topM, bottomM } = strings;
  const metres = (length: number): string => inMetres(length, topGHzOf(answer));
  const arc = tiltArc(view);
  const tilt = `${fixed(answer.dish.feedTiltDeg, 1)}°`;
  return [
    element("g", { "data-series": "Aim point" }, labels.marker(placeOn(axes, aim), true)),
    labels.place(tilt, placesNear(axes, tilt, [arc[7], arc[9], arc[5], arc[3]])),
    nameLine(axes, metres(topM), surface[surface.length - 1], knot),
    nameLine(axes, metres(bottomM), surface[0], knot),
    labels.beside("Aim point", placeOn(axes, aim)),
  ];
}
