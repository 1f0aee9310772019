// The best of the named feeds, where the band is narrow enough for one.
import { notCovered } from "../../../errors.ts";
import { isNarrow, namedDimensions } from "../../../feed/built/named.ts";
import { CUTOFF_DIAMETER, OVERMODED_DIAMETER } from "../../../feed/built/outline.ts";
import { isSampled } from "../../../feed/feed.ts";
import type { Objective } from "../../../parameters/dish.ts";
import { isModel } from "../../../parameters/feed.ts";
import { FEED_TITLES, type FeedName } from "../../../parameters/feed-names.ts";
import { asList } from "../../../parameters/index.ts";
import { polarizationName } from "../../../pattern/polarization.ts";
import { mount, parseDish, scoreOf, uncountedShareOf } from "../../../reflector/index.ts";
import { decibels, wavenumber } from "../../../units.ts";
import { antennaOf, bandOf } from "../../antenna/antenna.ts";
import { isInTheBeam, withOwnShadow } from "../../antenna/own-shadow.ts";
import {
  changeToNamed,
  designBand,
  forEachNamed,
  withNamed,
  withoutFeed,
} from "../../feeds/named.ts";
import { fixed, inGHz, wavelengthMm } from "../../output/format.ts";
import { applyChange, type Change } from "../../request/change.ts";
import { frequenciesGHz } from "../../request/given.ts";
import type { Request } from "../../request/request.ts";
import { type Adviser, changed, LEAST_GAIN_DB, scoreFor } from "../trial.ts";

/** Advice comes unasked, so it spends no more than this on solving a feed over a band. */
const MOST_STEPS = 8e8;

/** A patch resonates, and can be matched over no wider a band than this ratio. */
const PATCH_BAND = 1.04;

/** Whether the feed works over the whole band. */
function spans(name: FeedName, band: number[], designGHz: number): boolean {
  const feed = namedDimensions(name, designGHz);
  const lowest = band[0];
  const highest = band[band.length - 1];
  if (feed.kind === "patch") return highest <= PATCH_BAND * lowest;
  if (feed.kind === "dipole") return true;
  const across = (atGHz: number): number => (1e3 * feed.diameters[0]) / wavelengthMm(atGHz);
  return across(lowest) > CUTOFF_DIAMETER && across(highest) <= OVERMODED_DIAMETER;
}

function checkWork(
  { resources }: Request,
  name: FeedName,
  band: number[],
  designGHz: number,
): void {
  if (band.length === 1) return;
  const wavenumbers = band.map((each) => wavenumber(each * 1e9));
  if (resources.solving?.isWithin(namedDimensions(name, designGHz), wavenumbers, MOST_STEPS))
    return;
  throw notCovered(
    "frequencyGHz",
    `The ${FEED_TITLES[name].title} feed is better at ${inGHz(designGHz)}, but was not solved at ` +
      `all ${band.length} frequencies. Ask for fewer, or try feed=${name}.`,
  );
}

interface Rival {
  name: FeedName;
  change: Change;
  /** To follow "the". */
  title: string;
}

/** What a pattern tells without parameters, and the named feed must be told. */
function carriedOver(request: Request, band: number[]): Change {
  const { polarization } = request.feed();
  return {
    ...(request.parameters.frequencyGHz === undefined && { frequencyGHz: band }),
    ...(polarization.hand !== 0 && { polarization: polarizationName(polarization) }),
  };
}

/** Ranked at the middle of the band, which needs no solve. Only the best is then solved. */
function bestRival(request: Request, objective: Objective): Rival | null {
  const band = frequenciesGHz(request);
  if (!isNarrow(band)) return null;
  const middle = Number(((band[0] + band[band.length - 1]) / 2).toPrecision(5));
  const carried = carriedOver(request, band);
  const told = { ...request, parameters: applyChange(request.parameters, carried) };
  const designGHz = band.length === 1 ? asList(told.parameters.frequencyGHz ?? band)[0] : middle;
  const { made } = forEachNamed((name) => {
    const dish = parseDish(withOwnShadow(withNamed(told, name, designGHz).parameters));
    const alone = designBand(bandOf(request, objective), told, name, designGHz);
    const mounted = mount(alone, dish, null);
    // Between two mirrors, the shadow that is left out can cost more than the feed gains.
    const hidden = uncountedShareOf(namedDimensions(name, designGHz), mounted);
    const isInTheWay = dish.kind === "dual" && hidden > 0;
    return { name, score: isInTheWay ? 0 : scoreOf(alone, dish, mounted.z) };
  });
  const own = scoreFor(request, objective);
  const better = made
    .filter(({ score }) => decibels(score / own) > LEAST_GAIN_DB / 2)
    .sort((a, b) => b.score - a.score);
  const best = better.find(({ name }) => spans(name, band, designGHz));
  if (!best || best.name === request.parameters.feed) return null;
  checkWork(request, best.name, band, designGHz);
  const change = { ...carried, ...changeToNamed(told.parameters, best.name, designGHz) };
  const title = `${FEED_TITLES[best.name].title}, cut for ${inGHz(designGHz)}`;
  return { name: best.name, change, title };
}

/** No change of parameters takes a file away. */
const hasFiles = ({ parameters, feed }: Request): boolean =>
  isSampled(feed()) && parameters.feed === undefined;

export const namedFeed: Adviser = (request, objective, asGiven) => {
  const rival = hasFiles(request) ? null : bestRival(request, objective);
  if (!rival) return [];
  const shadow = isInTheBeam(antennaOf(request).dish) ? "counts its own shadow, and " : "";
  const sentences = [`That ${shadow}takes it to be as well matched as yours.`];
  if (isModel(request.parameters.feed)) {
    sentences.push("Yours is a smooth model here: the real one may be a decibel better or worse.");
  }
  const subject = `Another feed, the ${rival.title},`;
  const detail = sentences.join(" ");
  const change = { ...withoutFeed(asGiven.parameters), ...rival.change };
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
  const gain = `would gain ${fixed(gainDb, 2)} ${unit} on this feed at its best`;
  return [`Another feed, the ${rival.title}, ${gain}: try feed=${rival.name} without the file.`];
}
