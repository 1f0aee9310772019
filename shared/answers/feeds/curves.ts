import { designGHzOf } from "../../feed/built/dimensions.ts";
import { namedDimensions } from "../../feed/built/named.ts";
import { geomspace } from "../../numeric/search.ts";
import { asList } from "../../parameters/index.ts";
import {
  isBulky,
  mount,
  parseAperture,
  parseBareAperture,
  scoreOf,
  withFOverD,
} from "../../reflector/index.ts";
import { describeSize } from "../antenna/describe.ts";
import { withOwnShadow } from "../antenna/own-shadow.ts";
import type { Request } from "../request/request.ts";
import type { Warning } from "../warnings/codes.ts";
import { designBand, forEachNamed, withFrequencies, withNamed } from "./named.ts";
import type { RankedFeed } from "./schema.ts";

/** Each named feed's efficiency as the dish's shape varies, at its design frequency. */
export interface FeedCurves {
  designGHz: number;
  fOverD: number[];
  /** The f/D of the given dish, which is one of `fOverD`. */
  givenFOverD: number | null;
  /** `bulky` is for the given dish. */
  feeds: (Pick<RankedFeed, "feed" | "bulky" | "lengthMm" | "widthMm"> & { efficiency: number[] })[];
  warnings: Warning[];
}

/** The range of f/D over which at least one of the named feeds is useful. */
const SHAPES = { deepest: 0.25, shallowest: 1.2, count: 28 };

/** The curves run this factor past a shallower given dish, so that its mark is not on the edge. */
const MARGIN = 1.1;

/** The design frequency, or else the listed one that a chart of one frequency shows. */
function shownGHz({ parameters }: Request, atGHz: number | undefined): number {
  const { designGHz, frequencyGHz } = parameters;
  if (designGHz !== undefined || frequencyGHz === undefined) return designGHzOf(parameters);
  const listed = asList(frequencyGHz).toSorted((a, b) => a - b);
  return atGHz ?? listed[(listed.length - 1) >> 1];
}

export function feedCurves(given: Request, atGHz: number | undefined): FeedCurves {
  const designGHz = shownGHz(withFrequencies(given), atGHz);
  const own = parseBareAperture(given.parameters).fOverD;
  const deepest = Math.min(SHAPES.deepest, own ?? Infinity);
  const shallowest = Math.max(SHAPES.shallowest, MARGIN * (own ?? 0));
  const even = geomspace(deepest, shallowest, SHAPES.count);
  const fOverD = [...new Set(own ? [...even, own] : even)].sort((a, b) => a - b);
  const scoring = { objective: "mean", surroundings: null, meter: given.meter } as const;
  const { made, leftOut } = forEachNamed(given.parameters, (feed) => {
    const request = withNamed(given, feed, designGHz);
    const aperture = parseAperture(withOwnShadow(request.parameters));
    const band = designBand(scoring, request, feed, designGHz);
    const antennas = fOverD.map((each) => mount(band, withFOverD(aperture, each), null));
    const efficiency = antennas.map(({ dish, z }) => scoreOf(band, dish, z));
    const dimensions = namedDimensions(feed, designGHz);
    const bulky = own !== undefined && isBulky(dimensions, antennas[fOverD.indexOf(own)]);
    return { feed, efficiency, bulky, ...describeSize(dimensions) };
  });
  return { designGHz, fOverD, givenFOverD: own ?? null, feeds: made, warnings: leftOut };
}
