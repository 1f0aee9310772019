import { badParameter, InputError, quote } from "../errors.ts";
import type { Meter } from "../limits.ts";
import { isModel, MODEL, MODELS, SAMPLES } from "../parameters/feed.ts";
import { givenOf, type ParameterName, type Parameters } from "../parameters/index.ts";
import type { Pattern } from "../pattern/pattern.ts";
import type { Match } from "../station/match.ts";
import type { SkyModel } from "../station/sky.ts";
import type { Feed, SampledFeed } from "./feed.ts";
import { modelledFeed } from "./modelled.ts";

/**
 * What was loaded for a feed: the data, and the code that not every feed needs. A page that shows
 * only models loads none of it.
 */
export interface Supplies {
  /** Read from files, or the bundled sample that `feed` names. */
  pattern?: Pattern | undefined;
  sampledFeed?: (pattern: Pattern, parameters: Parameters, meter: Meter) => SampledFeed;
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

const MODEL_ONLY = Object.keys(MODEL).filter((name) => name !== "beamwidthLevelDb");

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
  const feeds = [...MODELS, ...SAMPLES].join(", ");
  throw badParameter(
    "feed",
    `There is no feed. Give a pattern file, or set feed to one of ${feeds}.`,
  );
}

/** The feed that the parameters describe. `rim` gives the dish's half-angle, for `edgeTaperDb`. */
export function feedOf(
  parameters: Parameters,
  { pattern, sampledFeed, match }: Supplies,
  rim: () => number,
  meter: Meter,
): Feed {
  if (isModel(parameters.feed)) return modelledFeed(parameters, parameters.feed, rim, meter);
  const modelOnly = givenOf(parameters, MODEL_ONLY as ParameterName[]);
  if (!pattern || !sampledFeed) refuseNoFeed(modelOnly, match);
  if (modelOnly.length === 0) return sampledFeed(pattern, parameters, meter);
  const given = parameters.feed ? `feed=${parameters.feed}` : "a pattern file";
  throw badParameter(
    modelOnly,
    `Only a model takes ${modelOnly.join(" and ")}, and ${given} is a sampled pattern. ` +
      "Leave out one or the other.",
  );
}
