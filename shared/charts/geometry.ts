import { scaleLinear } from "d3-scale";
import { flatten } from "../answers/csv.ts";
import { fixed, inGHz, inMetres, inMm, topGHzOf } from "../answers/format.ts";
import { frontView } from "../answers/given.ts";
import { losses } from "../answers/losses.ts";
import { patternRow } from "../answers/pattern.ts";
import type { FeedCut, LossesAnswer } from "../answers/schema.ts";
import { placement } from "../answers/words.ts";
import { linspace } from "../numeric/search.ts";
import { interpolate } from "../numeric/spline.ts";
import { radians } from "../units.ts";
import type { Maker } from "./chart.ts";
import { ticksOf, trueScaleAxes } from "./draw/axes.ts";
import { type Canvas, type Drawn, dot, type Figure, type Key } from "./draw/figure.ts";
import { tag } from "./draw/plot.ts";
import {
  type Child,
  element,
  type Point,
  pathThrough,
  segment,
  text,
  wrapText,
} from "./draw/svg.ts";
import { DASHES } from "./draw/theme.ts";

export interface SideView {
  answer: LossesAnswer;
  /** The index of the frequency whose beam is drawn, and its E-plane cut. */
  shown: number;
  cut: FeedCut;
  /** The shadow's radius in the E-plane, in metres. */
  shadow: number;
}

const RULER = 96;
const WIDE = 640;

/** The beam is drawn in dB, over this range, so that what spills can be seen. */
const BEAM_DB = 30;

function drawDish(
  canvas: Canvas,
  { answer: { dish, feed, results }, shown, cut, shadow }: SideView,
): Drawn {
  const f = dish.focalLengthM * dish.magnification;
  const tilt = radians(dish.feedTiltDeg);
  const onDish = (height: number): Point => [(height * height) / (4 * f), height];
  const surface = linspace(
    dish.offsetM - dish.diameterM / 2,
    dish.offsetM + dish.diameterM / 2,
    41,
  ).map(onDish);
  const [bottom, top, focus] = [surface[0], surface[40], [f, 0] as Point];
  const from = ([x, y]: Point, angle: number, length: number): Point => [
    x - length * Math.cos(tilt + angle),
    y + length * Math.sin(tilt + angle),
  ];
  const onFeed = (zMm: number | null): Point =>
    from(focus, 0, zMm === null ? 0 : (zMm - (feed.focusAtMm ?? 0)) / 1e3);
  const centers = results.map(({ phaseCenterMm }) => phaseCenterMm.best).filter((z) => z !== null);
  const center = onFeed(results[shown].phaseCenterMm.best);
  const rim = dish.halfAngleDeg;
  const lobe = [...cut.angleDeg, -rim, rim]
    .sort((a, b) => a - b)
    .map((angle) => {
      const length =
        0.75 * f * Math.max(0, 1 + interpolate(cut.angleDeg, cut.levelDb, angle) / BEAM_DB);
      return { angle, at: from(center, radians(angle), length) };
    });
  const origin = onFeed(feed.focusAtMm === null ? null : 0);

  const names: [string, string] = ["From the vertex", "From the axis"];
  const axes = trueScaleAxes(canvas, [...surface, [0, 0], focus, origin, [1.12 * f, 0]], names);
  const { ink, muted, paper, phase, spillover, unblockedArea, e } = axes.colors;
  const place = ([x, y]: Point): Point => [axes.x(x), axes.y(y)];
  const path = (points: Point[], attributes: Record<string, string | number>): Child =>
    element("path", { d: pathThrough(points.map(place)), fill: "none", ...attributes });
  const wedge = (keep: (angle: number) => boolean, fill: string, opacity: number): Child =>
    path([center, ...lobe.filter(({ angle }) => keep(angle)).map(({ at }) => at)], {
      fill,
      opacity,
    });
  const along = centers.length > 0 ? [Math.min(...centers), Math.max(...centers)] : [];
  const marks = [
    axes.marks,
    axes.clip(
      shadow > 0 &&
        path([onDish(-shadow), onDish(0), onDish(shadow), [f, shadow], [f, -shadow]], {
          fill: unblockedArea,
          opacity: 0.35,
        }),
      wedge((angle) => angle >= rim, spillover, 0.5),
      wedge((angle) => angle <= -rim, spillover, 0.5),
      path(
        lobe.map(({ at }) => at),
        { stroke: e, "stroke-width": 1.3 },
      ),
      path([[0, 0], focus], { stroke: muted, "stroke-dasharray": DASHES.guide }),
      path([top, focus, bottom], { "data-series": "Rim rays", stroke: muted }),
      path(surface, { "data-series": "Dish", stroke: ink, "stroke-width": 3.5 }),
      path([origin, focus], { stroke: ink, "stroke-width": 2 }),
      along.length > 0 && path(along.map(onFeed), { stroke: phase, "stroke-width": 5 }),
    ),
    dot(...place(focus), ink, paper),
    tag(axes, place(focus)[0] + 22, place(focus)[1] - 11, "Focus"),
  ];
  const probes = [
    {
      at: focus,
      lines: [
        "Focus",
        `${inMetres(f, topGHzOf({ results }))} from the vertex`,
        `Rim at ±${fixed(rim, 1)}°`,
      ],
    },
    {
      at: top,
      lines: [
        "Top of the rim",
        `${inMetres(Math.hypot(top[0] - f, top[1]), topGHzOf({ results }))} from the focus`,
      ],
    },
    {
      at: bottom,
      lines: [
        "Bottom of the rim",
        `${inMetres(Math.hypot(bottom[0] - f, bottom[1]), topGHzOf({ results }))} from the focus`,
      ],
    },
  ].map(({ at, lines }) => ({ x: place(at)[0], y: place(at)[1], lines }));
  return { marks, probes };
}

