import { beam } from "../answers/beam/calculate.ts";
import type { BeamRow } from "../answers/beam/schema.ts";
import { fixed, inGHz } from "../answers/output/format.ts";
import { CUTS, type CutName, PLANES, type PlaneName, perCut, perPlane } from "../planes.ts";
import type { Maker } from "./chart.ts";
import { rowsOf } from "./cuts.ts";
import { type Axes, type Axis, roughly } from "./draw/axes.ts";
import type { Figure } from "./draw/figure.ts";
import { type Key, PLANE_KEYS } from "./draw/legend.ts";
import { drawPlot, type Guide, guides, type Series } from "./draw/plot.ts";
import type { Child } from "./draw/svg.ts";

const FLOOR_DB = -50;

/** A cut that misses the beam is still shown down to this many dB below its own peak. */
const LEAST_DEPTH_DB = 30;

const CUT_KEYS: Record<CutName, Key> = {
  e: PLANE_KEYS.e,
  h: PLANE_KEYS.h,
  d: { name: "Diagonal", color: "muted" },
};

/** The cross-polar cuts that rise above the chart's floor, each with its co-polar cut's dashes. */
function crossPolarSeries(
  { cuts }: BeamRow,
  tops: Record<CutName, number>,
  floor: number,
): Series[] {
  return CUTS.flatMap((cut): Series[] => {
    const values = cuts[cut].crossLevelDb?.map((level) => level + tops[cut]) ?? [];
    if (values.every((level) => level < floor)) return [];
    const { name, dash } = CUT_KEYS[cut];
    return [{ name: `${name}, cross-polar`, color: "crossPolar", dash, values }];
  });
}

function crossPolarText({ crossPolarDb }: BeamRow): string {
  if (crossPolarDb === null) return "";
  if (crossPolarDb < FLOOR_DB) return `No cross-polar lobe reaches ${fixed(FLOOR_DB, 0)} dB.`;
  return `The highest cross-polar lobe is at ${fixed(crossPolarDb, 1)} dB.`;
}

/** The chart's CSV rows. Newer columns follow the released ones, which keep their positions. */
function tableOf({ frequencyGHz, cuts }: BeamRow): Figure["rows"] {
  return rowsOf(frequencyGHz, cuts).map((row, i) => ({
    ...row,
    ePeakDbi: cuts.e.peakDbi,
    hPeakDbi: cuts.h.peakDbi,
    dLevelDb: cuts.d.levelDb[i],
    dPeakDbi: cuts.d.peakDbi,
    eCrossLevelDb: cuts.e.crossLevelDb?.[i] ?? null,
    hCrossLevelDb: cuts.h.crossLevelDb?.[i] ?? null,
    dCrossLevelDb: cuts.d.crossLevelDb?.[i] ?? null,
  }));
}

function factsOf(row: BeamRow, plane: PlaneName): string {
  const width = row.halfPowerBeamwidthDeg[plane];
  const sidelobe = row.firstSidelobeDb[plane];
  const known = [
    width !== null && `${roughly(width)}° wide`,
    sidelobe !== null && `sidelobe ${fixed(sidelobe, 1)} dB`,
  ];
  return [PLANE_KEYS[plane].name, ...known.filter(Boolean)].join(", ");
}

/** Guide lines for a value in each plane. If both would have the same label, there is only one. */
function marked(
  values: Record<PlaneName, number | null>,
  nameOf: (value: number) => string,
): Guide[] {
  const found = PLANES.flatMap((plane) => {
    const value = values[plane];
    return value === null ? [] : { plane, value, name: nameOf(value) };
  });
  if (found.length === 2 && found[0].name === found[1].name) return [found[0]];
  return found.map(({ plane, value, name }) => ({
    value,
    name: `${name} (${plane.toUpperCase()})`,
  }));
}

/** How far the peak is from the axis along each plane, or null where that is too little to see. */
function squintOf({ peak, cuts }: BeamRow): Record<PlaneName, number | null> {
  const step = cuts.e.angleDeg[1] - cuts.e.angleDeg[0];
  const { angleDeg } = peak;
  return perPlane((plane) => (Math.abs(angleDeg[plane]) > step / 4 ? angleDeg[plane] : null));
}

function peakText(row: BeamRow): string {
  const squint = squintOf(row);
  const ways = PLANES.flatMap((plane) => {
    const angle = squint[plane];
    return angle === null ? [] : `${roughly(angle)}° along the ${PLANE_KEYS[plane].name}`;
  });
  const where = ways.length > 0 ? `off the axis: ${ways.join(" and ")}` : "on the axis";
  return `The peak, ${fixed(row.peak.directivityDbi, 1)} dBi, is ${where}.`;
}

function shoulderText({ shoulderDb }: BeamRow): string {
  const levels = marked(shoulderDb, (level) => `${fixed(level, 1)} dB`).map(({ name }) => name);
  return levels.length > 0 ? `The main beam has a shoulder at ${levels.join(" and ")}.` : "";
}

/** The levels are in the subtitle, since a phone has no room for them beside the beam. */
function shoulderGuides({ shoulderDb }: BeamRow, tops: Record<PlaneName, number>): Guide[] {
  const levels = perPlane((plane) => shoulderDb[plane] && shoulderDb[plane] + tops[plane]);
  const distinct = marked(levels, (level) => fixed(level, 1));
  return distinct.map(({ value }) => ({ value, name: "Shoulder" }));
}

export const beamChart: Maker = (request, _, shown) => {
  const { results, warnings } = beam(request, shown());
  const [row] = results;
  const { frequencyGHz, cuts, peak } = row;
  // All cuts are relative to the whole beam's peak, so a cut that misses the beam is drawn lower.
  const tops = perCut((cut) => cuts[cut].peakDbi - peak.directivityDbi);
  // The diagonal is drawn first, so that the planes' dashes show on it where the three agree.
  const coPolar = (["d", ...PLANES] as const).map((cut) => ({
    ...CUT_KEYS[cut],
    values: cuts[cut].levelDb.map((level) => level + tops[cut]),
  }));
  const shoulders = shoulderGuides(row, tops);
  const peaks = marked(squintOf(row), (angle) => `Peak ${roughly(angle)}°`);
  const floor = Math.min(FLOOR_DB, Math.min(tops.e, tops.h) - LEAST_DEPTH_DB);
  const crossPolar = crossPolarSeries(row, tops, floor);
  const series = [...coPolar, ...crossPolar];
  const x: Axis = { name: "Angle from the axis", unit: "°" };
  const y: Axis = { name: "Level", unit: "dB", decimals: 1, domain: [floor, 0] };
  const over = (axes: Axes): Child => guides(axes, peaks, shoulders);
  const facts = PLANES.map((plane) => factsOf(row, plane));
  const planeKeys = PLANES.map((plane) => ({ ...PLANE_KEYS[plane], name: factsOf(row, plane) }));
  return {
    title: `The dish's beam at ${inGHz(frequencyGHz)}`,
    subtitle: [peakText(row), shoulderText(row), crossPolarText(row)].filter(Boolean).join(" "),
    description: `Level against angle. ${facts.join(". ")}.`,
    legend: [...planeKeys, CUT_KEYS.d, ...crossPolar],
    warnings,
    rows: tableOf(row),
    draw: (canvas) => drawPlot(canvas, { x, y, at: cuts.e.angleDeg, series, over }),
  };
};
