// The answer of `feeds` as CSV.

import { isRound } from "../../feed/kinds/index.ts";
import { withListsJoined } from "../antenna/table.ts";
import { codes, flatten, type Row } from "../output/rows.ts";
import type { FeedsAnswer } from "./schema.ts";

/**
 * Each kind of feed has its own dimensions. A program may read columns by position, so those of the
 * round feeds come first, then the overall sizes, and then the dimensions of the other feeds.
 */
export function feedsTable({ designGHz, objective, feeds, warnings }: FeedsAnswer): Row[] {
  const common = { designGHz, objective, ...codes(warnings) };
  if (feeds.length === 0) return [{ feed: null, ...common }];
  const split = feeds.map(({ dimensions, lengthMm, widthMm, bulky, ...figures }) => ({
    isRound: isRound({ kind: dimensions.feed }),
    main: flatten({ ...figures, ...common, ...withListsJoined({ dimensions }) }),
    sizes: { lengthMm, widthMm, bulky },
  }));
  const first = split.filter((each) => each.isRound).flatMap(({ main }) => Object.keys(main));
  const blank = Object.fromEntries(
    [...first, ...Object.keys(split[0].sizes)].map((name) => [name, null]),
  );
  return split.map(({ main, sizes }) => ({ ...blank, ...main, ...sizes }));
}
