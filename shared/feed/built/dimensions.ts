// From parameters to a feed's dimensions, and back.
import { badParameter } from "../../errors.ts";
import { DIMENSIONS } from "../../parameters/built.ts";
import {
  type BuiltKind,
  DIMENSION_NAMES,
  type FeedName,
  isBuiltKind,
  isFeedName,
} from "../../parameters/feed-names.ts";
import { allOf, asList, givenOf, numberOf, type Parameters } from "../../parameters/index.ts";
import { checkChoke } from "./choke.ts";
import { namedDimensions, resized } from "./named.ts";
import type { Choke, Dimensions, Horn } from "./outline.ts";

export type DimensionName = keyof typeof DIMENSIONS;
export const ALL_DIMENSIONS = Object.keys(DIMENSIONS) as DimensionName[];

/** The parameters that give a feed. Those that are lists are always lists here. */
export type DimensionParameters = { feed: BuiltKind } & {
  [Name in DimensionName]?: Name extends `horn${string}` | "chokeDiameterMm" ? number[] : number;
};

/** Far more than any horn has, and few enough to check and draw at once. */
const MOST_IN_A_LIST = 1000;

function needed(parameters: Parameters, name: DimensionName): number[] {
  const given = parameters[name];
  if (given === undefined) {
    const { help } = DIMENSIONS[name];
    throw badParameter(name, `feed=${parameters.feed} needs ${name}. ${help}`);
  }
  const values = asList(given);
  if (values.length <= MOST_IN_A_LIST) return values;
  throw badParameter(name, `${name} has ${values.length} values. Give at most ${MOST_IN_A_LIST}.`);
}

function chokeOf(parameters: Parameters): Choke | undefined {
  const rings = ["chokeDiameterMm", "chokeDepthMm"] as const;
  if (parameters.chokeSetbackMm !== undefined) allOf(parameters, ...rings, "chokeSetbackMm");
  if (!allOf(parameters, ...rings)) return undefined;
  return {
    diameters: needed(parameters, "chokeDiameterMm"),
    depth: numberOf(parameters, "chokeDepthMm"),
    setback: numberOf(parameters, "chokeSetbackMm"),
  };
}

function hornOf(parameters: Parameters): Horn {
  const given = needed(parameters, "hornDiameterMm");
  const lengths = needed(parameters, "hornLengthMm");
  if (given.length > 1 && given.length !== lengths.length + 1) {
    throw badParameter(
      ["hornLengthMm", "hornDiameterMm"],
      `hornDiameterMm has ${given.length} values, so hornLengthMm must have the ` +
        `${given.length - 1} between them, but it has ${lengths.length}. A tube and a flare are ` +
        "20,20,70 with 35,80.",
    );
  }
  const diameters = given.length > 1 ? given : [given[0], ...lengths.map(() => given[0])];
  const wall = numberOf(parameters, "wallMm");
  const horn: Horn = { kind: "horn", diameters, lengths, wall, choke: chokeOf(parameters) };
  checkChoke(horn);
  return horn;
}

/** In mm. */
function givenDimensions(parameters: Parameters, kind: BuiltKind): Dimensions {
  if (kind === "horn") return hornOf(parameters);
  const [groundDiameter] = needed(parameters, "groundDiameterMm");
  const [spacing] = needed(parameters, "groundSpacingMm");
  if (kind === "dipole") return { kind, groundDiameter, spacing };
  const [patchDiameter] = needed(parameters, "patchDiameterMm");
  return { kind, patchDiameter, groundDiameter, spacing };
}

/** The frequency that the named feeds are cut for. */
export function designGHzOf({ designGHz, frequencyGHz }: Parameters): number {
  if (designGHz !== undefined) return designGHz;
  if (frequencyGHz === undefined) {
    throw badParameter("frequencyGHz", "A named feed needs frequencyGHz, which gives its size.");
  }
  const listed = asList(frequencyGHz);
  if (listed.length === 1) return listed[0];
  throw badParameter(
    "designGHz",
    "A named feed is cut for one frequency, and there are several. Give that one as designGHz.",
  );
}

function checkOwnDimensions(parameters: Parameters, feed: BuiltKind | FeedName): void {
  const own: readonly string[] = isBuiltKind(feed) ? DIMENSION_NAMES[feed] : [];
  const foreign = givenOf(parameters, ALL_DIMENSIONS).filter((name) => !own.includes(name));
  if (foreign.length === 0) return;
  const fix = isBuiltKind(feed)
    ? `It takes ${own.join(", ")}`
    : "Its dimensions are fixed: to change one, send back all that its answer gives";
  throw badParameter(foreign, `feed=${feed} takes no ${foreign.join(" or ")}. ${fix}.`);
}

/** In metres, or null if the feed is not one that is solved. Nothing is solved for this. */
export function dimensionsOf(parameters: Parameters): Dimensions | null {
  const { feed } = parameters;
  if (!isBuiltKind(feed) && !isFeedName(feed)) return null;
  checkOwnDimensions(parameters, feed);
  if (isFeedName(feed)) return namedDimensions(feed, designGHzOf(parameters));
  return resized(givenDimensions(parameters, feed), (length) => length / 1e3);
}

/** The parameters that give these dimensions, to this many digits. */
export function parametersOf(dimensions: Dimensions, digits: number): DimensionParameters {
  const feed = resized(dimensions, (length) => Number((length * 1e3).toPrecision(digits)));
  if (feed.kind !== "horn") {
    return {
      feed: feed.kind,
      ...(feed.kind === "patch" && { patchDiameterMm: feed.patchDiameter }),
      groundDiameterMm: feed.groundDiameter,
      groundSpacingMm: feed.spacing,
    };
  }
  const { diameters, lengths, wall, choke } = feed;
  const isTube = diameters.every((diameter) => diameter === diameters[0]);
  return {
    feed: "horn",
    hornDiameterMm: isTube ? [diameters[0]] : [...diameters],
    hornLengthMm: [...lengths],
    wallMm: wall,
    ...(choke && {
      chokeDiameterMm: [...choke.diameters],
      chokeDepthMm: choke.depth,
      chokeSetbackMm: choke.setback,
    }),
  };
}
