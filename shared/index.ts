// The library. Every function takes the API's parameters, and `pattern` in place of files.

import { advice as adviceOf } from "./answers/advice/calculate.ts";
import type { AdviceAnswer } from "./answers/advice/schema.ts";
import type { FeedDimensions } from "./answers/antenna/schema.ts";
import { beam as beamOf } from "./answers/beam/calculate.ts";
import type { BeamAnswer } from "./answers/beam/schema.ts";
import { feeds as feedsOf } from "./answers/feeds/calculate.ts";
import type { FeedsAnswer } from "./answers/feeds/schema.ts";
import {
  type FullWaveRow,
  type FullWaveSettings,
  fullWave as fullWaveOf,
} from "./answers/full-wave/calculate.ts";
import type { FullWaveAnswer } from "./answers/full-wave/schema.ts";
import { losses as lossesOf } from "./answers/losses/calculate.ts";
import type { LossesAnswer } from "./answers/losses/schema.ts";
import { optimum as optimumOf } from "./answers/optimum/calculate.ts";
import {
  type DesignMap,
  designMap as designMapOf,
  type MapGrid,
} from "./answers/optimum/design-map.ts";
import type { OptimumAnswer } from "./answers/optimum/schema.ts";
import { pattern as patternOf } from "./answers/pattern/calculate.ts";
import { cutFile } from "./answers/pattern/cut-file.ts";
import type { PatternAnswer } from "./answers/pattern/schema.ts";
import { withFrequencies } from "./answers/request/read.ts";
import {
  type PatternFile,
  patternOfFiles,
  type ReadSettings,
} from "./answers/request/read-files.ts";
import { type Request, requestOf } from "./answers/request/request.ts";
import { verdictAt } from "./answers/station/verdict.ts";
import { tradeoff as tradeoffOf } from "./answers/tradeoff/calculate.ts";
import type { TradeoffAnswer } from "./answers/tradeoff/schema.ts";
import {
  type TuningProgress,
  type TuningSettings,
  tune as tuneOf,
} from "./answers/tune/calculate.ts";
import type { TuneAnswer } from "./answers/tune/schema.ts";
import { badParameter } from "./errors.ts";
import { circularFeeds } from "./feed/built/circular-feeds.ts";
import { builtFeed } from "./feed/built/feed.ts";
import { roundFeeds } from "./feed/built/round-feeds.ts";
import { feedSolver } from "./feed/built/solver.ts";
import type { OnProgress, SolutionCache } from "./feed/built/solver-interface.ts";
import { surfaceMethod } from "./feed/built/surface.ts";
import { checkOneFeed } from "./feed/resources.ts";
import { sampledFeed } from "./feed/sampled.ts";
import { lazy } from "./lazy.ts";
import { isSample } from "./parameters/feed.ts";
import {
  asList,
  type GivenParameters,
  type Parameters,
  parseParameters,
} from "./parameters/index.ts";
import type { Pattern } from "./pattern/pattern.ts";
import lpda from "./samples/lpda.json" with { type: "json" };
import { unpack } from "./samples/packing.ts";
import vivaldi from "./samples/vivaldi.json" with { type: "json" };
import { clearSky } from "./station/sky/clear.ts";

export type { Piece } from "./answers/advice/schema.ts";
export type { RankedFeed } from "./answers/feeds/schema.ts";
export type { Efficiency, LossesRow } from "./answers/losses/schema.ts";
export type { Change } from "./answers/request/change.ts";
export type { TradeoffPoint } from "./answers/tradeoff/schema.ts";
export type { Warning, WarningCode } from "./answers/warnings/codes.ts";
export { InputError } from "./errors.ts";
export type {
  AdviceAnswer,
  BeamAnswer,
  DesignMap,
  FeedDimensions,
  FeedsAnswer,
  FullWaveAnswer,
  FullWaveRow,
  LossesAnswer,
  MapGrid,
  OptimumAnswer,
  Parameters,
  Pattern,
  PatternAnswer,
  PatternFile,
  TradeoffAnswer,
  TuneAnswer,
  TuningProgress,
};

export type Options = Parameters & { pattern?: Pattern | undefined };

/** What each function takes: `Options`, where null leaves a name out and lists may be readonly. */
export type Input = GivenParameters & {
  readonly pattern?: Pattern | null | undefined;
  /** Receives the share that is done of solving a feed. To cancel the solution, throw from it. */
  readonly onSolveProgress?: OnProgress | undefined;
};

