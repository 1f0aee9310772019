// Settings that keep the browser's scripts correct and small. The site and the element share them.
import { normalize, resolve } from "node:path";
import type { OutputOptions } from "rolldown";

export const ALIASES = { "d3-interpolate": resolve("site/lib/interpolate.ts") };

/**
 * Puts what `entry` imports at once in a chunk of its own, so that chunks which are loaded later
 * import that chunk and never the entry. A browser may evaluate an imported entry a second time:
 * WebKit does so for every Web Worker, and all do for a script whose address has a query added.
 * There would then be two of every class, and `instanceof` would fail.
 */
export function apartFromEntry(entry: string): OutputOptions {
  const isImported = (id: string): boolean => normalize(id) !== resolve(entry);
  return { codeSplitting: { groups: [{ name: "core", tags: ["$initial"], test: isImported }] } };
}
