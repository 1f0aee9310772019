// The answer of `feeds` as CSV.

import { withListsJoined } from "../antenna/table.ts";
import { codes, flatten, type Row } from "../output/csv.ts";
import type { FeedsAnswer } from "./schema.ts";

/** The sizes come last, since each kind of feed has its own. */
export function feedsTable({ designGHz, objective, feeds, warnings }: FeedsAnswer): Row[] {
  const common = { designGHz, objective, ...codes(warnings) };
  if (feeds.length === 0) return [{ feed: null, ...common }];
  return feeds.map(({ dimensions, ...figures }) =>
    flatten({ ...figures, ...common, ...withListsJoined({ dimensions }) }),
  );
}
