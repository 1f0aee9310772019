// The feed's cuts against angle.

import { max } from "d3-array";
import { fixed, inGHz } from "../answers/output/format.ts";
import { patternRow } from "../answers/pattern/calculate.ts";
import { type Level, type LitCut, litCut, meanCut } from "../answers/pattern/lit-cut.ts";
import type { PatternAnswer, PatternRow } from "../answers/pattern/schema.ts";
import { givenRimsDeg } from "../answers/request/given.ts";
import type { Warning } from "../answers/warnings/codes.ts";
import { feedWarnings } from "../answers/warnings/feed.ts";
import { type PerPlane, PLANES } from "../planes.ts";
import type { Maker } from "./chart.ts";
import type { Axes } from "./draw/axes.ts";
import type { Figure, Key } from "./draw/figure.ts";
import { PLANE_KEYS } from "./draw/legend.ts";
import { drawPlot, type Guide, guides, type Series } from "./draw/plot.ts";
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
function shading(
  { x, y, top, height, colors }: Axes,
  { caught, spilt }: LitCut,
  opacity: number,
): Child {
  const bottom = top + height;
  const area = (levels: Level[], base: number, fill: string): Child => {
    const edge = levels.map(
      ({ angleDeg, levelDb }): Point => [x(angleDeg), Math.min(y(levelDb), bottom)],
    );
    const outline: Point[] = [[edge[0][0], base], ...edge, [edge[edge.length - 1][0], base]];
    return element("path", { d: `${pathThrough(outline)}Z`, fill, opacity });
  };
  return [
    spilt.map((side) => area(side, bottom, colors.spillover)),
    area(caught, top, colors.taper),
  ];
}

/**
 * On a round dish the mean of the two cuts is shaded. On others, each cut is shaded to its own rim.
 */
function shadings(axes: Axes, cuts: PatternRow["cuts"], rims: PerPlane<number>): Child {
  if (rims.e === rims.h) return shading(axes, litCut(meanCut(cuts), rims.e), 0.3);
  return PLANES.map((plane) => shading(axes, litCut(cuts[plane], rims[plane]), 0.18));
}

/** Guide lines at the rim. If the planes' rims differ, their labels go on opposite sides. */
function rimGuides({ e, h }: PerPlane<number>): Guide[] {
  const both = (value: number, name: string): Guide[] => [
    { value, name },
    { value: -value, name: "" },
  ];
  if (e === h) return both(e, `Rim ${fixed(e, 0)}°`);
  return [...both(e, `Rim ${fixed(e, 0)}° (E)`), ...both(-h, `Rim ${fixed(h, 0)}° (H)`)];
}

/** The feed's cuts. With a dish, the spillover and the illumination taper are shaded. */
export function patternFigure(
  { frequencyGHz, cuts, beamwidthDeg }: PatternAnswer["results"][number],
  rims: PerPlane<number> | null,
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
  const furthest = max([...inSight, rims?.e ?? 0, rims?.h ?? 0], Math.abs) || 180;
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
    legend: rims === null ? series : [...series, ...shades],
    warnings,
    rows: rowsOf(frequencyGHz, cuts),
    draw(canvas) {
      const { marks, probes } = drawPlot(canvas, {
        x: { name: "Angle from the axis", unit: "°", domain: [-reach, reach], tickStep },
        y: { name: "Level", unit: "dB", decimals: 1, domain: [FLOOR_DB, 0] },
        at: cuts.e.angleDeg,
        series,
        under: (axes) => rims && shadings(axes, cuts, rims),
        over: (axes) => rims && guides(axes, rimGuides(rims)),
      });
      return { marks, probes: probes.filter((_, i) => Math.abs(cuts.e.angleDeg[i]) <= reach) };
    },
  };
}

export const patternChart: Maker = (request, _, shown) =>
  patternFigure(patternRow(request, shown()), givenRimsDeg(request), feedWarnings(request));
