// The answer of `feeds` for a person to read, on the page and from the command.

import type { Column } from "../output/columns.ts";
import { DIRECTIVITY } from "../output/columns.ts";
import { decimalsOfMm } from "../output/format.ts";
import type { FeedsAnswer, RankedFeed } from "./schema.ts";

/** For a table with a row for each named feed. */
export function rankedColumns({ feeds, designGHz }: FeedsAnswer): Column<RankedFeed>[] {
  const columns: Column<RankedFeed>[] = [["Efficiency", "", 3, (row) => row.meanEfficiency]];
  if (feeds.some((row) => row.worstEfficiency < row.meanEfficiency)) {
    columns.push(["At worst", "", 3, (row) => row.worstEfficiency]);
  }
  columns.push(DIRECTIVITY);
  if (feeds.some((row) => row.gOverTDbK !== null)) {
    columns.push(["G/T", "dB/K", 2, (row) => row.gOverTDbK]);
  }
  const decimals = Math.max(1, decimalsOfMm(designGHz));
  return [...columns, ["Point at the focus", "mm", decimals, (row) => row.focusAtMm]];
}
