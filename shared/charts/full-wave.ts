// The full-wave pattern over the whole circle, and its main beam compared with geometrical optics.
import { max, range } from "d3-array";
import { beam } from "../answers/beam/calculate.ts";
import type { BeamRow } from "../answers/beam/schema.ts";
import { type FullWaveRow, fullWave } from "../answers/full-wave/calculate.ts";
import { type SpilloverLobe, spilloverLobes } from "../answers/full-wave/spillover.ts";
import { directivityText } from "../answers/full-wave/words.ts";
import { fixed } from "../answers/output/format.ts";
import { clamp } from "../numeric/search.ts";
import { PLANES, type PlaneName } from "../planes.ts";
import type { Maker } from "./chart.ts";
import type { Axes } from "./draw/axes.ts";
import { type Key, PLANE_KEYS } from "./draw/legend.ts";
import type { Canvas, Drawn } from "./draw/marks.ts";
import { drawPlot, type Plot } from "./draw/plot.ts";
import { type Child, element, type Point, pathThrough } from "./draw/svg.ts";

const LOBE_NAMES = { rim: "Past the rim", subreflector: "Past the subreflector" } as const;

const SPILLOVER_KEY: Key = { name: "Spillover", color: "spillover", shape: "area" };

const fullWaveKey = (plane: PlaneName): Key => ({ ...PLANE_KEYS[plane], dash: undefined });

const raysKey = (plane: PlaneName): Key => ({
  name: `Rays, ${plane.toUpperCase()}`,
  color: "ink",
  dash: PLANE_KEYS[plane].dash,
});

interface Content {
  row: FullWaveRow;
  rays: BeamRow["cuts"];
  lobes: SpilloverLobe[];
}

/**
 * The full-wave cuts leave out `unsolvedLossDb`, so it is added back to the geometrical-optics
 * beam.
 */
function raysLines({ x, y, colors, clip, labels }: Axes, { row, rays }: Content): Child {
  const lines = PLANES.map((plane) => {
    const { angleDeg, levelDb, peakDbi } = rays[plane];
    const top = peakDbi + row.unsolvedLossDb;
    const points = angleDeg.map(
      (angle, i): Point => [x(angle), y(top + Math.max(levelDb[i], -90))],
    );
    labels.avoidLine(points);
    const { name, dash } = raysKey(plane);
    const stroke = { stroke: colors.ink, "stroke-width": 1.3, "stroke-dasharray": dash };
    return element("path", {
      "data-series": name,
      d: pathThrough(points),
      fill: "none",
      ...stroke,
    });
  });
  return clip(lines);
}

function lobeBands({ x, top, height, colors }: Axes, lobes: SpilloverLobe[]): Child {
  const band = (from: number, to: number): Child =>
    element("rect", {
      x: x(from),
      y: top,
      width: x(to) - x(from),
      height,
      fill: colors.spillover,
      opacity: 0.16,
    });
  return lobes.map(({ spanDeg: [from, to] }) => [band(from, to), band(-to, -from)]);
}

function lobeMarks(
  { x, y, top, height, width, colors, labels }: Axes,
  lobes: SpilloverLobe[],
): Child {
  return lobes.map(({ past, peak }) => {
    if (!peak || y(peak.levelDbi) > top + height) return null;
    const at: Point = [x(peak.angleDeg), y(peak.levelDbi)];
    const level = `${fixed(peak.levelDbi, 0)} dBi`;
    const name = width > 480 ? `${LOBE_NAMES[past]}, ${level}` : level;
    return [labels.marker(at, false, colors.spillover), labels.pointAt(name, at)];
  });
}

/** With more samples than this to a pixel, the lobes are too fine to draw one by one. */
const MOST_SAMPLES_PER_PIXEL = 5;

/** Half a sidelobe, in samples. An envelope taken over less than a whole lobe would alias. */
const HALF_LOBE = 4;

/** How many samples to each side one drawn point covers. It is 0 where every sample is drawn. */
function spreadOf(directions: number, pixels: number): number {
  const perPixel = directions / pixels;
  return perPixel > MOST_SAMPLES_PER_PIXEL ? Math.max(Math.round(perPixel / 2), HALF_LOBE) : 0;
}

