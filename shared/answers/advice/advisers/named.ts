// The best of the named feeds, where the band is narrow enough for one.
import { least } from "d3-array";
import { notCovered } from "../../../errors.ts";
import { wavenumbersOf } from "../../../feed/built/feed.ts";
import { isNarrow, NAMED_FEEDS, namedDimensions } from "../../../feed/built/named.ts";
import { isSampled } from "../../../feed/feed.ts";
import { feedKindOf, isRound } from "../../../feed/kinds/index.ts";
import { say } from "../../../message.ts";
import type { Objective } from "../../../parameters/dish.ts";
import { isModel } from "../../../parameters/feed.ts";
import { FEED_TITLES, type FeedName, isCircularName } from "../../../parameters/feed-names.ts";
import { asList } from "../../../parameters/index.ts";
import { setting } from "../../../parameters/mention.ts";
import { MOST_VSWR } from "../../../parameters/station.ts";
import { polarizationName } from "../../../pattern/polarization.ts";
import { isBulky, mount, parseDish, scoreOf, uncountedShareOf } from "../../../reflector/index.ts";
import { decibels } from "../../../units.ts";
import { antennaOf, bandOf } from "../../antenna/antenna.ts";
import { describeSize } from "../../antenna/describe.ts";
import { isInTheBeam, withOwnShadow } from "../../antenna/own-shadow.ts";
import { feedSizeText } from "../../antenna/words.ts";
import {
  changeToNamed,
  designBand,
  forEachNamed,
  withNamed,
  withoutFeed,
} from "../../feeds/named.ts";
import { givesMatch, probeMatches } from "../../match/calculate.ts";
import { fixed, inGHz, wavelengthMm } from "../../output/format.ts";
import { applyChange, type Change } from "../../request/change.ts";
import { frequenciesGHz } from "../../request/given.ts";
import type { Request } from "../../request/request.ts";
import { type Adviser, buildable, changed, LEAST_GAIN_DB, scoreFor } from "../trial.ts";

/** Pages ask for advice after every change, so it may spend only this on solving over a band. */
const MOST_STEPS = 8e8;

/** Whether the feed works over the whole band. */
function coversBand(name: FeedName, band: number[], designGHz: number): boolean {
  const feed = namedDimensions(name, designGHz);
  const { longest, shortest, widestRatio } = feedKindOf(feed).band(feed);
  const lowestGHz = band[0];
  const highestGHz = band[band.length - 1];
  return (
    wavelengthMm(lowestGHz) < 1e3 * longest &&
    wavelengthMm(highestGHz) >= 1e3 * shortest &&
    highestGHz <= widestRatio * lowestGHz
  );
}

function isAffordable(
  request: Request,
  name: FeedName,
  band: number[],
  designGHz: number,
): boolean {
  if (band.length === 1) return true;
  const feed = namedDimensions(name, designGHz);
  return request.resources.solver?.isWithin(feed, wavenumbersOf(band), MOST_STEPS) ?? false;
}

function refuseWork(name: FeedName, band: number[], designGHz: number): never {
  const size = feedSizeText(describeSize(namedDimensions(name, designGHz)));
  throw notCovered(
    "frequencyGHz",
    say`The ${FEED_TITLES[name].title} feed, ${size}, is better at ${inGHz(designGHz)}, but to save
      time it was not solved at all ${band.length} frequencies. Ask for fewer frequencies, or try
      ${setting("feed", name)}.`,
  );
}

interface Rival {
  name: FeedName;
  change: Change;
  /** Its name and size, for a sentence. */
  title: string;
  /** False if a feed that is better at the design frequency was not solved over the band. */
  isBest: boolean;
}

/** The frequencies and the hand that came from a pattern, as parameters for the named feed. */
function carriedOver(request: Request, band: number[]): Change {
  const { polarization } = request.feed();
  return {
    ...(request.parameters.frequencyGHz === undefined && { frequencyGHz: band }),
    ...(polarization.hand !== 0 && { polarization: polarizationName(polarization) }),
  };
}

