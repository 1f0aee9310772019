// Where the focus is and where the feed goes, in words, for the page and the command.

import { kindOf, mirrorFacedOn } from "../../dish-kind.ts";
import { kindNamed, type Origin } from "../../feed/kinds/index.ts";
import { isHand, polarizationNamed } from "../../pattern/polarization.ts";
import { brief } from "../../units.ts";
import type { LossesAnswer, LossesRow } from "../losses/schema.ts";
import { fixed, inMetres, inMm, topGHzOf } from "../output/format.ts";
import type { FeedDimensions } from "./schema.ts";

export type { Origin };

export type Placed = Pick<LossesAnswer, "dish" | "feed"> & {
  results: readonly (Partial<LossesRow> & { frequencyGHz: number })[];
};

/** The part of a solved feed that is at its z = 0. */
export const originOf = (given: FeedDimensions): Origin => kindNamed(given.feed).origin(given);

/** Where a solved feed's z = 0 goes, in distances that a tape measure can find. */
function originPlacement(answer: Placed, { name: part }: Origin): string {
  const { dish, feed } = answer;
  const top = topGHzOf(answer);
  const metres = (length: number | null): string => inMetres(length ?? 0, top);
  const z = feed.focusAtMm ?? 0;
  const mirror = mirrorFacedOn(kindOf(answer.dish));
  const way = z < 0 ? `nearer the ${mirror} than` : `further from the ${mirror} than`;
  const isAtFocus = inMm(Math.abs(z), top) === inMm(0, top);
  const fromFocus = isAtFocus ? "at the focus" : `${inMm(Math.abs(z), top)} ${way} the focus`;
  const play = feed.toleranceMm === null ? null : inMm(feed.toleranceMm, top);
  const tolerance = play ? ` Moving it ${play} either way costs at most 0.1 dB.` : "";
  if (feed.originToDishM === null) return `Put the ${part} ${fromFocus}.${tolerance}`;
  const side = feed.originToDishM < 0 ? "behind" : "from";
  const distance =
    kindOf(dish) !== "offset"
      ? `${metres(Math.abs(feed.originToDishM))} ${side} the centre of the dish`
      : `${metres(feed.originToTopRimM)} from the top of the rim and ` +
        `${metres(feed.originToBottomRimM)} from the bottom`;
  return `Put the ${part} ${distance}, which is ${fromFocus}.${tolerance}`;
}

function feedPoint(answer: Placed): string {
  if (answer.feed.dimensions) return originPlacement(answer, originOf(answer.feed.dimensions));
  const { focusAtMm } = answer.feed;
  if (focusAtMm === null) {
    return "Put the feed's phase centre there. The pattern has no phase, so it cannot locate that.";
  }
  const top = topGHzOf(answer);
  const isSame = (a: number, b: number): boolean => inMm(Math.abs(a - b), top) === inMm(0, top);
  const centres = answer.results.map(({ phaseCenterMm }) => phaseCenterMm?.best ?? null);
  const isCentre = centres.every((z) => z !== null && isSame(z, focusAtMm));
  const point = isCentre ? "phase centre" : "origin";
  if (isSame(focusAtMm, 0)) return `Put the feed's ${point} (z = 0) there.`;
  const way = focusAtMm > 0 ? "toward" : "away from";
  const named = isCentre ? "its phase centre, " : "";
  const from =
    `${inMm(Math.abs(focusAtMm), top)} from its origin, ` +
    `${way} the ${mirrorFacedOn(kindOf(answer.dish))}`;
  return `The point of the feed to put there is ${named}${from}.`;
}

/** The dish's size, as in "a 3 m dish" or "a 1 × 0.6 m rectangular dish". The width comes first. */
export function sizeText(dish: LossesAnswer["dish"]): string {
  const { outline, apertureWidthM = 0, apertureHeightM = 0 } = dish;
  if (!outline) return `${brief(dish.diameterM, 9)} m`;
  const shape = outline === "ellipse" ? "elliptical" : "rectangular";
  return `${brief(apertureWidthM, 9)} × ${brief(apertureHeightM, 9)} m ${shape}`;
}

/** Which way round a linear feed is on a dish that is not round. Null where that has no meaning. */
export function wayRound({ dish, feed }: Pick<LossesAnswer, "dish" | "feed">): string | null {
  if (!dish.outline) return null;
  if (typeof feed.polarization === "number" && !feed.ePlaneAlong) {
    return `The feed's E-plane is turned ${feed.polarization}° from the dish's height.`;
  }
  if (!feed.ePlaneAlong) return null;
  const length = feed.ePlaneAlong === "height" ? dish.apertureHeightM : dish.apertureWidthM;
  return (
    "The feed's E-plane (the direction of its dipole or probe) lies along the dish's " +
    `${feed.ePlaneAlong}, the side of ${brief(length ?? 0)} m.`
  );
}

/** Where the focus is, which point of the feed goes there, and which way round the feed is. */
export const placement = (answer: Placed): string =>
  [position(answer), wayRound(answer)].filter(Boolean).join(" ");

