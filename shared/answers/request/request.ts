import { minIndex } from "d3-array";
import { badParameter } from "../../errors.ts";
import type { Feed } from "../../feed/feed.ts";
import { type Resources as FeedResources, feedOf } from "../../feed/resources.ts";
import { lazy } from "../../lazy.ts";
import { Meter } from "../../limits.ts";
import { say } from "../../message.ts";
import type { Parameters } from "../../parameters/index.ts";
import { nameOf } from "../../parameters/mention.ts";
import { givesShape, parseAngles } from "../../reflector/index.ts";
import type { verdictAt } from "../station/verdict.ts";

/** What was loaded for a request: all that its feed needs, and the code to judge readings by. */
export interface Resources extends FeedResources {
  verdictAt?: typeof verdictAt;
}

/** One calculation's parameters, with all that has been loaded and computed for it so far. */
export interface Request {
  parameters: Parameters;
  resources: Resources;
  meter: Meter;
  /** The feed, which is built when it is first needed. */
  feed(): Feed;
  /** The results that `perRequest` has stored. */
  results: Map<unknown, unknown>;
}

function rimFor(parameters: Parameters): number {
  if (givesShape(parameters)) return parseAngles(parameters).rim;
  throw badParameter(
    ["edgeTaperDb", "fOverD"],
    say`${nameOf("edgeTaperDb")} is the feed's level at a dish's rim, so it needs a given dish.
      Give ${nameOf("fOverD")} too, or describe the feed by ${nameOf("beamwidthDeg")}.`,
  );
}

export function requestOf(
  parameters: Parameters,
  resources: Resources = {},
  meter: Meter = new Meter("local"),
): Request {
  const feed = lazy(() => feedOf(parameters, resources, () => rimFor(parameters), meter));
  return { parameters, resources, meter, feed, results: new Map() };
}

/** A calculation that runs once for each request, so that a page of charts shares its results. */
export function perRequest<Result>(
  calculate: (request: Request) => Result,
): (request: Request) => Result {
  return (request) => {
    if (!request.results.has(calculate)) request.results.set(calculate, calculate(request));
    return request.results.get(calculate) as Result;
  };
}

/** The index of the frequency nearest to `atGHz`, or else of the middle of the band. */
export function shownIndex(request: Request, atGHz = request.parameters.atGHz): number {
  const { fields } = request.feed();
  if (atGHz === undefined) return (fields.length - 1) >> 1;
  return minIndex(fields, ({ frequencyHz }) => Math.abs(frequencyHz - atGHz * 1e9));
}
