// Which of a few designs is best, and where in the band.
import { greatest, groups, mean, minIndex, sort } from "d3-array";
import { decibels } from "../../units.ts";
import { LOSS_KEYS, type LossKey } from "../losses/names.ts";
import type { LossesAnswer } from "../losses/schema.ts";
import {
  allFrequencies,
  isInterpolated,
  isNeedlessInterpolation,
  type Measure,
  measured,
  type Reading,
  readingAt,
} from "./readings.ts";

/** Designs that differ by less than this count as equal. The advice leaves out such gains too. */
export const LEVEL_DB = 0.1;

/** The figure by which designs are compared: G/T if all have a receiver, and otherwise gain. */
export const METRICS = {
  gain: { name: "Gain", unit: "dBi", measure: (row) => row.realizedGainDbi },
  gOverT: { name: "G/T", unit: "dB/K", measure: (row) => row.noise?.gOverTDbK },
} satisfies Record<string, { name: string; unit: string; measure: Measure }>;

export type Metric = keyof typeof METRICS;
export type Cause = LossKey | "size" | "frontEnd" | "noise";

/** The order of the designs, each of which is given by its index. */
export interface Ranking {
  /** The designs whose figures are known. */
  contenders: number[];
  /** The best design, and any others within `LEVEL_DB` of it. */
  leaders: number[];
  /** The second best, and how far the best is ahead of it. Null where there is none. */
  lead: { over: number; db: number } | null;
}

export interface Point extends Ranking {
  frequencyGHz: number;
  readings: (Reading | null)[];
  /** Each design's value of the metric. */
  scores: (number | null)[];
}

/** A group of frequencies that have the same leading designs and the same contenders. */
export interface Standing extends Pick<Ranking, "contenders" | "leaders"> {
  /** Runs of neighbouring frequencies, each as its first and last. */
  runsGHz: [number, number][];
  /** If one design leads: its largest lead, and the largest single cause of that lead. */
  widest: { frequencyGHz: number; db: number; cause: Cause; causeDb: number } | null;
}

export interface Comparison {
  metric: Metric;
  /** A point at every frequency that any design has. */
  curves: Point[];
  /**
   * The points at which the designs are compared. If one design has coarser frequencies than
   * another, these are the coarser ones.
   */
  points: Point[];
  /** The points at which every design is known. */
  common: Point[];
  /**
   * The ranking over the common points, by mean effective area (per kelvin, for G/T). Null if there
   * are no common points.
   */
  overall: Ranking | null;
  standings: Standing[];
}

function rank(scores: readonly (number | null)[]): Ranking {
  const contenders = scores.flatMap((score, n) => (score === null ? [] : n));
  const scoreOf = (n: number): number => scores[n] ?? Number.NaN;
  const [best, second] = sort(contenders, (n) => -scoreOf(n));
  return {
    contenders,
    leaders: contenders.filter((n) => scoreOf(best) - scoreOf(n) < LEVEL_DB),
    lead: second === undefined ? null : { over: second, db: scoreOf(best) - scoreOf(second) },
  };
}

/** The terms, in dB, that add up to the metric. */
function partsOf(metric: Metric): [Cause, Measure][] {
  const losses = LOSS_KEYS.map((key): [Cause, Measure] => [key, (row) => -(row.lossDb[key] ?? 0)]);
  const rest: Measure = (row) => Number(METRICS[metric].measure(row)) - row.directivityDbi;
  return [
    ["size", (row) => row.idealDirectivityDbi],
    ...losses,
    [metric === "gain" ? "frontEnd" : "noise", rest],
  ];
}

function widestLead(points: readonly Point[], metric: Metric): Standing["widest"] {
  const point = greatest(points, ({ lead }) => lead?.db ?? 0);
  if (!point?.lead || point.leaders.length > 1) return null;
  const ahead = point.readings[point.leaders[0]];
  const behind = point.readings[point.lead.over];
  const parts = partsOf(metric).map(([cause, measure]) => ({
    cause,
    causeDb: Number(measured(ahead, measure)) - Number(measured(behind, measure)),
  }));
  const largest = greatest(parts, ({ causeDb }) => causeDb) ?? parts[0];
  return { frequencyGHz: point.frequencyGHz, db: point.lead.db, ...largest };
}

function runsOf(some: readonly Point[], all: readonly Point[]): Standing["runsGHz"] {
  const runs: Standing["runsGHz"] = [];
  for (const [n, point] of all.entries()) {
    if (!some.includes(point)) continue;
    if (some.includes(all[n - 1])) runs[runs.length - 1][1] = point.frequencyGHz;
    else runs.push([point.frequencyGHz, point.frequencyGHz]);
  }
  return runs;
}

/**
 * Gain over f² is the effective area. On dishes of one size its mean ranks designs as the `mean`
 * objective does, and that of G/T as `sensitivity` does.
 */
function meanAreaDb(points: readonly Point[], design: number): number {
  const areaAt = ({ scores, frequencyGHz }: Point): number =>
    10 ** (Number(scores[design]) / 10) / frequencyGHz ** 2;
  return decibels(mean(points, areaAt) ?? 0);
}

export function compare(answers: readonly LossesAnswer[]): Comparison {
  const designs = answers.map(({ results }) => results);
  const metric = designs.every(([first]) => first.noise) ? "gOverT" : "gain";
  const curves = allFrequencies(designs).map((frequencyGHz): Point => {
    const readings = designs.map((rows) => readingAt(rows, frequencyGHz));
    const scores = readings.map((reading) => measured(reading, METRICS[metric].measure));
    return { frequencyGHz, readings, scores, ...rank(scores) };
  });
  const points = curves.filter(({ readings }) => !isNeedlessInterpolation(designs, readings));
  const common = points.filter(({ contenders }) => contenders.length === designs.length);
  const overall = common.length > 0 ? rank(designs.map((_, n) => meanAreaDb(common, n))) : null;
  const alike = groups(points, ({ leaders, contenders }) => `${leaders} of ${contenders}`);
  const standings = alike.map(
    ([, some]): Standing => ({
      contenders: some[0].contenders,
      leaders: some[0].leaders,
      runsGHz: runsOf(some, points),
      widest: widestLead(some, metric),
    }),
  );
  return { metric, curves, points, common, overall, standings };
}

/**
 * The index of the point nearest to `atGHz`. Without that, a point in the middle of the band, and
 * one that needs no interpolation if there is one.
 */
export function shownPoint({ points, common }: Comparison, atGHz?: number): number {
  if (atGHz) return minIndex(points, ({ frequencyGHz }) => Math.abs(frequencyGHz - atGHz));
  const exact = common.filter(({ readings }) => !readings.some((it) => it && isInterpolated(it)));
  const choice = [exact, common].find((some) => some.length > 0) ?? points;
  return points.indexOf(choice[(choice.length - 1) >> 1]);
}
