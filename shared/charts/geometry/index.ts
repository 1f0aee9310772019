// Where the feed goes: the antenna from the side, the feed's axis enlarged, and the same in words.

import { frontView } from "../../answers/antenna/front-view.ts";
import { type SideView, sideView } from "../../answers/antenna/side-view.ts";
import { placement, sizeText } from "../../answers/antenna/words.ts";
import { losses } from "../../answers/losses/calculate.ts";
import type { LossesAnswer } from "../../answers/losses/schema.ts";
import { fixed, inGHz } from "../../answers/output/format.ts";
import { flatten } from "../../answers/output/rows.ts";
import type { Request } from "../../answers/request/request.ts";
import { kindOf } from "../../dish-kind.ts";
import type { Maker } from "../chart.ts";
import { roughly } from "../draw/axes.ts";
import type { Figure } from "../draw/figure.ts";
import type { Key } from "../draw/legend.ts";
import type { Canvas, Drawn } from "../draw/marks.ts";
import { text, wrapText } from "../draw/svg.ts";
import { OWN_SHAPE_NAMES } from "../shape-name.ts";
import { drawFront, footprintKeys } from "./front.ts";
import { drawRuler, RULER_HEIGHT } from "./ruler.ts";
import { drawSection } from "./section.ts";

/** From this width on, the details stand beside the drawing. */
const WIDE = 640;
const LINE = 16;

/** The height of the view from the front, which goes under the side view. */
const FRONT_HEIGHT = 280;

function titleOf({ dish }: LossesAnswer): string {
  if (dish.subreflector) return "Where the feed and the subreflector go, to scale";
  if (kindOf(dish) === "dual") return "The feed on the equivalent paraboloid, to scale";
  return "Where the feed goes, to scale";
}

function dishText({ dish }: LossesAnswer): string | undefined {
  if (kindOf(dish) === "primeFocus") {
    return dish.outline && `A ${sizeText(dish)} dish, from the side and from the front.`;
  }
  const own = `${OWN_SHAPE_NAMES[kindOf(dish)]} ${roughly(dish.fOverD)}`;
  const shapes = `${own}, equivalent ${roughly(dish.equivalentFOverD)}.`;
  if (kindOf(dish) !== "offset") return shapes;
  return `${shapes} With its rim upright, the dish looks ${fixed(dish.rimTiltDeg, 1)}° up.`;
}

function legendFor({ results }: LossesAnswer, view: SideView, shown: number): Key[] {
  const centres = results.length > 1 ? "Phase centres" : "Phase centre";
  const keys: (Key | false)[] = [
    { name: `Beam at ${inGHz(results[shown].frequencyGHz)}, in dB`, color: "e" },
    { name: "Spillover", color: "spillover", shape: "area" },
    view.origin !== null && { name: centres, color: "phase" },
    view.shadow.length > 0 && { name: "Shadow", color: "unblockedArea", shape: "area" },
  ];
  return keys.filter((key) => key !== false);
}

/** The side view alone, to stand beside an answer that says the rest in words. */
export function sideViewFigure(request: Request, shown: number): Figure {
  const answer = losses(request);
  const view = sideView(request, shown);
  return {
    title: "The dish and its feed, to scale",
    description: `A side view. ${placement(answer)}`,
    legend: legendFor(answer, view, shown).slice(0, 2),
    warnings: [],
    rows: [],
    draw: (canvas) => drawSection(canvas, answer, view),
  };
}

export const geometryChart: Maker = (request, _, shownIndex) => {
  const shown = shownIndex();
  const answer = losses(request);
  const view = sideView(request, shown);
  const front = frontView(request, shownIndex);
  const frontHeight = front.isPlain ? 0 : FRONT_HEIGHT;
  const { dish, feed, results, warnings } = answer;
  const sentences = placement(answer);
  const views = front.isPlain ? "A side view" : "A side view and a front view";
  const rulerHeight = view.origin ? RULER_HEIGHT : 0;
  const hasMuchToName = kindOf(dish) === "offset" || view.mirror !== null;
  const drawingHeight = hasMuchToName ? 340 : 260;

  function sideHeight(width: number): number {
    if (width > WIDE) return drawingHeight + 80;
    return drawingHeight + rulerHeight + LINE * wrapText(sentences, width, 12).length;
  }

  /** On a narrow chart the details go below the drawing, as many as there is room for. */
  function drawSide(canvas: Canvas): Drawn {
    const isBeside = canvas.width > WIDE && canvas.height > 190;
    const width = isBeside ? 0.42 * canvas.width : canvas.width;
    const room = isBeside ? canvas.height : canvas.height - 130;
    const wrapped = wrapText(sentences, width, 12);
    const lines = LINE * wrapped.length <= room ? wrapped : [];
    const ruler = LINE * lines.length + rulerHeight <= room ? rulerHeight : 0;
    const spare = canvas.height - ruler - LINE * lines.length;
    const left = canvas.left + canvas.width - width;
    const top = canvas.top + (isBeside ? spare / 2.4 : spare);
    const rest = isBeside ? { width: canvas.width - width - 24 } : { height: spare - 4 };
    const section = drawSection({ ...canvas, ...rest }, answer, view);
    const axis = ruler > 0 ? drawRuler({ ...canvas, left, top, width }, answer, shown) : null;
    const words = lines.map((line, n) => text(left, top + ruler + 12 + LINE * n, line));
    return {
      marks: [section.marks, axis?.marks, words],
      probes: [...section.probes, ...(axis?.probes ?? [])],
    };
  }

  /** A chart that is too low for both views shows the side view alone. */
  function draw(canvas: Canvas): Drawn {
    if (front.isPlain || canvas.height < 1.6 * FRONT_HEIGHT) return drawSide(canvas);
    const height = canvas.height - FRONT_HEIGHT;
    const side = drawSide({ ...canvas, height });
    const below = { top: canvas.top + height + LINE, height: FRONT_HEIGHT - LINE };
    const { marks, probes } = drawFront({ ...canvas, ...below }, front);
    return { marks: [side.marks, marks], probes: [...side.probes, ...probes] };
  }

  return {
    title: titleOf(answer),
    subtitle: dishText(answer),
    description: `${views} of the dish and its feed. ${sentences}`,
    legend: [...legendFor(answer, view, shown), ...footprintKeys(front)],
    warnings,
    rows: results.map(({ frequencyGHz, phaseCenterMm }) => ({
      frequencyGHz,
      phaseCenterMm: phaseCenterMm.best,
      focusAtMm: feed.focusAtMm,
      ...flatten(dish),
    })),
    height: (width) => sideHeight(width) + frontHeight,
    draw,
  };
};
