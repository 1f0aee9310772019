// The named feeds, ranked on one dish.
import { designGHzOf } from "../../feed/built/dimensions.ts";
import type { FeedName } from "../../parameters/feed-names.ts";
import {
  type Antenna,
  atOneFrequency,
  combine,
  directivityDbiAt,
  mount,
  parseAngles,
  parseDish,
  scoreOf,
  sensitivityAt,
} from "../../reflector/index.ts";
import { millimetres } from "../../units.ts";
import { bandOf } from "../antenna/antenna.ts";
import { describeDimensions, describeDish } from "../antenna/describe.ts";
import { withOwnShadow } from "../antenna/own-shadow.ts";
import type { FeedDimensions } from "../antenna/schema.ts";
import { optimumObjective } from "../optimum/calculate.ts";
import { perRequest, type Request } from "../request/request.ts";
import { rankedWarnings } from "../warnings/ranking.ts";
import { designBand, forEachNamed, withFrequencies, withNamed } from "./named.ts";
import type { FeedsAnswer, RankedFeed } from "./schema.ts";

function rowOf(request: Request, antenna: Antenna, name: FeedName, designGHz: number): RankedFeed {
  const { dish, z, surroundings } = antenna;
  const asMean: Antenna = { ...antenna, objective: "mean" };
  const apertures = antenna.fields.map((_, n) => scoreOf(atOneFrequency(asMean, n), dish, z));
  const atDesign = { ...antenna, ...designBand(antenna, request, name, designGHz) };
  return {
    feed: name,
    dimensions: describeDimensions(request.parameters).dimensions as FeedDimensions,
    focusAtMm: millimetres(z),
    meanEfficiency: combine("mean", apertures),
    worstEfficiency: combine("worst", apertures),
    directivityDbi: directivityDbiAt(atDesign, 0),
    gOverTDbK: surroundings && sensitivityAt(atDesign, 0, surroundings).gOverTDbK,
  };
}

export const feeds = perRequest((given): FeedsAnswer => {
  const bare = parseAngles(given.parameters);
  const asked = withFrequencies(given);
  const designGHz = designGHzOf(asked.parameters);
  const objective = optimumObjective(asked);
  const { made, leftOut } = forEachNamed((name) => {
    const request = withNamed(asked, name, designGHz);
    const dish = parseDish(withOwnShadow(request.parameters));
    const antenna = mount(bandOf(request, objective), dish, null);
    return { name, request, antenna, score: scoreOf(antenna, dish, antenna.z) };
  });
  made.sort((a, b) => b.score - a.score);
  return {
    dish: describeDish(made[0]?.antenna.dish ?? bare),
    designGHz,
    objective,
    feeds: made.map(({ request, antenna, name }) => rowOf(request, antenna, name, designGHz)),
    warnings: [...rankedWarnings(made), ...leftOut],
  };
});
