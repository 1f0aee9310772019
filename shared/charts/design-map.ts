// The objective over f/D and position: the best design, the user's own, and the paper's rule.

import { optimum } from "../answers/optimum/calculate.ts";
import { type MapPoint, type MapView, mapView } from "../answers/optimum/map-view.ts";
import type { OptimumAnswer } from "../answers/optimum/schema.ts";
import { inGHz, inMm, topGHzOf } from "../answers/output/format.ts";
import { kindOf } from "../dish-kind.ts";
import { clamp } from "../numeric/search.ts";
import type { Maker } from "./chart.ts";
import { type Axes, type Axis, drawAxes, roughly, spanOf } from "./draw/axes.ts";
import {
  contourOf,
  drawContour,
  nameContour,
  roundContours,
  tintContour,
} from "./draw/contours.ts";
import type { Figure } from "./draw/figure.ts";
import { placesAround } from "./draw/labels.ts";
import type { Key } from "./draw/legend.ts";
import { type Probe, speck } from "./draw/marks.ts";
import { drawPlot, type Series } from "./draw/plot.ts";
import { type Child, element, type Point, pathThrough } from "./draw/svg.ts";
import { DASHES } from "./draw/theme.ts";
import { OWN_SHAPE_NAMES } from "./shape-name.ts";

const SCORES = {
  mean: "Mean efficiency",
  worst: "Worst efficiency",
  sensitivity: "Efficiency per kelvin",
};

/** The most designs by the paper's rule that are marked. More would overlap. */
const MOST_SPECKS = 60;

const shapeAxis = ({ dish }: OptimumAnswer): Axis => ({
  name: OWN_SHAPE_NAMES[kindOf(dish)],
  decimals: 3,
  log: true,
});

function ownName({ optimum: { pinned } }: OptimumAnswer): string {
  if (pinned.length === 2) return "Yours";
  return pinned[0] === "fOverD" ? "Your dish" : "Your position";
}

function designKeys(answer: OptimumAnswer, { best, own }: MapView): Key[] {
  const keyOf = (name: string, point: MapPoint, shape: "dot" | "ring"): Key => {
    const told = [`${name}: ${roughly(point.score)} at f/D ${roughly(point.fOverD)}`];
    if (answer.feed.focusAtMm !== null) told.push(inMm(point.focusAtMm, topGHzOf(answer)));
    return { name: told.join(", "), color: "ink", shape };
  };
  return [keyOf("Best", best, "dot"), ...(own ? [keyOf(ownName(answer), own, "ring")] : [])];
}

/** The best design is drawn last, so that it is visible when it is also the user's. */
function designMarks({ best, own }: MapView, place: (point: MapPoint) => Point, axes: Axes): Child {
  return [
    own && element("g", { "data-series": "Yours" }, axes.labels.marker(place(own), true)),
    element("g", { "data-series": "Best" }, axes.labels.marker(place(best))),
  ];
}

interface RulePoint {
  frequencyGHz: number;
  at: Point;
}

function rulePoints({ optimum: { rule } }: OptimumAnswer, { x, y }: Axes): RulePoint[] {
  return rule.flatMap(({ frequencyGHz, fOverD, focusAtMm }): RulePoint[] =>
    fOverD === null || focusAtMm === null ? [] : [{ frequencyGHz, at: [x(fOverD), y(focusAtMm)] }],
  );
}

function drawRule(points: RulePoint[], { colors, labels }: Axes): Child {
  const line = points.map(({ at }) => at);
  const specks = line.length <= MOST_SPECKS ? line : [];
  labels.avoidLine(line);
  for (const at of specks) labels.avoidBox(at, 3);
  return [
    line.length > 1 &&
      element("path", { d: pathThrough(line), fill: "none", stroke: colors.muted }),
    specks.map((at) => speck(...at, colors.muted)),
  ];
}

/** Labels the first and the last visible design of the paper's rule with their frequencies. */
function nameRule(points: RulePoint[], { left, top, width, height, labels }: Axes): Child {
  const seen = points.filter(
    ({ at: [x, y] }) => x >= left && x <= left + width && y >= top && y <= top + height,
  );
  const ends = seen.filter((_, n) => points.length > 1 && (n === 0 || n === seen.length - 1));
  return ends.map(({ frequencyGHz, at }) => {
    const name = inGHz(frequencyGHz);
    return labels.ifClear(name, placesAround(at, name).slice(0, 24));
  });
}