/** The feed's own axis, enlarged, with the dish to the left as in the view above. */
function drawRuler(
  { left, top, width, colors }: Canvas,
  { answer: { feed, results }, shown }: SideView,
): Drawn {
  const focusAtMm = feed.focusAtMm ?? 0;
  const known = results.flatMap(({ frequencyGHz, phaseCenterMm: { best } }) =>
    best === null ? [] : { frequencyGHz, best },
  );
  const zs = [0, focusAtMm, ...known.map(({ best }) => best)];
  const margin = Math.max(10, (Math.max(...zs) - Math.min(...zs)) / 8);
  const x = scaleLinear(
    [Math.min(...zs) - margin, Math.max(...zs) + margin],
    [left + width - 8, left + 8],
  );
  const y = top + 46;
  const canvas = { left, top, width, height: RULER, colors };
  const ticks = ticksOf(x, false, 70);
  const own = results[shown].phaseCenterMm.best;
  const marks = [
    segment([left, y], [left + width, y], { stroke: colors.muted }),
    ticks.map(({ at, name }) => [
      segment([at, y], [at, y + 4], { stroke: colors.muted }),
      text(at, y + 20, name, { fill: colors.muted, "font-size": 11, "text-anchor": "middle" }),
    ]),
    text(left + width / 2, y + 37, "← toward the dish · z along the feed (mm)", {
      fill: colors.muted,
      "font-size": 11,
      "text-anchor": "middle",
    }),
    known.map(({ best }) =>
      segment([x(best), y - 6], [x(best), y + 6], { stroke: colors.phase, "stroke-width": 1.5 }),
    ),
    own !== null &&
      segment([x(own), y - 9], [x(own), y + 9], { stroke: colors.phase, "stroke-width": 3.5 }),
    dot(x(0), y, colors.ink, colors.paper, true),
    Math.abs(x(0) - x(focusAtMm)) > 1 && tag(canvas, x(0), y - 13, "Origin"),
    segment([x(focusAtMm), y], [x(focusAtMm), y - 25], { stroke: colors.ink }),
    dot(x(focusAtMm), y, colors.ink, colors.paper),
    tag(
      canvas,
      x(focusAtMm),
      y - 29,
      `At the focus: z = ${inMm(focusAtMm, topGHzOf({ results }))}`,
    ),
  ];
  return {
    marks,
    probes: known.map(({ frequencyGHz, best }) => ({
      x: x(best),
      y,
      lines: [inGHz(frequencyGHz), `Phase centre at ${inMm(best, topGHzOf({ results }))}`],
    })),
  };
}

function geometryFigure(view: SideView): Figure {
  const { answer, shown, shadow } = view;
  const { dish, feed, results, warnings } = answer;
  const hasPhase = feed.focusAtMm !== null;
  const legend: (Key | false)[] = [
    { name: `Beam at ${inGHz(results[shown].frequencyGHz)}, in dB`, color: "e" },
    { name: "Spillover", color: "spillover", shape: "area" },
    hasPhase && { name: "Phase centres", color: "phase" },
    shadow > 0 && { name: "Shadow", color: "unblockedArea", shape: "area" },
  ];
  const words = (width: number): string[] => wrapText(placement(answer), width, 12);
  return {
    title:
      dish.magnification > 1
        ? "The feed on the equivalent paraboloid, to scale"
        : "Where the feed goes, to scale",
    description: `A side view of the dish and its feed. ${placement(answer)}`,
    legend: legend.filter((key) => key !== false),
    warnings,
    rows: results.map(({ frequencyGHz, phaseCenterMm }) => ({
      frequencyGHz,
      phaseCenterMm: phaseCenterMm.best,
      focusAtMm: feed.focusAtMm,
      ...flatten(dish),
    })),
    height: (width) =>
      width > WIDE ? 340 : 260 + (hasPhase ? RULER : 0) + 16 * words(width).length,
    draw(canvas) {
      const { left, top, width, height } = canvas;
      // The details go beside a wide view, and under a narrow one as far as there is room.
      const beside = width > WIDE && height > 190;
      const across = beside ? 0.42 * width : width;
      const lines = height > 170 ? words(across) : [];
      const ruler = hasPhase && (beside || height - 16 * lines.length > RULER + 150) ? RULER : 0;
      const needed = ruler + 16 * lines.length;
      const details = {
        ...canvas,
        left: left + width - across,
        top: top + (height - needed) / (beside ? 2.4 : 1),
        width: across,
      };
      const side = drawDish(
        beside
          ? { ...canvas, width: width - across - 24 }
          : { ...canvas, height: height - needed - 4 },
        view,
      );
      const detail = ruler > 0 ? drawRuler(details, view) : { marks: null, probes: [] };
      const sentence = lines.map((line, n) =>
        text(details.left, details.top + ruler + 12 + 16 * n, line),
      );
      return {
        marks: [side.marks, detail.marks, sentence],
        probes: [...side.probes, ...detail.probes],
      };
    },
  };
}

export const geometryChart: Maker = (request, parameters, shown) =>
  geometryFigure({
    answer: losses(request),
    shown: shown(),
    cut: patternRow(request, shown()).cuts.e,
    shadow: frontView(parameters).shadow.planes.e,
  });
