import { badParameter, InputError, quote } from "../errors.ts";
import type { Meter } from "../limits.ts";
import { isModel, MODEL, MODELS, SAMPLES, SWEEP } from "../parameters/feed.ts";
import { BUILT_KINDS, DIMENSION_NAMES, FEED_NAMES } from "../parameters/feed-names.ts";
import { givenOf, type ParameterName, type Parameters } from "../parameters/index.ts";
import type { Pattern } from "../pattern/pattern.ts";
import type { Match } from "../station/match.ts";
import type { SkyModel } from "../station/sky.ts";
import { ALL_DIMENSIONS, dimensionsOf } from "./built/dimensions.ts";
import type { builtFeed } from "./built/feed.ts";
import type { Solving } from "./built/solving.ts";
import type { Feed, SampledFeed } from "./feed.ts";
import { modelledFeed } from "./modelled.ts";

/**
 * What was loaded for a feed: the data, and the code that not every feed needs. A page that shows
 * only models loads none of it.
 */
export interface Resources {
  /** Read from files, or the bundled sample that `feed` names. */
  pattern?: Pattern | undefined;
  sampledFeed?: (pattern: Pattern, parameters: Parameters, meter: Meter) => SampledFeed;
  builtFeed?: typeof builtFeed;
  /** A named feed at its design frequency does without. */
  solving?: Solving;
  /** From a Touchstone file. */
  match?: Match | undefined;
  clearSky?: SkyModel;
}

/** A feed is named or given as files, never both. A Touchstone file is no pattern file. */
export function checkOneFeed({ feed }: Parameters, hasFiles: boolean): void {
  if (feed === undefined || !hasFiles) return;
  const clash = `feed=${feed} and a pattern file contradict each other`;
  throw badParameter("feed", `${clash}. Leave out feed to use the file.`);
}

const MODEL_ONLY = Object.keys(MODEL).filter(
  (name) => name !== "beamwidthLevelDb",
) as ParameterName[];

/** Dimensions beside a feed that is not solved. */
function checkNoDimensions(parameters: Parameters, hasPattern: boolean): void {
  const given = givenOf(parameters, ALL_DIMENSIONS);
  if (given.length === 0) return;
  const kinds = BUILT_KINDS.filter((kind) => DIMENSION_NAMES[kind].some((own) => own === given[0]));
  const belongs = `${given[0]} belongs to ${kinds.map((kind) => `feed=${kind}`).join(" or ")}`;
  if (parameters.feed === undefined && !hasPattern) {
    throw badParameter("feed", `${belongs}, but no feed is named. Add that.`);
  }
  const other = parameters.feed ? `feed=${parameters.feed}` : "a pattern file";
  throw badParameter(
    [...given, "feed"],
    `${belongs}, not to ${other}. Leave out one or the other.`,
  );
}

function checkNoModel(modelOnly: ParameterName[], { feed }: Parameters, kind: string): void {
  if (modelOnly.length === 0) return;
  const given = feed ? `feed=${feed}` : "a pattern file";
  throw badParameter(
    modelOnly,
    `Only a model takes ${modelOnly.join(" and ")}, and ${given} is ${kind}. ` +
      "Leave out one or the other.",
  );
}

function refuseNoFeed(modelOnly: ParameterName[], match: Match | undefined): never {
  if (match && modelOnly.length === 0) {
    const problem = "is a Touchstone file, which holds the feed's match and no pattern";
    const fix = "Give a far-field export with it, or set feed";
    throw new InputError("bad-file", `${quote(match.file, 120)} ${problem}. ${fix}.`);
  }
  if (modelOnly.length > 0) {
    throw badParameter(
      "feed",
      `${modelOnly[0]} describes a model, but no feed is named. Add feed=cosHalf, which suits ` +
        `most horns, or one of ${MODELS.slice(1).join(" and ")}.`,
    );
  }
  const feeds = [...MODELS, ...SAMPLES, ...BUILT_KINDS, ...FEED_NAMES].join(", ");
  throw badParameter(
    "feed",
    `There is no feed. Give a pattern file, or set feed to one of ${feeds}.`,
  );
}

/** The feed that the parameters describe. `rim` gives the dish's half-angle, for `edgeTaperDb`. */
export function feedOf(
  parameters: Parameters,
  resources: Resources,
  rim: () => number,
  meter: Meter,
): Feed {
  const { pattern, sampledFeed, match } = resources;
  const modelOnly = givenOf(parameters, MODEL_ONLY);
  const dimensions = dimensionsOf(parameters);
  if (dimensions) {
    checkNoModel(modelOnly, parameters, "solved from its dimensions");
    if (!resources.builtFeed) throw new Error("Solved feeds were not loaded: see loadResources.");
    return resources.builtFeed(parameters, dimensions, resources.solving, meter);
  }
  checkNoDimensions(parameters, pattern !== undefined);
  if (isModel(parameters.feed)) return modelledFeed(parameters, parameters.feed, rim, meter);
  if (!pattern || !sampledFeed) refuseNoFeed(modelOnly, match);
  const sweep = givenOf(parameters, Object.keys(SWEEP) as ParameterName[]);
  checkNoModel([...modelOnly, ...sweep], parameters, "a sampled pattern");
  return sampledFeed(pattern, parameters, meter);
}
