import { max, ticks } from "d3-array";
import { contours } from "d3-contour";
import { type DesignMap, designMap, toleratedScore } from "../answers/design-map.ts";
import { inGHz, inMm, topGHzOf } from "../answers/format.ts";
import { optimum } from "../answers/optimum.ts";
import type { OptimumAnswer } from "../answers/schema.ts";
import { intervalOf } from "../numeric/quadrature.ts";
import { clamp } from "../numeric/search.ts";
import { interpolate } from "../numeric/spline.ts";
import { brief } from "../units.ts";
import type { Maker } from "./chart.ts";
import { type Axes, type Axis, drawAxes } from "./draw/axes.ts";
import { dot, type Figure, type Probe } from "./draw/figure.ts";
import { drawPlot, tag, verticalGuide } from "./draw/plot.ts";
import { type Child, element, type Point, pathThrough } from "./draw/svg.ts";
import { DASHES } from "./draw/theme.ts";

const SCORES = {
  mean: "Mean efficiency",
  worst: "Worst efficiency",
  sensitivity: "Efficiency per kelvin",
};
const F_OVER_D: Axis = { name: "f/D", decimals: 3, log: true };

/** Where the score reaches `level`. d3-contour puts each value at the middle of its cell. */
function outline(
  { fOverD, focusAtMm, scores }: DesignMap,
  level: number,
  { left, top, width, height }: Axes,
): string {
  const { coordinates } = contours()
    .size([focusAtMm.length, fOverD.length])
    .contour(scores as unknown as number[], level);
  const place = ([column, row]: number[]): Point => [
    left + (width * (row - 0.5)) / (fOverD.length - 1),
    top + height - (height * (column - 0.5)) / (focusAtMm.length - 1),
  ];
  return coordinates
    .flat()
    .map((ring) => `${pathThrough(ring.map(place))}Z`)
    .join("");
}

/** Each level's name, where it is crossed on the longer way up or down from the optimum. */
function levelNames(
  { fOverD, focusAtMm, scores }: DesignMap,
  levels: number[],
  [shape, z]: Point,
  axes: Axes,
): Child {
  const row = intervalOf(fOverD, shape * 1.001);
  const from = intervalOf(focusAtMm, z);
  const columns = [...focusAtMm.keys()];
  const path =
    2 * from < columns.length ? columns.slice(from) : columns.slice(0, from + 1).reverse();
  const falling = path.map((column) => -scores[row * focusAtMm.length + column]);
  let taken = axes.y(z);
  return levels.toReversed().map((level) => {
    const n = falling.findIndex((value) => value > -level);
    if (n < 1) return null;
    const y = axes.y(
      interpolate(
        falling.slice(n - 1, n + 1),
        [focusAtMm[path[n - 1]], focusAtMm[path[n]]],
        -level,
      ),
    );
    if (Math.abs(y - taken) < 17 || y < axes.top + 6 || y > axes.top + axes.height - 6) return null;
    taken = y;
    return tag(axes, axes.x(shape), y + 4, brief(level, 3));
  });
}

function ruleMarks({ dish, optimum: { rule } }: OptimumAnswer, axes: Axes): Child {
  const { x, y, left, top, width, height, colors } = axes;
  const designs = rule.flatMap(({ frequencyGHz, fOverD, focusAtMm }) =>
    fOverD === null || focusAtMm === null
      ? []
      : { frequencyGHz, at: [x(fOverD), y(focusAtMm)] as Point },
  );
  const inside = designs.filter(
    ({ at }) => at[0] >= left && at[0] <= left + width && at[1] >= top && at[1] <= top + height,
  );
  // The two ends are named, unless the name would lie on the other, or on the levels' names.
  const clear = [inside[0], inside[inside.length - 1]].filter(
    (end) => end && Math.abs(end.at[0] - x(dish.fOverD)) > 38,
  );
  const named = clear.filter(
    ({ at }, n) => n === 0 || Math.hypot(at[0] - clear[0].at[0], 3 * (at[1] - clear[0].at[1])) > 70,
  );
  return [
    designs.length > 1 &&
      axes.clip(
        element("path", {
          d: pathThrough(designs.map(({ at }) => at)),
          fill: "none",
          stroke: colors.ink,
          opacity: 0.5,
        }),
      ),
    inside.length <= 60 &&
      inside.map(({ at: [cx, cy] }) =>
        element("circle", {
          cx,
          cy,
          r: 2.6,
          fill: colors.paper,
          stroke: colors.ink,
          "stroke-width": 1.3,
        }),
      ),
    named.map(({ frequencyGHz, at }) =>
      tag(axes, at[0], at[1] + (at[1] < top + 24 ? 17 : -8), inGHz(frequencyGHz)),
    ),
  ];
}

