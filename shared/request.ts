import { badParameter } from "./errors.ts";
import type { Feed } from "./feed/feed.ts";
import { modelledFeed } from "./feed/modelled.ts";
import type { SampledFeed } from "./feed/sampled.ts";
import { Meter, type Tier } from "./limits.ts";
import { MODEL, MODELS, type ModelName, SAMPLES, type SampleName } from "./parameters/feed.ts";
import { givenOf, type ParameterName, type Parameters } from "./parameters/index.ts";
import { lazy } from "./pattern/field.ts";
import type { Pattern } from "./pattern/pattern.ts";
import { givesShape, parseAngles } from "./reflector/dish.ts";

/**
 * A pattern that was read from files, or the bundled sample that `feed` names. It brings the code that makes a feed
 * of it, so that a page with only models never loads that.
 */
export interface Source {
  files: Pattern["files"];
  feed(parameters: Parameters, meter: Meter): SampledFeed;
}

/** What every calculation starts from. */
export interface Request {
  parameters: Parameters;
  source: Source | undefined;
  meter: Meter;
  /** Made when first asked for. */
  feed(): Feed | SampledFeed;
}

export const isSample = (feed: unknown): feed is SampleName => SAMPLES.includes(feed as SampleName);
const isModel = (feed: unknown): feed is ModelName => MODELS.includes(feed as ModelName);

export function requestOf(
  parameters: Parameters,
  source: Source | undefined,
  tier: Tier = "local",
): Request {
  const meter = new Meter(tier);
  return { parameters, source, meter, feed: lazy(() => feedOf(parameters, source, meter)) };
}

/** A feed is named or given as files, never both. Doors check this before they read anything. */
export function checkSource({ feed }: Parameters, hasFiles: boolean): void {
  if (feed === undefined || !hasFiles) return;
  throw badParameter(
    "feed",
    `feed=${feed} and a pattern file contradict each other. Leave out feed to use the file.`,
  );
}

function rimFor(parameters: Parameters): number {
  if (givesShape(parameters)) return parseAngles(parameters).rim;
  const need = "edgeTaperDb is the feed's level at a dish's rim, so it needs a given dish";
  throw badParameter(
    ["edgeTaperDb", "fOverD"],
    `${need}. Give fOverD too, or describe the feed by beamwidthDeg.`,
  );
}

function feedOf(
  parameters: Parameters,
  source: Source | undefined,
  meter: Meter,
): Feed | SampledFeed {
  if (isModel(parameters.feed))
    return modelledFeed(parameters, parameters.feed, () => rimFor(parameters), meter);
  const stray = givenOf(parameters, Object.keys(MODEL) as ParameterName[]).filter(
    (name) => name !== "beamwidthLevelDb",
  );
  if (!source && stray.length > 0) {
    throw badParameter(
      "feed",
      `${stray[0]} describes a model, but no feed is named. Add feed=cosHalf, which suits most horns, or one of ${MODELS.slice(1).join(" and ")}.`,
    );
  }
  if (!source) {
    throw badParameter(
      "feed",
      `There is no feed. Give a pattern file, or set feed to one of ${[...MODELS, ...SAMPLES].join(", ")}.`,
    );
  }
  if (stray.length > 0) {
    const given = parameters.feed ? `feed=${parameters.feed}` : "a pattern file";
    throw badParameter(
      stray,
      `Only a model takes ${stray.join(" and ")}, and ${given} is a sampled pattern. Leave out one or the other.`,
    );
  }
  return source.feed(parameters, meter);
}
