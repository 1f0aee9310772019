// Makes the feed that the parameters describe, from the data and code that were loaded for it.
import { badParameter, InputError, quote } from "../errors.ts";
import type { Meter } from "../limits.ts";
import { listOf, type Message, say, type Wording } from "../message.ts";
import { ALL_DIMENSIONS, dimensionNamesOf } from "../parameters/built.ts";
import { isModel, MODEL, MODELS, SAMPLES, SWEEP } from "../parameters/feed.ts";
import { BUILT_KINDS, FEED_NAMES } from "../parameters/feed-names.ts";
import { givenOf, type ParameterName, type Parameters } from "../parameters/index.ts";
import { nameOf, namesOf, setting, valueFor } from "../parameters/mention.ts";
import type { Pattern } from "../pattern/pattern.ts";
import type { Match } from "../station/match.ts";
import type { SkyModel } from "../station/sky.ts";
import { dimensionsOf } from "./built/dimensions.ts";
import type { builtFeed } from "./built/feed.ts";
import type { BuiltFeedCode } from "./built/solver-interface.ts";
import type { Feed, SampledFeed } from "./feed.ts";
import { modelledFeed } from "./modelled.ts";

/**
 * The data of one request, and the code that not every request needs. A page that shows only
 * models loads none of it.
 */
export interface Resources extends BuiltFeedCode {
  /** Read from files, or the bundled sample that `feed` names. */
  pattern?: Pattern | undefined;
  sampledFeed?: (pattern: Pattern, parameters: Parameters, meter: Meter) => SampledFeed;
  builtFeed?: typeof builtFeed;
  /** From a Touchstone file. */
  match?: Match | undefined;
  clearSky?: SkyModel;
}

/** A feed is named or given as pattern files, never both. A Touchstone file holds no pattern. */
export function checkOneFeed({ feed }: Parameters, hasFiles: boolean): void {
  if (feed === undefined || !hasFiles) return;
  throw badParameter(
    "feed",
    say`${setting("feed", feed)} and a pattern file contradict each other. Leave out
      ${nameOf("feed")} to use the file.`,
  );
}

const MODEL_ONLY = Object.keys(MODEL).filter(
  (name) => name !== "beamwidthLevelDb",
) as ParameterName[];

const givenFeed = ({ feed }: Parameters): Wording =>
  feed ? setting("feed", feed) : "a pattern file";

const anyOf = (feeds: readonly string[]): Message =>
  listOf(
    feeds.map((feed) => valueFor("feed", feed)),
    "or",
  );

/** Refuses dimensions that come with a feed that is not solved. */
function checkNoDimensions(parameters: Parameters, hasPattern: boolean): void {
  const given = givenOf(parameters, ALL_DIMENSIONS);
  if (given.length === 0) return;
  const kinds = BUILT_KINDS.filter((kind) => dimensionNamesOf(kind).includes(given[0]));
  const owners = kinds.map((kind) => setting("feed", kind));
  const belongs = say`${nameOf(given[0])} belongs to ${listOf(owners, "or")}`;
  if (parameters.feed === undefined && !hasPattern) {
    throw badParameter("feed", say`${belongs}, but no feed is named. Give ${nameOf("feed")} too.`);
  }
  throw badParameter(
    [...given, "feed"],
    say`${belongs}, not to ${givenFeed(parameters)}. Leave out one or the other.`,
  );
}

function checkNoModel(modelOnly: ParameterName[], parameters: Parameters, what: string): void {
  if (modelOnly.length === 0) return;
  throw badParameter(
    modelOnly,
    say`Only a model takes ${namesOf(modelOnly, "and")}, and ${givenFeed(parameters)} is ${what}.
      Leave out one or the other.`,
  );
}

function refuseNoFeed(modelOnly: ParameterName[], match: Match | undefined): never {
  if (match && modelOnly.length === 0) {
    throw new InputError(
      "bad-file",
      say`${quote(match.file, 120)} is a Touchstone file, which holds the feed's match and no
        pattern. Give a far-field export with it, or set ${nameOf("feed")}.`,
    );
  }
  if (modelOnly.length > 0) {
    throw badParameter(
      "feed",
      say`${nameOf(modelOnly[0])} describes a model, but no feed is named. Add
        ${setting("feed", "cosHalf")}, which suits most horns, or choose
        ${anyOf(MODELS.slice(1))}.`,
    );
  }
  const feeds = anyOf([...MODELS, ...SAMPLES, ...BUILT_KINDS, ...FEED_NAMES]);
  throw badParameter(
    "feed",
    say`There is no feed. Give a pattern file, or set ${nameOf("feed")} to one of ${feeds}.`,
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
    return resources.builtFeed(parameters, dimensions, resources, meter);
  }
  checkNoDimensions(parameters, pattern !== undefined);
  if (isModel(parameters.feed)) return modelledFeed(parameters, parameters.feed, rim, meter);
  if (!pattern || !sampledFeed) refuseNoFeed(modelOnly, match);
  const sweep = givenOf(parameters, Object.keys(SWEEP) as ParameterName[]);
  checkNoModel([...modelOnly, ...sweep], parameters, "a sampled pattern");
  return sampledFeed(pattern, parameters, meter);
}