/** The objective over f/D and position, with the optimum, its 0.1 dB region and the paper's rule. */
function designMapFigure(answer: OptimumAnswer, map: DesignMap, tolerated: number): Figure {
  const { dish, feed, optimum, warnings } = answer;
  const { fOverD, focusAtMm, scores } = map;
  const name = SCORES[map.objective];
  const cell = (n: number): { fOverD: number; focusAtMm: number; score: number } => ({
    fOverD: fOverD[Math.floor(n / focusAtMm.length)],
    focusAtMm: focusAtMm[n % focusAtMm.length],
    score: scores[n],
  });
  const best = `${brief(optimum.score, 3)} at f/D ${brief(dish.fOverD, 3)}`;
  const z = feed.focusAtMm;
  if (z === null) {
    const values = fOverD.map((_, row) => scores[row * focusAtMm.length]);
    const plot = {
      x: F_OVER_D,
      y: { name },
      at: fOverD,
      series: [{ name, color: "ink", bold: true, values }],
    } as const;
    return {
      title: `${name} against f/D`,
      description: `Without phase the feed's position is unknown. The best is ${best}.`,
      legend: [],
      warnings,
      rows: fOverD.map((each, row) => ({ fOverD: each, score: values[row] })),
      draw: (canvas) =>
        drawPlot(canvas, {
          ...plot,
          over: (axes) => verticalGuide(axes, dish.fOverD, `Best: ${best}`, true),
        }),
    };
  }
  const position = inMm(z, topGHzOf(answer));
  const marked = ["Best", "Best with what is given", "As given"][optimum.pinned.length];
  const cells = Array.from(scores, (_, n) => cell(n));
  return {
    title: `${name} over f/D and feed position`,
    description: `A contour map. The best is ${best}, with z = ${position} at the focus.`,
    legend: [
      {
        name: `${marked}: ${best}, ${position}`,
        color: "ink",
        shape: "dot",
      },
      {
        name: optimum.pinned.length > 0 ? "Within 0.1 dB, or better" : "Within 0.1 dB",
        color: "ink",
        dash: DASHES.guide,
      },
      { name: "The paper's rule", color: "ink", shape: "ring" },
    ],
    warnings,
    rows: cells,
    height: (width) => clamp(0.58 * width, 280, 460),
    draw(canvas) {
      const y: Axis = {
        name: "Point at the focus, z",
        unit: "mm",
        domain: [focusAtMm[0], focusAtMm[focusAtMm.length - 1]],
      };
      const axes = drawAxes(canvas, F_OVER_D, y, fOverD, []);
      const { ink, paper, e: tint } = axes.colors;
      const highest = max(scores) ?? 0;
      const levels = ticks(highest / 4, highest, 10);
      const marks = [
        axes.marks,
        axes.clip(
          levels.map((level) =>
            element("path", {
              "data-level": String(level),
              d: outline(map, level, axes),
              fill: tint,
              "fill-opacity": "0.06",
              stroke: tint,
              "stroke-opacity": "0.3",
            }),
          ),
          element("path", {
            "data-series": "Within 0.1 dB",
            d: outline(map, tolerated, axes),
            fill: "none",
            stroke: ink,
            "stroke-width": 1.5,
            "stroke-dasharray": DASHES.guide,
          }),
        ),
        levelNames(map, levels, [dish.fOverD, z], axes),
        ruleMarks(answer, axes),
        element("g", { "data-series": "Best" }, dot(axes.x(dish.fOverD), axes.y(z), ink, paper)),
      ];
      const probes = cells.map(
        (each): Probe => ({
          x: axes.x(each.fOverD),
          y: axes.y(each.focusAtMm),
          lines: [
            `f/D ${brief(each.fOverD, 3)}, z = ${inMm(each.focusAtMm, topGHzOf(answer))}`,
            `${name}: ${brief(each.score, 3)}`,
          ],
        }),
      );
      return { marks, probes };
    },
  };
}

export const designMapChart: Maker = (request) =>
  designMapFigure(
    optimum(request),
    designMap(request, { size: [61, 61] }),
    toleratedScore(request),
  );