/** The cuts within `reach` of the axis. Each point is the highest within `spread` samples of it. */
function linesWithin(
  { cuts }: FullWaveRow,
  reach: number,
  spread = 0,
): Pick<Plot, "at" | "series"> {
  const { angleDeg } = cuts.e;
  const middle = angleDeg.length >> 1;
  const stride = 2 * spread + 1;
  const count = Math.floor((reach * middle) / 180 / stride);
  const centres = range(-count, count + 1).map((n) => middle + n * stride);
  const highest = (levels: number[], i: number): number =>
    max(levels.slice(Math.max(i - spread, 0), i + spread + 1)) ?? levels[i];
  return {
    at: centres.map((i) => angleDeg[i]),
    series: PLANES.map((plane) => ({
      ...fullWaveKey(plane),
      values: centres.map((i) => highest(cuts[plane].levelDbi, i)),
    })),
  };
}

function drawBoth(canvas: Canvas, content: Content): Drawn {
  const { row, rays, lobes } = content;
  const peakDbi = max(PLANES, (plane) => max(row.cuts[plane].levelDbi)) ?? 0;
  const topDbi = 5 * Math.ceil((peakDbi + 1) / 5);
  const spread = spreadOf(row.cuts.e.angleDeg.length, canvas.width);
  const name = spread > 0 ? "Whole circle, tops of the lobes" : "Whole circle";
  const split = 0.56 * canvas.height;
  const circle = drawPlot(
    { ...canvas, height: split },
    {
      x: { name: "", unit: "°", domain: [-180, 180], tickStep: canvas.width > 420 ? 45 : 90 },
      y: { name, unit: "dBi", decimals: 1, domain: [-30, topDbi] },
      ...linesWithin(row, 180, spread),
      gutter: 22,
      under: (axes) => lobeBands(axes, lobes),
      over: (axes) => [raysLines(axes, content), lobeMarks(axes, lobes)],
    },
  );
  const reach = max(rays.e.angleDeg) ?? 90;
  const mainBeam = drawPlot(
    { ...canvas, top: canvas.top + split + 4, height: canvas.height - split - 4 },
    {
      x: { name: "Angle from the axis", unit: "°", domain: [-reach, reach] },
      y: { name: "Near the axis", unit: "dBi", decimals: 1, domain: [topDbi - 50, topDbi] },
      ...linesWithin(row, reach),
      gutter: 22,
      over: (axes) => raysLines(axes, content),
    },
  );
  return { marks: [circle.marks, mainBeam.marks], probes: circle.probes };
}

function lobeText({ past, peak }: SpilloverLobe): string[] {
  if (!peak) return [];
  const where = `${fixed(Math.abs(peak.angleDeg), 0)}°`;
  return [`${LOBE_NAMES[past]}, spillover peaks at ${fixed(peak.levelDbi, 0)} dBi near ${where}.`];
}

export const fullWaveChart: Maker = (request, _, shown) => {
  const { dish, results, warnings } = fullWave(request, { only: shown() });
  const [row] = results;
  const { frequencyGHz, cuts, unsolvedLossDb } = row;
  const rays = beam(request, shown()).results[0].cuts;
  const lobes = spilloverLobes(dish, row);
  const before = ` The lines leave out ${fixed(unsolvedLossDb, 1)} dB of other losses.`;
  return {
    title: "The whole antenna: full wave against rays",
    subtitle: directivityText(row) + (unsolvedLossDb >= 0.05 ? before : ""),
    description: ["Directivity round the whole circle.", ...lobes.flatMap(lobeText)].join(" "),
    legend: [
      ...PLANES.map(fullWaveKey),
      ...PLANES.map(raysKey),
      ...(lobes.length > 0 ? [SPILLOVER_KEY] : []),
    ],
    warnings,
    rows: cuts.e.angleDeg.map((angleDeg, i) => ({
      frequencyGHz,
      angleDeg,
      eLevelDbi: cuts.e.levelDbi[i],
      hLevelDbi: cuts.h.levelDbi[i],
    })),
    height: (width) => clamp(0.8 * width, 380, 520),
    draw: (canvas) => drawBoth(canvas, { row, rays, lobes }),
  };
};
