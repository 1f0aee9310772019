// The drawing of a feed, with its phase centre, and on a dish the focus and the rays to the rim.
import { mean } from "d3-array";
import { type Origin, originOf, placement } from "../answers/antenna/words.ts";
import { losses } from "../answers/losses/calculate.ts";
import type { LossesAnswer } from "../answers/losses/schema.ts";
import { fixed, inGHz, inMm, topGHzOf } from "../answers/output/format.ts";
import { patternOutline } from "../answers/pattern/calculate.ts";
import { givesDish } from "../answers/request/given.ts";
import { hasDimensions } from "../parameters/feed-names.ts";
import { radians } from "../units.ts";
import type { Maker } from "./chart.ts";
import { type Drawn, dot, type Key } from "./draw/figure.ts";
import { element, type Point, pathThrough } from "./draw/svg.ts";
import type { Extras, View } from "./feed-section.ts";
import { sketchOf } from "./feed-sketch.ts";

/** A point of the feed's axis. */
interface Spot {
  name: string;
  z: number;
}

function whereOn({ part, behind }: Origin, z: number, topGHz: number): string {
  const distance = inMm(Math.abs(z), topGHz);
  if (distance === inMm(0, topGHz)) return `at the ${part}`;
  const side = z < 0 ? behind : "in front";
  return `${distance} ${side}`;
}

/** The rays from the focus to the dish's rim, as far as the drawing reaches. */
function rimRays(
  { place, left, height, colors }: View,
  focus: number,
  rimDeg: number,
): Drawn["marks"] {
  const [x, y] = place(focus, 0);
  const cos = Math.cos(radians(rimDeg));
  const sin = Math.sin(radians(rimDeg));
  const length = Math.min((height / 2 + 4) / sin, (x - left) / Math.max(cos, 1e-9));
  const end = (side: number): Point => [x - length * cos, y + side * length * sin];
  return element("path", {
    "data-series": "Rim rays",
    d: pathThrough([end(-1), [x, y], end(1)]),
    fill: "none",
    stroke: colors.spillover,
    "stroke-width": 1.5,
  });
}

function extrasOf(
  origin: Origin,
  centre: Spot | null,
  topGHz: number,
  onDish?: LossesAnswer,
): Extras {
  const focus = onDish && { name: "Focus", z: onDish.feed.focusAtMm ?? 0 };
  const rimDeg = onDish?.dish.halfAngleDeg ?? 0;
  const spots = [centre, focus].filter((spot): spot is Spot => Boolean(spot));
  const told = ({ name, z }: Spot): string => `${name}: ${whereOn(origin, z, topGHz)}`;
  const legend: Key[] = [];
  if (centre) legend.push({ name: told(centre), color: "phase", shape: "ring" });
  if (focus) legend.push({ name: told(focus), color: "ink", shape: "dot" });
  if (focus) legend.push({ name: `Rim rays: ±${fixed(rimDeg, 1)}°`, color: "spillover" });
  function draw(view: View): Drawn {
    const { ink, paper, phase } = view.colors;
    const [cx, cy] = view.place(centre?.z ?? 0, 0);
    const ring = { cx, cy, r: 7, fill: "none", stroke: phase, "stroke-width": 2 };
    const marks = [
      focus && rimRays(view, focus.z, rimDeg),
      focus && dot(...view.place(focus.z, 0), ink, paper),
      centre && element("circle", { "data-series": "Phase centre", ...ring }),
    ];
    const probes = spots.map(({ name, z }) => {
      const [x, y] = view.place(z, 0);
      return { x, y, lines: [name, `z = ${inMm(z, topGHz)}`] };
    });
    return { marks, probes };
  }
  const sentences = onDish ? [placement(onDish)] : [];
  return { legend, sentences, zs: spots.map(({ z }) => z), draw };
}

export const feedChart: Maker = (request, parameters, shown) => {
  const { feed, frequencyGHz } = parameters;
  if (!hasDimensions(feed) || frequencyGHz === undefined) return sketchOf(parameters);
  const onDish = givesDish(parameters) ? losses(request) : undefined;
  const answer = onDish ?? patternOutline(request);
  const row = answer.results[shown()];
  const { e, h } = row.phaseCenterMm;
  const z = onDish?.results[shown()].phaseCenterMm.best ?? mean([e, h]);
  const at = answer.results.length > 1 ? ` at ${inGHz(row.frequencyGHz)}` : "";
  const centre = z === undefined ? null : { name: `Phase centre${at}`, z };
  const { dimensions } = answer.feed;
  const extras = dimensions && extrasOf(originOf(dimensions), centre, topGHzOf(answer), onDish);
  return { ...sketchOf(parameters, extras), warnings: answer.warnings };
};
