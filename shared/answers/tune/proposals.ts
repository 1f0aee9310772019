// The named feeds that are worth tuning for a dish, each as a request to start from.
import { type HandName, handThrough } from "../../dish-kind.ts";
import { badParameter, notCovered } from "../../errors.ts";
import { circularFeeds } from "../../feed/built/circular-feeds.ts";
import { isNarrow, WIDEST_RATIO } from "../../feed/built/named.ts";
import { feedKindOf, workshopNamed } from "../../feed/kinds/index.ts";
import { say } from "../../message.ts";
import { type DimensionName, dimensionNamesOf } from "../../parameters/built.ts";
import type { FeedName } from "../../parameters/feed-names.ts";
import { asList, type Parameters } from "../../parameters/index.ts";
import { nameOf } from "../../parameters/mention.ts";
import { parseBareAperture } from "../../reflector/index.ts";
import { changed } from "../advice/trial.ts";
import { feeds } from "../feeds/calculate.ts";
import type { RankedFeed } from "../feeds/schema.ts";
import { wavelengthMm } from "../output/format.ts";
import type { Change } from "../request/change.ts";
import type { Request } from "../request/request.ts";
import { builtOrNull, roomNeeded } from "./search/limits.ts";
import { safeNames } from "./search/task.ts";
import { type Design, feedOf, valuesOf } from "./search/variables.ts";

export type BeamPolarization = "linear" | "rhcp" | "lhcp";

export interface Proposal {
  name: FeedName;
  /** The change of parameters that turns the request into one for `tune`. */
  change: Change;
  /** The dimensions whose first entry is the user's pipe. */
  held: DimensionName[];
  /** Whether a builder is given all that this feed needs. */
  isComplete: boolean;
}

/** The parameters by which a request describes the pipe or can that the user has. */
const PIPE = ["hornDiameterMm", "hornLengthMm"] as const;

/** A feed that is too big by no more than this factor loses little when tuning shrinks it. */
const SLIGHT_EXCESS = 1.25;

function feedPolarization(parameters: Parameters, beam: BeamPolarization): HandName | "y" | null {
  if (beam === "linear") return parameters.polarization === "y" ? "y" : null;
  return handThrough(parseBareAperture(parameters).kind, beam);
}

function bandOf({ frequencyGHz }: Parameters): number[] {
  if (frequencyGHz === undefined) {
    const message = say`A feed is designed for a frequency. Give ${nameOf("frequencyGHz")}.`;
    throw badParameter("frequencyGHz", message);
  }
  const band = asList(frequencyGHz).toSorted((a, b) => a - b);
  if (isNarrow(band)) return band;
  throw notCovered(
    "frequencyGHz",
    say`These feeds are for a narrow band, whose highest frequency is at most ${WIDEST_RATIO} times
      its lowest. Give a narrower band as ${nameOf("frequencyGHz")}.`,
  );
}

/** The significant digits of the sizes that tuning leaves alone. */
const FIXED_DIGITS = { wireDiameterMm: 2, patchDiameterMm: 3, groundSpacingMm: 2 };

function withFixedSizesRounded(named: Design): Design {
  const rounded = Object.entries(FIXED_DIGITS).flatMap(([name, digits]) =>
    valuesOf(named, name as DimensionName).map((size) => [name, Number(size.toPrecision(digits))]),
  );
  return { ...named, ...Object.fromEntries(rounded) };
}

/** The named feed to start from. A horn is of thin sheet or the user's metal, on their pipe. */
function startOf(named: Design, parameters: Parameters): Design {
  if (named.hornDiameterMm === undefined) return withFixedSizesRounded(named);
  const [bore = named.hornDiameterMm[0]] = asList(parameters.hornDiameterMm ?? []);
  const lengths = valuesOf(named, "hornLengthMm");
  const [length = lengths[0]] = asList(parameters.hornLengthMm ?? []);
  return {
    ...named,
    hornDiameterMm: named.hornDiameterMm.map((size, _, [first]) => (size === first ? bore : size)),
    hornLengthMm: lengths.with(0, length),
    wallMm: parameters.wallMm ?? 0,
  };
}

/** By what factor the feed is too big for the user's limits. It is 1 if it fits. */
function excessOf(design: Design, { maxFeedDiameterMm, maxFeedLengthMm }: Parameters): number {
  const { diameter, length } = roomNeeded(feedOf(design));
  return Math.max(
    1,
    diameter / (maxFeedDiameterMm ?? diameter),
    length / (maxFeedLengthMm ?? length),
  );
}

function proposalOf(name: FeedName, start: Design, parameters: Parameters, hand: Change): Proposal {
  const isCircular = hand.polarization === "rhcp" || hand.polarization === "lhcp";
  const takesProbe = !isCircular && dimensionNamesOf(start.feed).includes("probeLengthMm");
  const probe: DimensionName[] = takesProbe ? ["probeLengthMm", "probeFromBackMm"] : [];
  const isOnPipe = start.hornDiameterMm !== undefined;
  const noPipe = { hornDiameterMm: null, hornLengthMm: null, wallMm: null };
  return {
    name,
    change: { ...noPipe, ...(start as Change), ...hand, vary: [...safeNames(start), ...probe] },
    held: isOnPipe ? PIPE.filter((each) => parameters[each] !== undefined) : [],
    isComplete: workshopNamed(start.feed).missing(isCircular) === null,
  };
}

/** Whether the named feed can be matched over the band. Tuning leaves a waveguide in its mode. */
function suitsBand({ dimensions }: RankedFeed, band: number[]): boolean {
  const feed = feedOf(dimensions);
  const { longest, widestRatio } = feedKindOf(feed).band(feed);
  return wavelengthMm(band[0]) < longest && band[band.length - 1] <= widestRatio * band[0];
}

/**
 * The feeds to tune, the best first. If no feed that is designed completely fits as it is, the
 * oversized ones of that kind follow, the smallest first, since tuning may shrink them.
 */
export function proposalsFor(request: Request, beam: BeamPolarization): Proposal[] {
  const { parameters } = request;
  const band = bandOf(parameters);
  const hand = { polarization: feedPolarization(parameters, beam) };
  const frequencyGHz = (band[0] + band[band.length - 1]) / 2;
  // The hand is not among the parameters, so the circular feeds were not loaded with them.
  const withCircular = { ...request, resources: { ...request.resources, circularFeeds } };
  const ranked = feeds(
    changed(withCircular, { ...hand, frequencyGHz, sweep: null, designGHz: null }),
  );
  const all = ranked.feeds.flatMap((named) => {
    const start = startOf(named.dimensions, parameters);
    if (!suitsBand(named, band) || !builtOrNull(start)) return [];
    const proposal = proposalOf(named.feed, start, parameters, hand);
    return [{ proposal, named, excess: excessOf(start, parameters) }];
  });
  const fitting = all.filter(({ named, excess }) => !named.bulky && excess <= SLIGHT_EXCESS);
  const others = all
    .filter((each) => each.proposal.isComplete && !fitting.includes(each))
    .sort((a, b) => a.named.widthMm * a.named.lengthMm - b.named.widthMm * b.named.lengthMm);
  const lacksComplete = !fitting.some(({ proposal }) => proposal.isComplete);
  return [...fitting, ...(lacksComplete ? others : [])].map(({ proposal }) => proposal);
}
