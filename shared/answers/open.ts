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

/** The clear sky, if the parameters ask for it. A door that keeps its supplies adds this anew. */
export async function loadSky({ sky }: Parameters): Promise<Supplies> {
  if (sky === undefined) return {};
  const { clearSky } = await import("../station/sky/clear.ts");
  return { clearSky };
}

/** Loads what a request needs and no more: the readers, a sample, the code for sampled patterns. */
export async function loadSupplies(
  parameters: Parameters,
  files: readonly PatternFile[],
  shelf: Shelf,
  settings?: ReadSettings,
): Promise<Supplies> {
  const { feed } = parameters;
  const read = files.length > 0 ? await readPattern(files, parameters, settings) : undefined;
  checkOneFeed(parameters, Boolean(read?.grids.length));
  const station = { match: read?.match, ...(await loadSky(parameters)) };
  const pattern = isSample(feed) ? await shelf(feed) : read;
  if (!pattern?.grids.length) return station;
  const { sampledFeed } = await import("../feed/sampled.ts");
  return { pattern, sampledFeed, ...station };
}
