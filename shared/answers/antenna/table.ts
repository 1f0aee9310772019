import type { FeedDimensions } from "./schema.ts";

/** Joins each list of sizes into one cell, in the form that a query string takes. */
export function withListsJoined(feed: { dimensions?: FeedDimensions | undefined }): object {
  if (!feed.dimensions) return feed;
  const cells = Object.entries(feed.dimensions).map(([name, value]) => {
    return [name, Array.isArray(value) ? value.join() : value];
  });
  return { ...feed, dimensions: Object.fromEntries(cells) };
}
