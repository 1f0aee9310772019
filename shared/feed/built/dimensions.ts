// From parameters to a feed's dimensions, and back.
import { badParameter } from "../../errors.ts";
import { say } from "../../message.ts";
import {
  ALL_DIMENSIONS,
  type DimensionParameters,
  dimensionNamesOf,
} from "../../parameters/built.ts";
import {
  type BuiltKind,
  type FeedName,
  hasDimensions,
  isBuiltKind,
  isFeedName,
} from "../../parameters/feed-names.ts";
import { asList, givenOf, type Parameters } from "../../parameters/index.ts";
import { nameOf, namesOf, setting } from "../../parameters/mention.ts";
import { type Dimensions, feedKindOf, kindNamed, resized } from "../kinds/index.ts";
import { namedDimensions } from "./named.ts";

/** The frequency that the named feeds are scaled for. */
export function designGHzOf({ designGHz, frequencyGHz }: Parameters): number {
  if (designGHz !== undefined) return designGHz;
  if (frequencyGHz === undefined) {
    const message = say`A named feed is scaled for a frequency. Give ${nameOf("frequencyGHz")}.`;
    throw badParameter("frequencyGHz", message);
  }
  const listed = asList(frequencyGHz);
  if (listed.length === 1) return listed[0];
  throw badParameter(
    "designGHz",
    say`A named feed is scaled for one frequency, but several are listed. Give the one to scale it
      for as ${nameOf("designGHz")}.`,
  );
}

function checkOwnDimensions(parameters: Parameters, feed: BuiltKind | FeedName): void {
  const own = isBuiltKind(feed) ? dimensionNamesOf(feed) : [];
  const foreign = givenOf(parameters, ALL_DIMENSIONS).filter((name) => !own.includes(name));
  if (foreign.length === 0) return;
  const fix = isBuiltKind(feed)
    ? say`It takes ${namesOf(own, "and")}.`
    : say`A named feed's dimensions are fixed. To change one, give all the dimensions from its
        result in place of its name.`;
  const message = say`${setting("feed", feed)} takes no ${namesOf(foreign, "or")}. ${fix}`;
  throw badParameter(foreign, message);
}

/** In metres, or null for a feed that has no dimensions. This does not run the solver. */
export function dimensionsOf(parameters: Parameters): Dimensions | null {
  const { feed } = parameters;
  if (!hasDimensions(feed)) return null;
  checkOwnDimensions(parameters, feed);
  if (isFeedName(feed)) return namedDimensions(feed, designGHzOf(parameters));
  return resized(kindNamed(feed).parse(parameters), (length) => length / 1e3);
}

/** The parameters that give these dimensions, to this many significant digits. */
export function parametersOf(dimensions: Dimensions, digits: number): DimensionParameters {
  const inMm = resized(dimensions, (length) => Number((length * 1e3).toPrecision(digits)));
  return feedKindOf(inMm).parameters(inMm);
}
