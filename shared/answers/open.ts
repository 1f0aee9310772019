import { checkOneFeed, type Supplies } from "../feed/supplies.ts";
import type { PatternFile, ReadSettings } from "../formats/read.ts";
import { isSample } from "../parameters/feed.ts";
import type { Parameters } from "../parameters/index.ts";
import type { Pattern } from "../pattern/pattern.ts";
import { type Shelf, sampleShelf } from "../samples/shelf.ts";

export { type PatternFile, sampleShelf };

async function readPattern(
  files: readonly PatternFile[],
  parameters: Parameters,
  settings?: ReadSettings,
): Promise<Pattern> {
  const { patternOfFiles } = await import("./read-files.ts");
  return patternOfFiles(files, parameters, settings);
}

/** Loads what a request needs and no more: the readers, a sample, the code for sampled patterns. */
export async function loadSupplies(
  parameters: Parameters,
  files: readonly PatternFile[],
  shelf: Shelf,
  settings?: ReadSettings,
): Promise<Supplies> {
  const { feed } = parameters;
  checkOneFeed(parameters, files.length > 0);
  if (!isSample(feed) && files.length === 0) return {};
  const pattern = await (isSample(feed) ? shelf(feed) : readPattern(files, parameters, settings));
  const { sampledFeed } = await import("../feed/sampled.ts");
  return { pattern, sampledFeed };
}
