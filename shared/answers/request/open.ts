import { isNarrow } from "../../feed/built/named.ts";
import type { SolutionCache } from "../../feed/built/solver-interface.ts";
import { checkOneFeed, type Resources } from "../../feed/resources.ts";
import type { PatternFile, ReadSettings } from "../../formats/read.ts";
import { isSample } from "../../parameters/feed.ts";
import { hasDimensions, isBuiltKind } from "../../parameters/feed-names.ts";
import { asList, type Parameters } from "../../parameters/index.ts";
import type { Pattern } from "../../pattern/pattern.ts";
import { type SampleLoader, sampleLoader } from "../../samples/loader.ts";

export type { PatternFile };

/** What the API, a page or the command keeps from one request to the next. */
export interface ResourceCache {
  sample: SampleLoader;
  solutions: SolutionCache;
}

export const newResourceCache = (): ResourceCache => ({
  sample: sampleLoader(),
  solutions: new Map(),
});

async function readPattern(
  files: readonly PatternFile[],
  parameters: Parameters,
  settings?: ReadSettings,
): Promise<Pattern> {
  const { patternOfFiles } = await import("./read-files.ts");
  const beforePattern = (): void => checkOneFeed(parameters, true);
  return patternOfFiles(files, parameters, { ...settings, beforePattern });
}

async function loadSky({ sky }: Parameters): Promise<Resources> {
  if (sky === undefined) return {};
  const { clearSky } = await import("../../station/sky/clear.ts");
  return { clearSky };
}

async function loadBuilt({ feed }: Parameters): Promise<Resources> {
  if (!hasDimensions(feed)) return {};
  const { builtFeed } = await import("../../feed/built/feed.ts");
  return { builtFeed };
}

/** It is needed for given dimensions, and for named feeds over a band, which the advice may try. */
async function loadSolver(
  { feed, designGHz, frequencyGHz = [] }: Parameters,
  read: Pattern | undefined,
  { solutions }: ResourceCache,
): Promise<Resources> {
  const listed = asList(frequencyGHz);
  const mayBeNarrow = (read?.grids.length ?? 0) > 1 || (listed.length > 1 && isNarrow(listed));
  if (!isBuiltKind(feed) && designGHz === undefined && !mayBeNarrow) return {};
  const { feedSolver } = await import("../../feed/built/solver.ts");
  return { solver: feedSolver(solutions) };
}

/** Loads what a request needs and no more: the readers, a sample, the solver, the clear sky. */
export async function loadResources(
  parameters: Parameters,
  files: readonly PatternFile[],
  cache: ResourceCache,
  settings?: ReadSettings,
): Promise<Resources> {
  const { feed } = parameters;
  const read = files.length > 0 ? await readPattern(files, parameters, settings) : undefined;
  const rest = {
    match: read?.match,
    ...(await loadSky(parameters)),
    ...(await loadBuilt(parameters)),
    ...(await loadSolver(parameters, read, cache)),
  };
  const pattern = isSample(feed) ? await cache.sample(feed) : read;
  if (!pattern?.grids.length) return rest;
  const { sampledFeed } = await import("../../feed/sampled.ts");
  return { pattern, sampledFeed, ...rest };
}
