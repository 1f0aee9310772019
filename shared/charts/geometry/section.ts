// The antenna from the side, to scale.

import type { SectionPoint, SideView } from "../../answers/antenna/side-view.ts";
import type { LossesAnswer } from "../../answers/losses/schema.ts";
import { fixed, inMetres, topGHzOf } from "../../answers/output/format.ts";
import { kindOf } from "../../dish-kind.ts";
import { type Axes, trueScaleAxes } from "../draw/axes.ts";
import { type Canvas, type Drawn, type Probe, speck } from "../draw/marks.ts";
import { type Child, element, type Point, pathThrough } from "../draw/svg.ts";
import { DASHES } from "../draw/theme.ts";
import { drawSights, nameSights, stringsOf } from "./offset.ts";
import { line, placeOn } from "./pen.ts";
import { originName } from "./ruler.ts";

const VERTEX = { out: 0, up: 0 };

/** The points that the axes must include: all that is drawn, and room for the feed's label. */
function boundsOf(view: SideView): Point[] {
  const { surface, mirror, focus, origin, travel, metal, beam } = view;
  const behind = { out: focus.out + 0.2 * Math.abs(focus.out), up: 0 };
  const all = [VERTEX, behind, origin ?? focus, surface, mirror ?? [], travel, metal, beam];
  return all.flat(2).map(({ out, up }) => [out, up]);
}

function area(axes: Axes, outline: SectionPoint[], fill: string, opacity: number): Child {
  const d = pathThrough(outline.map((point) => placeOn(axes, point)));
  return outline.length > 0 && element("path", { d, fill, opacity });
}

function probesOf(axes: Axes, answer: LossesAnswer, view: SideView): Probe[] {
  const { dish } = answer;
  const { focus, surface, aim, mirror } = view;
  const metres = (length: number): string => inMetres(length, topGHzOf(answer));
  const probe = (point: SectionPoint, ...lines: string[]): Probe => {
    const [x, y] = placeOn(axes, point);
    return { x, y, lines };
  };
  const rim = `Rim at ±${fixed(dish.halfAngleDeg, 1)}°`;
  const probes = [probe(focus, "Focus", `${metres(focus.out)} from the vertex`, rim)];
  if (mirror) probes.push(probe(aim, "Subreflector", `${metres(aim.out)} from the vertex`));
  if (kindOf(dish) === "dual") return probes;
  const top = surface[surface.length - 1];
  return [
    ...probes,
    probe(top, "Top of the rim", `${metres(dish.focusToTopRimM)} from the focus`),
    probe(surface[0], "Bottom of the rim", `${metres(dish.focusToBottomRimM)} from the focus`),
  ];
}

/** A built feed is labelled at its reference point, with no dot at the focus to hide that point. */
function nameFeed(
  axes: Axes,
  answer: LossesAnswer,
  { focus, origin, metal, mirror }: SideView,
): Child {
  const { labels, colors } = axes;
  const at = placeOn(axes, focus);
  const name = mirror ? "Feed" : "Focus";
  if (metal.length === 0 || !origin) return [labels.marker(at), labels.beside(name, at)];
  return [speck(...at, colors.ink), labels.pointAt(originName(answer), placeOn(axes, origin))];
}

export function drawSection(canvas: Canvas, answer: LossesAnswer, view: SideView): Drawn {
  const { surface, mirror, focus, origin, travel, metal, beam, spilt, shadow, rimRays } = view;
  const axes = trueScaleAxes(canvas, boundsOf(view), ["From the vertex", "From the axis"]);
  const { ink, paper, muted, phase, spillover, unblockedArea, e } = axes.colors;
  const strings = stringsOf(answer, view);
  const isBuilt = metal.length > 0;
  const marks = [
    axes.marks,
    area(axes, shadow, unblockedArea, 0.3),
    spilt.map((side) => area(axes, side, spillover, 0.4)),
    line(axes, beam, { "data-series": "Beam", stroke: e, "stroke-width": 1.3 }),
    line(axes, [VERTEX, focus], { stroke: muted, "stroke-dasharray": DASHES.guide }),
    strings
      ? drawSights(axes, view, strings)
      : line(axes, rimRays, { "data-series": "Rim rays", stroke: muted }),
    line(axes, surface, { "data-series": "Dish", stroke: ink, "stroke-width": 3.5 }),
    mirror && line(axes, mirror, { "data-series": "Subreflector", stroke: ink, "stroke-width": 3 }),
    // A border in the background colour separates the metal from the back lobes behind it.
    metal.map((wall) => line(axes, wall, { stroke: paper, "stroke-width": 4.5 })),
    metal.map((wall) =>
      line(axes, wall, { "data-series": "Feed", stroke: ink, "stroke-width": 1.5 }),
    ),
    origin && !isBuilt && line(axes, [origin, focus], { stroke: ink, "stroke-width": 2 }),
    origin && !isBuilt && line(axes, travel, { stroke: phase, "stroke-width": 5 }),
    nameFeed(axes, answer, view),
    mirror && axes.labels.beside("Subreflector", placeOn(axes, mirror[mirror.length - 1])),
    strings && nameSights(axes, answer, view, strings),
  ];
  return { marks, probes: probesOf(axes, answer, view) };
}
