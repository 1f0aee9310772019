// The named feeds, ranked on one dish.

import { notCovered } from "../../errors.ts";
import { designGHzOf } from "../../feed/built/dimensions.ts";
import { wavenumbersOf } from "../../feed/built/feed.ts";
import { namedDimensions } from "../../feed/built/named.ts";
import { feedKindOf, isRound } from "../../feed/kinds/index.ts";
import { listedFrequencies, sweptFrequencies } from "../../feed/sweep.ts";
import { say } from "../../message.ts";
import type { FeedName } from "../../parameters/feed-names.ts";
import {
  type Antenna,
  atOneFrequency,
  combine,
  directivityDbiAt,
  isBulky,
  mount,
  parseAngles,
  parseDish,
  scoreOf,
  sensitivityAt,
} from "../../reflector/index.ts";
import { millimetres } from "../../units.ts";
import { bandOf } from "../antenna/antenna.ts";
import { describeDimensions, describeDish, describeSize } from "../antenna/describe.ts";
import { withOwnShadow } from "../antenna/own-shadow.ts";
import type { FeedDimensions } from "../antenna/schema.ts";
import { optimumObjective } from "../optimum/calculate.ts";
import { perRequest, type Request } from "../request/request.ts";
import { rankedWarnings } from "../warnings/ranking.ts";
import { skyWarnings } from "../warnings/station.ts";
import { designBand, forEachNamed, withFrequencies, withNamed } from "./named.ts";
import type { FeedsAnswer, RankedFeed } from "./schema.ts";

function rowOf(request: Request, antenna: Antenna, name: FeedName, designGHz: number): RankedFeed {
  const { dish, z, surroundings } = antenna;
  const asMean: Antenna = { ...antenna, objective: "mean" };
  const apertures = antenna.fields.map((_, n) => scoreOf(atOneFrequency(asMean, n), dish, z));
  const atDesign = { ...antenna, ...designBand(antenna, request, name, designGHz) };
  const dimensions = namedDimensions(name, designGHz);
  return {
    feed: name,
    dimensions: describeDimensions(request.parameters).dimensions as FeedDimensions,
    focusAtMm: millimetres(z),
    meanEfficiency: combine("mean", apertures),
    worstEfficiency: combine("worst", apertures),
    directivityDbi: directivityDbiAt(atDesign, 0),
    gOverTDbK: surroundings && sensitivityAt(atDesign, 0, surroundings).gOverTDbK,
    ...describeSize(dimensions),
    bulky: isBulky(dimensions, antenna),
  };
}

/** One feed that is not round may take this share of the work that the request has left. */
const MOST_OF_THE_WORK = 0.5;

/**
 * A feed that is not round is slow to solve over a band. If it would take too much work, this
 * throws an error that leaves out that feed alone, and the others are still ranked.
 */
function checkAffordable(request: Request, name: FeedName, designGHz: number): void {
  const { parameters, resources, meter } = request;
  const dimensions = namedDimensions(name, designGHz);
  const listed = listedFrequencies(parameters, meter).toSorted((a, b) => a - b);
  const unsolved = sweptFrequencies(parameters, listed).filter((each) => each !== designGHz);
  if (isRound(dimensions) || unsolved.length === 0) return;
  feedKindOf(dimensions).checkFrequency?.(dimensions, unsolved[0], name);
  const mostSteps = MOST_OF_THE_WORK * meter.left;
  if (resources.solver?.isWithin(dimensions, wavenumbersOf(unsolved), mostSteps)) return;
  throw notCovered(
    ["feed", "frequencyGHz"],
    say`Solving it at ${unsolved.length} more frequencies would exceed the limit on work. Ask for
      fewer frequencies.`,
  );
}

export const feeds = perRequest((given): FeedsAnswer => {
  const bare = parseAngles(given.parameters);
  const asked = withFrequencies(given);
  const designGHz = designGHzOf(asked.parameters);
  const objective = optimumObjective(asked);
  const { made, leftOut } = forEachNamed(asked.parameters, (name) => {
    const request = withNamed(asked, name, designGHz);
    const dish = parseDish(withOwnShadow(request.parameters));
    checkAffordable(request, name, designGHz);
    const antenna = mount(bandOf(request, objective), dish, null);
    return { name, request, antenna, score: scoreOf(antenna, dish, antenna.z) };
  });
  made.sort((a, b) => b.score - a.score);
  return {
    dish: describeDish(made[0]?.antenna.dish ?? bare),
    designGHz,
    objective,
    feeds: made.map(({ request, antenna, name }) => rowOf(request, antenna, name, designGHz)),
    warnings: [
      ...rankedWarnings(made),
      ...(made[0] ? skyWarnings(given, made[0].antenna) : []),
      ...leftOut,
    ],
  };
});