const SAMPLES = {
  vivaldi: lazy(() => unpack("vivaldi", vivaldi)),
  lpda: lazy(() => unpack("lpda", lpda)),
};

const CODE = { sampledFeed, builtFeed, roundFeeds, circularFeeds, clearSky, verdictAt };
const SOLUTIONS: SolutionCache = new Map();

function open(options: Input): Request {
  const { pattern, onSolveProgress, ...given } = options ?? {};
  const parameters = parseParameters(Object.entries(given));
  const hasGrids = Boolean(pattern?.grids?.length);
  if (pattern != null && !hasGrids && !pattern?.match?.reflections?.length) {
    throw badParameter(
      [],
      "pattern is not a pattern. Give what `await readPattern(files)` returns.",
    );
  }
  checkOneFeed(parameters, hasGrids);
  const read = pattern && hasGrids ? pattern : undefined;
  const sampled = isSample(parameters.feed) ? SAMPLES[parameters.feed]() : read;
  const solver = feedSolver(SOLUTIONS, { surfaceMethod, onProgress: onSolveProgress });
  return requestOf(parameters, { ...CODE, solver, pattern: sampled, match: pattern?.match });
}

/**
 * Reads a solver's or a chamber's files, of any known format, into one pattern. A Touchstone file
 * among them gives the feed's match, and may come alone, for use beside `feed`.
 */
export async function readPattern(
  files: readonly PatternFile[],
  options: GivenParameters & Pick<ReadSettings, "onProgress"> = {},
): Promise<Pattern> {
  const { onProgress, ...given } = options;
  const parameters = parseParameters(Object.entries(given));
  const isFile = (file: PatternFile): boolean =>
    typeof file?.name === "string" &&
    ("arrayBuffer" in file ? typeof file.arrayBuffer === "function" : file.bytes?.byteLength >= 0);
  if (!Array.isArray(files) || files.length === 0 || !files.every(isFile)) {
    throw badParameter(
      [],
      "readPattern takes a list of files, each { name, bytes } with its bytes in a Uint8Array.",
    );
  }
  const pattern = await patternOfFiles(files, parameters, { onProgress });
  return parameters.frequencyGHz === undefined
    ? pattern
    : withFrequencies(pattern, asList(parameters.frequencyGHz));
}

/** The losses and directivity of a feed on a dish, at each frequency. */
export const losses = (options: Input): LossesAnswer => lossesOf(open(options));

/** The best f/D and feed position over the band. Giving either pins it. */
export const optimum = (options: Input): OptimumAnswer => optimumOf(open(options));

/** What to change. Each entry is a change of options that was tried, with its gain in dB. */
export const advice = (options: Input): AdviceAnswer => adviceOf(open(options));

/** The named feeds on a dish, the best first, each with its dimensions and its best position. */
export const feeds = (options: Input): FeedsAnswer => feedsOf(open(options));

/**
 * The feed's best dimensions for a dish, with their tolerances. It takes seconds or more.
 * `onProgress` gets the best design so far, and ends the search there by returning "stop".
 */
export function tune(options: Input & Pick<TuningSettings, "onProgress">): TuneAnswer {
  const { onProgress, ...given } = options ?? {};
  return tuneOf(open(given), { onProgress });
}

/** The objective's score over a grid of f/D and feed position. */
export const designMap = (options: Input, grid?: MapGrid): DesignMap =>
  designMapOf(open(options), grid);

/** Spillover, taper and their product against f/D, at each frequency. */
export const tradeoff = (options: Input): TradeoffAnswer => tradeoffOf(open(options));

/** The dish's own cuts, half-power width, first sidelobe and cross-polar lobes. */
export const beam = (options: Input): BeamAnswer => beamOf(open(options));

/** A full-wave solution of the whole antenna, beside geometrical optics. It can take minutes. */
export function fullWave(options: Input & Pick<FullWaveSettings, "onProgress">): FullWaveAnswer {
  const { onProgress, ...given } = options ?? {};
  return fullWaveOf(open(given), { onProgress });
}

/** How a pattern was read, and the feed's own directivity, cuts, beamwidths and phase centres. */
export const describePattern = (options: Input): PatternAnswer => patternOf(open(options));

/** The feed's whole far field as the text of a GRASP cut file, as `format=cut` gives it. */
export const patternCut = (options: Input): string => cutFile(open(options));
