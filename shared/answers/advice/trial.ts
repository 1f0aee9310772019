// Tries a change of parameters, by the same calculation as `losses`.

import { InputError } from "../../errors.ts";
import { builtFeed } from "../../feed/built/feed.ts";
import { roundFeeds } from "../../feed/built/round-feeds.ts";
import type { Wording } from "../../message.ts";
import { DISH, type Objective } from "../../parameters/dish.ts";
import { GROUPS, parseParameters } from "../../parameters/index.ts";
import { type Antenna, mount, scoreOf } from "../../reflector/index.ts";
import { gigahertz } from "../../units.ts";
import { antennaOf, bandOf } from "../antenna/antenna.ts";
import { roundedMm } from "../output/format.ts";
import { applyChange, type Change } from "../request/change.ts";
import { type Request, requestOf } from "../request/request.ts";
import type { Piece } from "./schema.ts";

/** A change that is worth trying. */
export interface Idea extends Pick<Piece, "code" | "needs" | "change"> {
  /** The subject of a sentence that ends "gains 0.5 dB". */
  subject: Wording;
  /** Sentences to follow that one. */
  detail?: Wording;
}

/**
 * Proposes changes of one kind, which the caller then tries. It may throw an `InputError`.
 * `request` has the free changes made; each change must also be valid for `asGiven`.
 */
export type Adviser = (request: Request, objective: Objective, asGiven: Request) => Idea[];

/** A smaller gain cannot be measured on a real station, so it is not offered. */
export const LEAST_GAIN_DB = 0.1;

/** The parameters that do not change the feed's pattern. */
const NOT_OF_THE_FEED = new Set(
  [GROUPS.Dish, GROUPS.Shadows, GROUPS.Cable, GROUPS.Noise, GROUPS.Optimum]
    .flatMap(Object.keys)
    .concat("focusAtMm", "focusAtGHz"),
);

/** The request with this change made. The feed is reused if the change does not affect it. */
export function changed(request: Request, change: Change): Request {
  const parameters = parseParameters(Object.entries(applyChange(request.parameters, change)));
  const next = requestOf(
    parameters,
    { ...request.resources, builtFeed, roundFeeds },
    request.meter,
  );
  const keepsFeed = (name: string): boolean =>
    NOT_OF_THE_FEED.has(name) && !(name in DISH && parameters.edgeTaperDb !== undefined);
  return Object.keys(change).every(keepsFeed) ? { ...next, feed: request.feed } : next;
}

/**
 * The result of `attempt`, or of `otherwise` if that throws an `InputError`. An error for passing
 * the limit on work is not caught.
 */
export function unlessRefused<Result>(
  { meter }: Request,
  attempt: () => Result,
  otherwise: (refusal: InputError) => Result,
): Result {
  try {
    return attempt();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    meter.throwIfExhausted();
    return otherwise(error);
  }
}

/** The objective's value for the antenna as the request gives it. */
export function scoreFor(request: Request, objective: Objective): number {
  const { dish, z } = antennaOf(request);
  return scoreOf(bandOf(request, objective), dish, z);
}

export const topGHz = ({ fields }: Pick<Antenna, "fields">): number =>
  gigahertz(fields[fields.length - 1].frequencyHz);

/** The best position on the request's dish, or null if that is where the feed goes already. */
export function bestPositionMm(request: Request, objective: Objective): number | null {
  const { focusAtMm, focusAtGHz } = request.parameters;
  const antenna = antennaOf(request);
  const isFound = focusAtMm === undefined && focusAtGHz === undefined;
  if (isFound && (objective === "mean" || antenna.fields.length === 1)) return null;
  if (antenna.focusings.every((each) => each === null)) return null;
  const { z } = mount(bandOf(request, objective), antenna.dish, null);
  return roundedMm(z * 1e3, topGHz(antenna));
}

/** Leaves out those of `names` that the request gives. */
export function without({ parameters }: Request, ...names: (keyof Change)[]): Change {
  const given = names.filter((name) => parameters[name] !== undefined);
  return Object.fromEntries(given.map((name) => [name, null]));
}

export const placedAt = (request: Request, focusAtMm: number): Change => ({
  focusAtMm,
  ...without(request, "focusAtGHz"),
});

/** Rounds to three significant digits, which is as closely as one can build. */
export const buildable = (value: number): number => Number(value.toPrecision(3));

export function adviceObjective(request: Request): Objective {
  const hasNoise = antennaOf(request).surroundings !== null;
  return request.parameters.objective ?? (hasNoise ? "sensitivity" : "mean");
}

/** Replaces each list of one value by that value. */
export function withoutListsOfOne(change: Change): Change {
  const entries = Object.entries(change).map(([name, value]) => {
    return [name, Array.isArray(value) && value.length === 1 ? value[0] : value];
  });
  return Object.fromEntries(entries);
}
