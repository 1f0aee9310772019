import { isNarrow } from "../../feed/built/named.ts";
import type { OnProgress, SolutionCache } from "../../feed/built/solver-interface.ts";
import { isRound, kindNamed } from "../../feed/kinds/index.ts";
import { checkOneFeed } from "../../feed/resources.ts";
import type { PatternFile, ReadSettings } from "../../formats/read.ts";
import { isSample } from "../../parameters/feed.ts";
import {
  hasDimensions,
  isBuiltKind,
  isCircularName,
  isFeedName,
  PROBE_NAMES,
} from "../../parameters/feed-names.ts";
import { asList, givenOf, type Parameters } from "../../parameters/index.ts";
import { readingKey } from "../../parameters/reading.ts";
import type { Pattern } from "../../pattern/pattern.ts";
import { isHand } from "../../pattern/polarization.ts";
import { type SampleLoader, sampleLoader } from "../../samples/loader.ts";
import type { Resources } from "./request.ts";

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

const givesReading = ({ measuredSunDb, measuredGroundDb }: Parameters): boolean =>
  (measuredSunDb ?? measuredGroundDb) !== undefined;

async function loadVerdict(parameters: Parameters): Promise<Resources> {
  if (!givesReading(parameters)) return {};
  const { verdictAt } = await import("../station/verdict.ts");
  return { verdictAt };
}

async function loadBuilt({ feed }: Parameters): Promise<Resources> {
  if (!hasDimensions(feed)) return {};
  const { builtFeed } = await import("../../feed/built/feed.ts");
  return { builtFeed };
}

async function loadNamed({ feed }: Parameters): Promise<Resources> {
  if (!isFeedName(feed)) return {};
  const { roundFeeds } = await import("../../feed/built/round-feeds.ts");
  return { roundFeeds };
}

/** Whether the feed is circular, as far as the parameters tell. A pattern file may be so too. */
function isCircular({ feed, polarization }: Parameters): boolean {
  const isCircularKind = isBuiltKind(feed) && kindNamed(feed).isCircular === true;
  return isHand(polarization) || isCircularName(feed) || isCircularKind;
}

/** The ranking and the advice try the named helices and septum feeds for any circular feed. */
async function loadCircular(parameters: Parameters, read?: Pattern): Promise<Resources> {
  if (!isCircular(parameters) && !read?.grids.length) return {};
  const { circularFeeds } = await import("../../feed/built/circular-feeds.ts");
  return { circularFeeds };
}

/** Whether the request may solve a probe, or a feed that is not round. */
function mayNeedSurfaceSolver(parameters: Parameters, isPatternOverBand: boolean): boolean {
  const { feed, designGHz, frequencyGHz = [] } = parameters;
  if (isBuiltKind(feed) && !isRound({ kind: feed })) return true;
  if (givenOf(parameters, PROBE_NAMES).length > 0) return true;
  // The circular named feeds are solved anew at any frequency but the one they are scaled for.
  const isOverBand = designGHz !== undefined || asList(frequencyGHz).length > 1;
  return isPatternOverBand || (isCircular(parameters) && isOverBand);
}

/** The solver is needed for given dimensions, and for named feeds that are tried over a band. */
async function loadSolver(
  parameters: Parameters,
  read: Pattern | undefined,
  { solutions }: ResourceCache,
  { onSolveProgress: onProgress, maySearch = false }: LoadSettings = {},
): Promise<Resources> {
  const { feed, designGHz, frequencyGHz = [] } = parameters;
  const listed = asList(frequencyGHz);
  const isPatternOverBand = (read?.grids.length ?? 0) > 1;
  const mayBeNarrow = isPatternOverBand || (listed.length > 1 && isNarrow(listed));
  const isSolved = maySearch ? hasDimensions(feed) : isBuiltKind(feed);
  if (!isSolved && designGHz === undefined && !mayBeNarrow) return {};
  const mayTrySurface = maySearch && (isCircularName(feed) || parameters.vary !== undefined);
  const needsSurface = mayTrySurface || mayNeedSurfaceSolver(parameters, isPatternOverBand);
  const [{ feedSolver }, surface] = await Promise.all([
    import("../../feed/built/solver.ts"),
    needsSurface ? import("../../feed/built/surface.ts") : undefined,
  ]);
  return { solver: feedSolver(solutions, { surfaceMethod: surface?.surfaceMethod, onProgress }) };
}

/** Requests with the same files and the same key need the same resources. */
export function resourceKey(parameters: Parameters): string {
  const { feed, sky, designGHz, frequencyGHz } = parameters;
  const needs = [
    mayNeedSurfaceSolver(parameters, false),
    isCircular(parameters),
    givesReading(parameters),
  ];
  return JSON.stringify([feed, sky, designGHz, frequencyGHz, needs, readingKey(parameters)]);
}

interface LoadSettings extends ReadSettings {
  /** Called while a feed is solved, which happens later, when a result first needs it. */
  onSolveProgress?: OnProgress | undefined;
  /** Whether the advice or tuning may follow. They solve a named feed with other dimensions. */
  maySearch?: boolean;
}

/** Loads what a request needs and no more: the readers, a sample, the solver, the clear sky. */
export async function loadResources(
  parameters: Parameters,
  files: readonly PatternFile[],
  cache: ResourceCache,
  settings?: LoadSettings,
): Promise<Resources> {
  const { feed } = parameters;
  const read = files.length > 0 ? await readPattern(files, parameters, settings) : undefined;
  const rest = {
    match: read?.match,
    ...(await loadSky(parameters)),
    ...(await loadVerdict(parameters)),
    ...(await loadBuilt(parameters)),
    ...(await loadNamed(parameters)),
    ...(await loadCircular(parameters, read)),
    ...(await loadSolver(parameters, read, cache, settings)),
  };
  const pattern = isSample(feed) ? await cache.sample(feed) : read;
  if (!pattern?.grids.length) return rest;
  const { sampledFeed } = await import("../../feed/sampled.ts");
  return { pattern, sampledFeed, ...rest };
}
