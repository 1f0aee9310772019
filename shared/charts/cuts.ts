// The feed's cuts against angle.

import { max } from "d3-array";
import { fixed, inGHz } from "../answers/output/format.ts";
import { patternRow } from "../answers/pattern/calculate.ts";
import { type Level, type LitCut, litCut, meanCut } from "../answers/pattern/lit-cut.ts";
import type { PatternAnswer } from "../answers/pattern/schema.ts";
import { givenRimDeg } from "../answers/request/given.ts";
import type { Warning } from "../answers/warnings/codes.ts";
import { feedWarnings } from "../answers/warnings/feed.ts";
import { PLANES } from "../planes.ts";
import type { Maker } from "./chart.ts";
import type { Axes } from "./draw/axes.ts";
import type { Figure, Key } from "./draw/figure.ts";
import { PLANE_KEYS } from "./draw/legend.ts";
import { drawPlot, guides, type Series } from "./draw/plot.ts";
import { type Child, element, type Point, pathThrough } from "./draw/svg.ts";

const FLOOR_DB = -40;

type Cuts = Record<"e" | "h", { angleDeg: number[]; levelDb: number[] }>;

const seriesOf = (cuts: Cuts): Series[] =>
  PLANES.map((plane) => ({ ...PLANE_KEYS[plane], values: cuts[plane].levelDb }));

export const rowsOf = (frequencyGHz: number, { e, h }: Cuts): Figure["rows"] =>
  e.angleDeg.map((angleDeg, i) => ({
    frequencyGHz,
    angleDeg,
    eLevelDb: e.levelDb[i],
    hLevelDb: h.levelDb[i],
  }));

/**
 * Shades the spillover outside the rim, and inside it the level's fall from its peak (the taper).
 */
function shading({ x, y, top, height, colors }: Axes, { caught, spilt }: LitCut): Child {
  const bottom = top + height;
  const area = (levels: Level[], base: number, fill: string): Child => {
    const edge = levels.map(
      ({ angleDeg, levelDb }): Point => [x(angleDeg), Math.min(y(levelDb), bottom)],
    );
    const outline: Point[] = [[edge[0][0], base], ...edge, [edge[edge.length - 1][0], base]];
    return element("path", { d: `${pathThrough(outline)}Z`, fill, opacity: 0.3 });
  };
  return [
    spilt.map((side) => area(side, bottom, colors.spillover)),
    area(caught, top, colors.taper),
  ];
}

/** The feed's cuts. With a dish, the spillover and the illumination taper are shaded. */
export function patternFigure(
  { frequencyGHz, cuts, beamwidthDeg }: PatternAnswer["results"][number],
  rimDeg: number | null,
  warnings: readonly Warning[],
): Figure {
  const series = seriesOf(cuts);
  const shades: Key[] = [
    { name: "Spillover", color: "spillover", shape: "area" },
    { name: "Illumination taper", color: "taper", shape: "area" },
  ];
  const inSight = cuts.e.angleDeg.filter(
    (_, i) => Math.max(cuts.e.levelDb[i], cuts.h.levelDb[i]) > FLOOR_DB,
  );
  const furthest = max([...inSight, rimDeg ?? 0], Math.abs) || 180;
  const reach = Math.min(180, 1.15 * furthest);
  const tickStep = reach > 60 ? 30 : undefined;
  const widths = PLANES.map((plane) =>
    beamwidthDeg[plane] === null ? "unknown" : `${fixed(beamwidthDeg[plane], 1)}°`,
  );
  return {
    title: `The feed's pattern at ${inGHz(frequencyGHz)}`,
    description:
      `Co-polar level against angle. The 10 dB width is ${widths[0]} in the E-plane and ` +
      `${widths[1]} in the H-plane.`,
    legend: rimDeg === null ? series : [...series, ...shades],
    warnings,
    rows: rowsOf(frequencyGHz, cuts),
    draw(canvas) {
      const { marks, probes } = drawPlot(canvas, {
        x: { name: "Angle from the axis", unit: "°", domain: [-reach, reach], tickStep },
        y: { name: "Level", unit: "dB", decimals: 1, domain: [FLOOR_DB, 0] },
        at: cuts.e.angleDeg,
        series,
        under: (axes) => rimDeg !== null && shading(axes, litCut(meanCut(cuts), rimDeg)),
        over: (axes) =>
          rimDeg !== null &&
          guides(axes, [
            { value: rimDeg, name: `Rim ${fixed(rimDeg, 0)}°` },
            { value: -rimDeg, name: "" },
          ]),
      });
      return { marks, probes: probes.filter((_, i) => Math.abs(cuts.e.angleDeg[i]) <= reach) };
    },
  };
}

export const patternChart: Maker = (request, parameters, shown) =>
  patternFigure(patternRow(request, shown()), givenRimDeg(parameters), feedWarnings(request));