function position(answer: Placed): string {
  const { dish } = answer;
  const metres = (length: number): string => inMetres(length, topGHzOf(answer));
  if (kindOf(dish) === "dual") {
    const mirror = subreflectorText(dish, topGHzOf(answer));
    const focus = mirror ?? "The feed goes at the subreflector's second focus.";
    return `${focus} ${feedPoint(answer)}`;
  }
  if (kindOf(dish) !== "offset") {
    const focus = `The focus is ${metres(dish.focalLengthM)} from the centre of the dish.`;
    return `${focus} ${feedPoint(answer)}`;
  }
  return (
    `The focus is ${metres(dish.focusToTopRimM)} from the top of the rim and ` +
    `${metres(dish.focusToBottomRimM)} from the bottom (focal length ` +
    `${metres(dish.focalLengthM)}). ${feedPoint(answer)} Aim it at the point of the surface ` +
    `${fixed(dish.aimFromBottomRimM, 3)} m from the bottom of the rim, which is ` +
    `${fixed(dish.feedTiltDeg, 1)}° off the paraboloid's axis.`
  );
}

const HAND_NAMES = { rhcp: "right-hand circular (RHCP)", lhcp: "left-hand circular (LHCP)" };

/** Which hand the feed has, and which the beam has. Null for linear polarisation. */
export function handNote({ feed }: Pick<LossesAnswer, "feed">): string | null {
  const { polarization, beamPolarization } = feed;
  if (!isHand(polarization) || !isHand(beamPolarization)) return null;
  const isRestored = polarization === beamPolarization;
  const why = isRestored ? "Two reflections restore its hand" : "The dish reverses its hand";
  const beam = HAND_NAMES[beamPolarization];
  return `The feed is ${HAND_NAMES[polarization]}. ${why}, so the beam is ${beam}.`;
}

/** The hand to build the feed with, for the beam that it gives. Null for linear polarisation. */
export function handInstruction({ feed }: Pick<LossesAnswer, "feed">): string | null {
  const { polarization, beamPolarization, dimensions } = feed;
  if (!isHand(polarization) || !isHand(beamPolarization)) return null;
  const side = { rhcp: "right", lhcp: "left" };
  const needed = `A ${side[beamPolarization]}-hand beam needs a ${side[polarization]}-hand feed.`;
  const { hand } = polarizationNamed(polarization);
  const how = dimensions && kindNamed(dimensions.feed).handNote?.(hand);
  return how ? `${needed} ${how}` : needed;
}

/** Says whether a solved feed's match is calculated, and what to do about it. */
export function matchNoteOf({
  dimensions,
  polarization,
}: Pick<LossesAnswer["feed"], "dimensions" | "polarization">): string | null {
  if (!dimensions) return null;
  return kindNamed(dimensions.feed).matchNote(dimensions, polarizationNamed(polarization).hand);
}

/** Such as "756 mm long and 225 mm wide". */
export const feedSizeText = (size: { lengthMm: number; widthMm: number }): string =>
  `${roughMm(size.lengthMm)} long and ${roughMm(size.widthMm)} wide`;

const roughMm = (length: number): string =>
  `${length < 10 ? brief(length, 2) : fixed(length, 0)} mm`;

type Subreflector = NonNullable<LossesAnswer["dish"]["subreflector"]>;

/** The distance from the dish's vertex to the subreflector's vertex, in metres. */
export const subreflectorHeightM = ({ feedHeightM, vertexToFeedM }: Subreflector): number =>
  feedHeightM + vertexToFeedM;

/** Says which of a subreflector's values were proposed, and not given. Null if none was. */
export function proposalText(
  proposed: Partial<Record<"magnification" | "blockageDiameterMm", number | string>>,
): string | null {
  const { magnification, blockageDiameterMm } = proposed;
  const values = [
    magnification && `a magnification of ${magnification}`,
    blockageDiameterMm && `a subreflector ${blockageDiameterMm} mm across`,
  ].filter(Boolean);
  return values.length > 0 ? `Proposed for this feed: ${values.join(" and ")}.` : null;
}

/** The mirror to make, and where it and the feed go. Null unless its kind is given. */
export function subreflectorText(
  { subreflector }: LossesAnswer["dish"],
  topGHz: number,
): string | null {
  if (!subreflector) return null;
  const { kind, eccentricity, fociApartM, vertexToFeedM, feedHeightM } = subreflector;
  const metres = (length: number): string => inMetres(length, topGHz);
  const shape = kind === "cassegrain" ? "a hyperboloid" : "an ellipsoid";
  const side = feedHeightM < 0 ? "behind" : "in front of";
  return (
    `The subreflector is ${shape} of eccentricity ${brief(eccentricity, 5)}, with its foci ` +
    `${metres(fociApartM)} apart. Its vertex is ${metres(subreflectorHeightM(subreflector))} ` +
    "from the dish's vertex. " +
    `The feed goes at its second focus, ${metres(vertexToFeedM)} ` +
    `from its vertex and ${metres(Math.abs(feedHeightM))} ${side} the centre of the dish.`
  );
}
