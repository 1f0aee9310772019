// The answer of `tune` as CSV.
import { lossesTable } from "../losses/table.ts";
import { flatten, type Row } from "../output/rows.ts";
import type { TuneAnswer } from "./schema.ts";

/** The columns of `losses`, which hold the tuned dimensions, and then those of the tuning. */
export function tuneTable(answer: TuneAnswer): Row[] {
  const { change: _, tolerance, ...tuning } = answer.tuning;
  const joined = Object.entries(tolerance).map(([name, value]) => [
    name,
    Array.isArray(value) ? value.join(" ") : value,
  ]);
  const columns = flatten({ tuning: { ...tuning, tolerance: Object.fromEntries(joined) } });
  return lossesTable(answer).map((row) => ({ ...row, ...columns }));
}
