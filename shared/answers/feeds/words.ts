// The answer of `feeds` for a person to read, on the page and from the command.

import { listOf } from "../../message.ts";
import { FEED_TITLES } from "../../parameters/feed-names.ts";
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
  return [
    ...columns,
    ["Point at the focus", "mm", decimals, (row) => row.focusAtMm],
    ["Length", "mm", 0, (row) => row.lengthMm],
    ["Width", "mm", 0, (row) => row.widthMm],
  ];
}

/** The best feed that is not too big for the dish. */
export const recommendedOf = ({ feeds }: FeedsAnswer): RankedFeed | undefined =>
  feeds.find(({ bulky }) => !bulky);

export const ALL_BULKY = "Every named feed is too big for this dish at this frequency.";

/** Says why any feeds that rank above the recommended one were passed over. */
export function passedOverText({ feeds }: FeedsAnswer): string | null {
  const above = feeds.slice(
    0,
    Math.max(
      0,
      feeds.findIndex(({ bulky }) => !bulky),
    ),
  );
  if (above.length === 0) return null;
  const titles = listOf(
    above.map(({ feed }) => `the ${FEED_TITLES[feed].title}`),
    "and",
  ).message;
  const verb = above.length > 1 ? "are" : "is";
  return `On paper ${titles} would do better, but ${verb} too big for this dish.`;
}
