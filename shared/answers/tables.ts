// Each answer as one table, for `format=csv`. What holds for the whole answer is repeated in every
// row.

import { PLANES, type PlaneName } from "../planes.ts";
import { flatten, type Row, type Rows } from "./csv.ts";
import { releasedFirst } from "./released-columns.ts";
import type {
  AdviceAnswer,
  BeamAnswer,
  BeamRow,
  FeedsAnswer,
  LossesAnswer,
  OptimumAnswer,
  PatternAnswer,
  TradeoffAnswer,
} from "./schema.ts";
import type { FeedDimensions } from "./schemas/feeds.ts";
import type { Warning } from "./warnings/codes.ts";

export const codes = (warnings: readonly Warning[]): Row => ({
  warnings: warnings.map(({ code }) => code).join(" "),
});

/** A list of sizes is one cell, as a query string takes it. */
function withListsJoined(feed: { dimensions?: FeedDimensions | undefined }): object {
  if (!feed.dimensions) return feed;
  const cells = Object.entries(feed.dimensions).map(([name, value]) => {
    return [name, Array.isArray(value) ? value.join() : value];
  });
  return { ...feed, dimensions: Object.fromEntries(cells) };
}

function lossesRows({ dish, feed, results, warnings }: LossesAnswer): Row[] {
  return results.map(({ planes, kildal, noise, ...result }) => ({
    ...flatten({
      ...result,
      planes: planes ?? {},
      kildal: kildal ?? {},
      noise: noise ?? {},
      dish,
      feed: withListsJoined(feed),
    }),
    ...codes(warnings),
  }));
}

export const lossesTable = (answer: LossesAnswer): Row[] => releasedFirst(lossesRows(answer));

export function optimumTable(answer: OptimumAnswer): Row[] {
  const { rule, tolerance, pinned, ...optimum } = answer.optimum;
  const ends = (range: [number, number] | null): object => ({
    low: range?.[0] ?? null,
    high: range?.[1] ?? null,
  });
  const common = {
    ...optimum,
    pinned: pinned.join(" "),
    tolerance: { fOverD: ends(tolerance.fOverD), focusAtMm: ends(tolerance.focusAtMm) },
  };
  const rows = lossesRows(answer).map((row, n) => {
    const { frequencyGHz: _, ...design } = rule[n];
    return { ...row, ...flatten({ optimum: { ...common, rule: design } }) };
  });
  return releasedFirst(rows);
}

/** A change is a query string, in which an empty value means: leave it out. */
export function adviceTable({ objective, summary, advice, warnings }: AdviceAnswer): Row[] {
  const rows = advice.map(({ code, gainDb, needs, change, message }) => {
    const settings = Object.entries(change).map(([name, value]) => `${name}=${value ?? ""}`);
    return { code, gainDb, needs, change: settings.join("&"), message };
  });
  const none = { code: null, gainDb: 0, needs: null, change: null, message: summary };
  return (rows.length > 0 ? rows : [none]).map((row) => ({
    ...row,
    objective,
    ...codes(warnings),
  }));
}

/** The sizes come last, since each kind of feed has its own. */
export function feedsTable({ designGHz, objective, feeds, warnings }: FeedsAnswer): Row[] {
  const common = { designGHz, objective, ...codes(warnings) };
  if (feeds.length === 0) return [{ feed: null, ...common }];
  return feeds.map(({ dimensions, ...figures }) =>
    flatten({ ...figures, ...common, ...withListsJoined({ dimensions }) }),
  );
}

export function tradeoffTable({ results, warnings }: TradeoffAnswer): Row[] {
  return results.flatMap(({ frequencyGHz, curve, peak, dish }) =>
    [...curve, peak, ...(dish ? [dish] : [])].map((point) => ({
      frequencyGHz,
      ...point,
      point: point === peak ? "peak" : point === dish ? "dish" : "curve",
      ...codes(warnings),
    })),
  );
}

export function beamTable({ results, warnings }: BeamAnswer): Rows {
  const rowsOf = (result: BeamRow, plane: PlaneName): Row[] => {
    const { angleDeg, levelDb, ...cutPeak } = result.cuts[plane];
    const common = {
      ...cutPeak,
      halfPowerBeamwidthDeg: result.halfPowerBeamwidthDeg[plane],
      firstSidelobeDb: result.firstSidelobeDb[plane],
      ...codes(warnings),
      shoulderDb: result.shoulderDb[plane],
      ...flatten(result.peak, "peak"),
    };
    return angleDeg.map((angle, i) => ({
      frequencyGHz: result.frequencyGHz,
      plane,
      angleDeg: angle,
      levelDb: levelDb[i],
      ...common,
    }));
  };
  return {
    *[Symbol.iterator]() {
      for (const result of results) for (const plane of PLANES) yield* rowsOf(result, plane);
    },
  };
}

/**
 * One row a frequency: the cuts themselves are in the JSON answer, and in the pattern chart's
 * table.
 */
export function patternTable({ files, feed, results, warnings }: PatternAnswer): Row[] {
  const source = {
    file: files[0]?.name ?? null,
    format: files[0]?.format ?? null,
    files: files.length,
  };
  return results.map(({ cuts: _, grid, ...result }) => ({
    ...flatten({ ...result, grid: grid ?? {}, ...withListsJoined(feed), ...source }),
    ...codes(warnings),
  }));
}