function drawMap(axes: Axes, answer: OptimumAnswer, view: MapView): Child {
  const { map, best, tolerated } = view;
  const { ink, e: tint } = axes.colors;
  const place = (point: MapPoint): Point => [axes.x(point.fOverD), axes.y(point.focusAtMm)];
  const grid = { across: map.fOverD.length, up: map.focusAtMm.length, values: map.scores };
  const levels = roundContours(grid, axes);
  const near = contourOf(grid, tolerated, axes);
  for (const ring of near.rings) axes.labels.avoidLine(ring);
  const dashed = {
    fill: "none",
    stroke: ink,
    "stroke-width": 1.5,
    "stroke-dasharray": DASHES.guide,
  };
  const step = levels.length > 1 ? levels[1].level - levels[0].level : 1;
  const named = levels.filter(({ level }) => Math.round(level / step) % 2 === 0).reverse();
  const rule = rulePoints(answer, axes);
  return [
    axes.marks,
    axes.clip(
      levels.map((level) => tintContour(level, tint)),
      drawContour(near, { "data-series": "Within 0.1 dB", ...dashed }),
      drawRule(rule, axes),
    ),
    designMarks(view, place, axes),
    nameRule(rule, axes),
    named.map((level) => nameContour(level, place(best), axes)),
  ];
}

type Content = Omit<Figure, "warnings">;

function mapContent(answer: OptimumAnswer, view: MapView): Content {
  const { objective, fOverD, focusAtMm, scores } = view.map;
  const name = SCORES[objective];
  const cells = Array.from(scores, (score, n) => ({
    fOverD: fOverD[Math.floor(n / focusAtMm.length)],
    focusAtMm: focusAtMm[n % focusAtMm.length],
    score,
  }));
  const designs = designKeys(answer, view);
  const topGHz = topGHzOf(answer);
  return {
    title: `${name} over f/D and feed position`,
    description: `A contour map. ${designs.map((key) => key.name).join(". ")}.`,
    legend: [
      ...designs,
      { name: "Within 0.1 dB of the best", color: "ink", dash: DASHES.guide },
      { name: "The paper's rule", color: "muted", shape: "speck" },
    ],
    rows: cells,
    height: (width) => clamp(0.58 * width, 280, 460),
    draw(canvas) {
      const y: Axis = { name: "Point at the focus, z", unit: "mm", domain: spanOf(focusAtMm) };
      const axes = drawAxes(canvas, shapeAxis(answer), y, fOverD, []);
      const probes = cells.map(
        (cell): Probe => ({
          x: axes.x(cell.fOverD),
          y: axes.y(cell.focusAtMm),
          lines: [
            `f/D ${roughly(cell.fOverD)}, z = ${inMm(cell.focusAtMm, topGHz)}`,
            `${name}: ${roughly(cell.score)}`,
          ],
        }),
      );
      return { marks: drawMap(axes, answer, view), probes };
    },
  };
}

/** Without phase the position changes nothing, and the map is a curve. */
function curveContent(answer: OptimumAnswer, view: MapView): Content {
  const { objective, fOverD, focusAtMm, scores } = view.map;
  const name = SCORES[objective];
  const values = fOverD.map((_, row) => scores[row * focusAtMm.length]);
  const series: Series[] = [{ name, color: "ink", bold: true, values }];
  const designs = designKeys(answer, view);
  const over = (axes: Axes): Child =>
    designMarks(view, (point) => [axes.x(point.fOverD), axes.y(point.score)], axes);
  const told = designs.map((key) => key.name).join(". ");
  return {
    title: `${name} against f/D`,
    description: `Without phase the feed's position is unknown. ${told}.`,
    legend: designs,
    rows: fOverD.map((each, row) => ({ fOverD: each, score: values[row] })),
    draw: (canvas) =>
      drawPlot(canvas, { x: shapeAxis(answer), y: { name }, at: fOverD, series, over }),
  };
}

export const designMapChart: Maker = (request) => {
  const answer = optimum(request);
  const view = mapView(request);
  const content = answer.feed.focusAtMm === null ? curveContent : mapContent;
  const isBeside = (view.own ?? view.best).score > 1.01 * answer.optimum.score;
  const subtitle = isBeside ? "With the feed's phase centre moved onto the axis." : undefined;
  return { ...content(answer, view), subtitle, warnings: answer.warnings };
};
