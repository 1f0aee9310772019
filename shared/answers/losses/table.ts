// The answer of `losses` as CSV.

import { withListsJoined } from "../antenna/table.ts";
import { releasedFirst } from "../output/released-columns.ts";
import { codes, flatten, type Row } from "../output/rows.ts";
import { verdictCells } from "../station/table.ts";
import type { LossesAnswer } from "./schema.ts";

export function lossesRows({ dish, feed, results, warnings }: LossesAnswer): Row[] {
  return results.map(({ planes, kildal, noise, match, verdict, ...result }) => ({
    ...flatten({
      ...result,
      planes: planes ?? {},
      kildal: kildal ?? {},
      noise: noise ?? {},
      match: match ?? {},
      verdict: verdictCells(verdict),
      dish,
      feed: withListsJoined(feed),
    }),
    ...codes(warnings),
  }));
}

export const lossesTable = (answer: LossesAnswer): Row[] => releasedFirst(lossesRows(answer));
