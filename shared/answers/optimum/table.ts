// The answer of `optimum` as CSV.

import { lossesRows } from "../losses/table.ts";
import { releasedFirst } from "../output/released-columns.ts";
import { flatten, type Row } from "../output/rows.ts";
import type { OptimumAnswer } from "./schema.ts";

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
