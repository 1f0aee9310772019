// A named feed in place of the request's own, on the same dish and at the same station.

import { InputError } from "../../errors.ts";
import { builtFeed, namedRadiation } from "../../feed/built/feed.ts";
import { namedDimensions } from "../../feed/built/named.ts";
import { roundFeeds } from "../../feed/built/round-feeds.ts";
import { sizeOf } from "../../feed/kinds/index.ts";
import { FOCUS, MODEL } from "../../parameters/feed.ts";
import { FEED_NAMES, type FeedName, isCircularName } from "../../parameters/feed-names.ts";
import { GROUPS, givenOf, type ParameterName, type Parameters } from "../../parameters/index.ts";
import { isHand, polarizationNamed } from "../../pattern/polarization.ts";
import { type Band, parseBareAperture } from "../../reflector/index.ts";
import { isInTheBeam } from "../antenna/own-shadow.ts";
import { applyChange, type Change } from "../request/change.ts";
import { frequenciesGHz } from "../request/given.ts";
import { type Request, requestOf } from "../request/request.ts";
import type { Warning } from "../warnings/codes.ts";
import { leftOutWarning } from "../warnings/ranking.ts";

/** The parameters that describe a feed and its position, and so are dropped when it is replaced. */
const OF_THE_FEED = [
  ...[MODEL, GROUPS.Dimensions, GROUPS.Files, FOCUS].flatMap(Object.keys),
  "polarization",
  "blockageWidthMm",
  "blockageThicknessMm",
] as ParameterName[];

/** A new feed keeps a circular hand, and on a dish that is not round, the way that it is turned. */
function keptPolarization({
  polarization,
  apertureWidthM,
}: Parameters): "rhcp" | "lhcp" | "y" | null {
  if (isHand(polarization)) return polarization;
  return polarization === "y" && apertureWidthM ? polarization : null;
}

/** A given shadow is kept if it is a subreflector, or wider than the new feed, as a housing is. */
function dropsGivenShadow(parameters: Parameters, name: FeedName, designGHz: number): boolean {
  const { blockageDiameterMm } = parameters;
  if (blockageDiameterMm === undefined) return false;
  const ownMm = 1e3 * sizeOf(namedDimensions(name, designGHz)).width;
  return blockageDiameterMm <= ownMm && isInTheBeam(parseBareAperture(parameters));
}

/** The change that removes every parameter of the feed and of its position. */
export const withoutFeed = (parameters: Parameters): Change =>
  Object.fromEntries(givenOf(parameters, OF_THE_FEED).map((name) => [name, null]));

/** The change to this named feed, with its position left to be found. */
export function changeToNamed(parameters: Parameters, name: FeedName, designGHz: number): Change {
  const polarization = keptPolarization(parameters);
  const isImplied = String(parameters.frequencyGHz) === String(designGHz);
  return {
    feed: name,
    ...withoutFeed(parameters),
    ...(dropsGivenShadow(parameters, name, designGHz) && { blockageDiameterMm: null }),
    ...(polarization && { polarization }),
    ...(!isImplied && { designGHz }),
  };
}

export function withNamed(request: Request, name: FeedName, designGHz: number): Request {
  const change = changeToNamed(request.parameters, name, designGHz);
  const resources = { ...request.resources, builtFeed, roundFeeds };
  return requestOf(applyChange(request.parameters, change), resources, request.meter);
}

/** A named feed at its design frequency only. That pattern is stored, so no solver is needed. */
export function designBand(
  band: Omit<Band, "fields" | "centredFields">,
  { parameters, resources }: Request,
  name: FeedName,
  designGHz: number,
): Band {
  const polarization = polarizationNamed(keptPolarization(parameters) ?? "x");
  const mounting = { polarization, onAxis: { x: 0, y: 0 }, meter: band.meter };
  const radiation = namedRadiation(name, { ...resources, roundFeeds });
  const fields = [radiation.fieldAt(designGHz * 1e9, mounting)];
  return { ...band, fields, centredFields: fields };
}

/** Whether a refusal concerns only one named feed: it is below cutoff, or larger than the dish. */
const isUnusableFeed = (error: unknown): error is InputError =>
  error instanceof InputError &&
  error.code === "not-covered" &&
  error.parameters.some((name) => name === "feed" || name === "designGHz");

/** Where no frequencies are listed, uses the pattern's, or else the design frequency. */
export function withFrequencies(request: Request): Request {
  const { parameters, resources, meter } = request;
  if (parameters.frequencyGHz !== undefined) return request;
  const frequencyGHz = resources.pattern ? frequenciesGHz(request) : parameters.designGHz;
  return requestOf({ ...parameters, frequencyGHz }, resources, meter);
}

/**
 * What `make` gives for each usable named feed, and a warning for each of the others. The feeds
 * that are always circular are tried only where the parameters ask for a circular hand.
 */
export function forEachNamed<Made>(
  parameters: Parameters,
  make: (name: FeedName) => Made,
): {
  made: Made[];
  leftOut: Warning[];
} {
  const made: Made[] = [];
  const leftOut: Warning[] = [];
  const isCircular = isHand(parameters.polarization);
  const names = FEED_NAMES.filter((name) => isCircular || !isCircularName(name));
  for (const name of names) {
    try {
      made.push(make(name));
    } catch (error) {
      if (!isUnusableFeed(error)) throw error;
      leftOut.push(leftOutWarning(name, error));
    }
  }
  return { made, leftOut };
}
