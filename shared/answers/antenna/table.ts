import type { FeedDimensions } from "./schema.ts";

/** A list of sizes is one cell, as a query string takes it. */
export function withListsJoined(feed: { dimensions?: FeedDimensions | undefined }): object {
  if (!feed.dimensions) return feed;
  const cells = Object.entries(feed.dimensions).map(([name, value]) => {
    return [name, Array.isArray(value) ? value.join() : value];
  });
  return { ...feed, dimensions: Object.fromEntries(cells) };
}
