// Each answer as one table, for `format=csv`. What holds for the whole answer is repeated in every row.

import { PLANES } from "../planes.ts";
import { flatten, type Row } from "./csv.ts";
import type {
  BeamAnswer,
  LossesAnswer,
  OptimumAnswer,
  PatternAnswer,
  TradeoffAnswer,
} from "./schema.ts";
import type { Warning } from "./warnings/codes.ts";

const codes = (warnings: readonly Warning[]): Row => ({
  warnings: warnings.map(({ code }) => code).join(" "),
});

export function lossesTable({ dish, feed, results, warnings }: LossesAnswer): Row[] {
  return results.map(({ planes, kildal, noise, ...result }) => ({
    ...flatten({
      ...result,
      planes: planes ?? {},
      kildal: kildal ?? {},
      noise: noise ?? {},
      dish,
      feed,
    }),
    ...codes(warnings),
  }));
}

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
  return lossesTable(answer).map((row, n) => {
    const { frequencyGHz: _, ...design } = rule[n];
    return { ...row, ...flatten({ optimum: { ...common, rule: design } }) };
  });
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

export function beamTable({ results, warnings }: BeamAnswer): Row[] {
  return results.flatMap(({ frequencyGHz, cuts, halfPowerBeamwidthDeg, firstSidelobeDb }) =>
    PLANES.flatMap((plane) => {
      const { angleDeg, levelDb, ...peak } = cuts[plane];
      const common = {
        ...peak,
        halfPowerBeamwidthDeg: halfPowerBeamwidthDeg[plane],
        firstSidelobeDb: firstSidelobeDb[plane],
        ...codes(warnings),
      };
      return angleDeg.map((angle, i) => ({
        frequencyGHz,
        plane,
        angleDeg: angle,
        levelDb: levelDb[i],
        ...common,
      }));
    }),
  );
}

/** One row a frequency: the cuts themselves are in the JSON answer, and in the pattern chart's table. */
export function patternTable({ files, feed, results, warnings }: PatternAnswer): Row[] {
  const source = {
    file: files[0]?.name ?? null,
    format: files[0]?.format ?? null,
    files: files.length,
  };
  return results.map(({ cuts: _, grid, ...result }) => ({
    ...flatten({ ...result, grid: grid ?? {}, ...feed, ...source }),
    ...codes(warnings),
  }));
}
