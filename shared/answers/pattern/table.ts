// The answer of `pattern` as CSV.

import { withListsJoined } from "../antenna/table.ts";
import { codes, flatten, type Row } from "../output/rows.ts";
import type { PatternAnswer } from "./schema.ts";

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
  return results.map(({ cuts: _, grid, match, ...result }) => ({
    ...flatten({ ...result, grid: grid ?? {}, ...withListsJoined(feed), ...source }),
    ...codes(warnings),
    ...flatten({ match: match ?? {} }),
  }));
}
