// The dish and the feed as they were used, in the public units.

import { dimensionsOf, parametersOf } from "../../feed/built/dimensions.ts";
import { type Dimensions, feedKindOf, sizeOf } from "../../feed/kinds/index.ts";
import type { Range } from "../../numeric/search.ts";
import { isCircularName, isFeedName } from "../../parameters/feed-names.ts";
import type { Parameters } from "../../parameters/index.ts";
import type { Polarization } from "../../pattern/field.ts";
import { isHand, polarizationName } from "../../pattern/polarization.ts";
import {
  type Antenna,
  type Dish,
  dishMeasures,
  dualOf,
  feedMeasures,
  focusTolerance,
  mirrorOf,
  rimInPlane,
} from "../../reflector/index.ts";
import { degrees, millimetres } from "../../units.ts";
import type { LossesAnswer } from "../losses/schema.ts";
import type { Request } from "../request/request.ts";
import type { FeedDimensions } from "./schema.ts";

function describeSubreflector(dish: Dish): LossesAnswer["dish"]["subreflector"] {
  const dual = dualOf(dish);
  if (!dual) return undefined;
  const { eccentricity, fociApart, vertexToFeed } = mirrorOf(dual);
  return {
    kind: dual.kind,
    diameterM: dual.subreflectorDiameter,
    eccentricity,
    fociApartM: fociApart,
    vertexToFeedM: vertexToFeed,
    feedHeightM: dual.focalLength - fociApart,
  };
}

function describeOutline(dish: Dish): Partial<LossesAnswer["dish"]> {
  if (!dish.outline) return {};
  const { shape, height, width, cornerRadius } = dish.outline;
  return {
    outline: shape,
    apertureHeightM: height,
    apertureWidthM: width,
    cornerRadiusM: cornerRadius,
    sideHalfAngleDeg: degrees(rimInPlane(dish, Math.PI / 2)),
  };
}

export function describeDish(dish: Dish): LossesAnswer["dish"] {
  const measures = dishMeasures(dish);
  const subreflector = describeSubreflector(dish);
  return {
    diameterM: dish.diameter,
    fOverD: dish.fOverD,
    focalLengthM: measures.focalLength,
    halfAngleDeg: degrees(dish.rim),
    feedTiltDeg: degrees(dish.tilt),
    offsetM: dish.offset,
    magnification: dish.magnification,
    focusToTopRimM: measures.focusToTop,
    focusToBottomRimM: measures.focusToBottom,
    depthM: measures.depth,
    equivalentFOverD: measures.equivalentFOverD,
    aimFromBottomRimM: measures.bottomToAim,
    rimTiltDeg: degrees(measures.rimTilt),
    ...(subreflector && { subreflector }),
    ...describeOutline(dish),
  };
}

/** Each reflection reverses a circular hand. */
function onSky(polarization: Polarization, { kind }: Dish): Polarization {
  if (polarization.hand === 0 || kind === "dual") return polarization;
  return { ...polarization, hand: polarization.hand > 0 ? -1 : 1 };
}

/** A file's polarisation is found to the nearest degree, so this much slant counts as none. */
const LEAST_SLANT_DEG = 5;

export function sideOfEPlane({ angle, hand }: Polarization): "height" | "width" | null {
  const fromWidthDeg = Math.abs(degrees(angle) - 90);
  if (hand !== 0) return null;
  if (fromWidthDeg <= LEAST_SLANT_DEG) return "width";
  return fromWidthDeg >= 90 - LEAST_SLANT_DEG ? "height" : null;
}

function describeFeed({ dish, fields, z }: Antenna, tolerance: Range | null): LossesAnswer["feed"] {
  const { polarization } = fields[0];
  const hasPhase = fields.some(({ knows }) => knows.phase);
  const measures = hasPhase && dish.kind !== "dual" ? feedMeasures(dish, z) : null;
  // On a dual reflector the feed looks away from the dish.
  const feedHeight = describeSubreflector(dish)?.feedHeightM;
  const dualOrigin = hasPhase && feedHeight !== undefined ? feedHeight - z : null;
  return {
    polarization: polarizationName(polarization),
    beamPolarization: polarizationName(onSky(polarization, dish)),
    focusAtMm: hasPhase ? millimetres(z) : null,
    toleranceMm: tolerance && millimetres(Math.min(z - tolerance[0], tolerance[1] - z)),
    originToDishM: measures?.toAim ?? dualOrigin,
    originToTopRimM: measures?.toTop ?? null,
    originToBottomRimM: measures?.toBottom ?? null,
    ...(dish.outline && { ePlaneAlong: sideOfEPlane(polarization) }),
  };
}

/** A named feed's sizes, rounded to five digits, give the same result to 0.001 dB. */
const DIGITS = { named: 5, given: 12 };

export function describeDimensions(parameters: Parameters): { dimensions?: FeedDimensions } {
  const dimensions = dimensionsOf(parameters);
  if (!dimensions) return {};
  const { feed, polarization } = parameters;
  const digits = isFeedName(feed) ? DIGITS.named : DIGITS.given;
  // Without its name, a feed such as the septum would be taken as linear.
  const needsHand = isCircularName(feed) && !feedKindOf(dimensions).isCircular;
  const hand = needsHand && !isHand(polarization) && ({ polarization: "rhcp" } as const);
  return { dimensions: { ...parametersOf(dimensions, digits), ...hand } };
}

export function describeSize(dimensions: Dimensions): { lengthMm: number; widthMm: number } {
  const { length, width } = sizeOf(dimensions);
  return { lengthMm: millimetres(length), widthMm: millimetres(width) };
}

/** `tolerance` is the antenna's range of positions within 0.1 dB, if that is known already. */
export function describe(
  { parameters }: Request,
  antenna: Antenna,
  tolerance: Range | null = focusTolerance(antenna),
): Pick<LossesAnswer, "dish" | "feed"> {
  const feed = { ...describeFeed(antenna, tolerance), ...describeDimensions(parameters) };
  return { dish: describeDish(antenna.dish), feed };
}