/** Ranks the feeds at the middle of the band, where they are already solved, and picks the best. */
function bestRival(request: Request, objective: Objective): Rival | null {
  const band = frequenciesGHz(request);
  if (!isNarrow(band)) return null;
  const middle = Number(((band[0] + band[band.length - 1]) / 2).toPrecision(5));
  const carried = carriedOver(request, band);
  const told = { ...request, parameters: applyChange(request.parameters, carried) };
  const designGHz = band.length === 1 ? asList(told.parameters.frequencyGHz ?? band)[0] : middle;
  const { made } = forEachNamed(told.parameters, (name) => {
    const dish = parseDish(withOwnShadow(withNamed(told, name, designGHz).parameters));
    const alone = designBand(bandOf(request, objective), told, name, designGHz);
    const mounted = mount(alone, dish, null);
    const dimensions = namedDimensions(name, designGHz);
    // On a dual reflector, a shadow that is not counted can cost more than the feed gains.
    const hidden = uncountedShareOf(dimensions, mounted);
    const isInTheWay = dish.kind === "dual" && hidden > 0;
    const isUsable = !isInTheWay && !isBulky(dimensions, mounted);
    return { name, score: isUsable ? scoreOf(alone, dish, mounted.z) : 0 };
  });
  const own = scoreFor(request, objective);
  const better = made
    .filter(({ score }) => decibels(score / own) > LEAST_GAIN_DB / 2)
    .sort((a, b) => b.score - a.score);
  const ranked = better.filter(({ name }) => coversBand(name, band, designGHz));
  if (ranked.length === 0 || ranked[0].name === request.parameters.feed) return null;
  const affordable = (name: FeedName): boolean => isAffordable(request, name, band, designGHz);
  // A feed that is not round takes far longer to solve, so the next best may stand in for it.
  const best = ranked.find(({ name }) => isRound(NAMED_FEEDS[name]) || affordable(name));
  if (!best || best.name === request.parameters.feed || !affordable(best.name)) {
    refuseWork(ranked[0].name, band, designGHz);
  }
  const change = { ...carried, ...changeToNamed(told.parameters, best.name, designGHz) };
  const size = feedSizeText(describeSize(namedDimensions(best.name, designGHz)));
  const title = `${FEED_TITLES[best.name].title}, which for ${inGHz(designGHz)} is ${size}`;
  return { name: best.name, change, title, isBest: best === ranked[0] };
}

/** A named feed has no probe, so it is given the VSWR of this feed's, to be compared fairly. */
function probeVswr(request: Request): Change {
  const matches = givesMatch(request) ? null : probeMatches(request);
  if (!matches) return {};
  const vswrNear = (frequencyGHz: number): number => {
    const nearest = least(matches, ([frequencyHz]) => Math.abs(frequencyHz - frequencyGHz * 1e9));
    return Math.min(MOST_VSWR, buildable(nearest?.[1].vswr ?? 1));
  };
  return { vswr: asList(request.parameters.frequencyGHz ?? []).map(vswrNear) };
}

/** Advice is a change of parameters, which cannot replace a feed that comes from files. */
const hasFiles = ({ parameters, feed }: Request): boolean =>
  isSampled(feed()) && parameters.feed === undefined;

export const namedFeed: Adviser = (request, objective, asGiven) => {
  const rival = hasFiles(request) ? null : bestRival(request, objective);
  if (!rival) return [];
  const shadow = isInTheBeam(antennaOf(request).dish) ? "includes its shadow, and " : "";
  const sentences = [`This ${shadow}assumes that the new feed has the same VSWR as yours.`];
  if (isModel(request.parameters.feed)) {
    sentences.push("Your feed is only a smooth model here, so the real one may differ by 1 dB.");
  }
  if (request.feed().polarization.hand !== 0 && !isCircularName(rival.name)) {
    sentences.push("It also needs a circular polariser, which is assumed to be perfect.");
  }
  if (!rival.isBest) {
    sentences.push("A helix or a septum feed may gain more, but was not solved over this band.");
  }
  const subject = `Another feed, the ${rival.title},`;
  const detail = sentences.join(" ");
  const change = {
    ...withoutFeed(asGiven.parameters),
    ...(objective === "sensitivity" && probeVswr(request)),
    ...rival.change,
  };
  return [{ code: "named-feed", needs: "feed", change, subject, detail }];
};

/** For a feed from files, the same advice as a sentence, if there is any. */
export function rivalToFiles(request: Request, objective: Objective): string[] {
  const rival = hasFiles(request) ? bestRival(request, objective) : null;
  if (!rival) return [];
  const score = scoreFor(changed(request, rival.change), objective);
  const gainDb = decibels(score / scoreFor(request, objective));
  if (gainDb < LEAST_GAIN_DB) return [];
  const unit = objective === "sensitivity" ? "dB of G/T" : "dB";
  const gain = `would gain ${fixed(gainDb, 2)} ${unit} over this feed at its best position`;
  return [`Another feed, the ${rival.title}, ${gain}. To try it, choose it in place of the file.`];
}
