// The `dish` and `feed` objects that several answers share.

import * as z from "zod/mini";
import {
  ALL_DIMENSIONS,
  DIMENSIONS,
  type DimensionName,
  type DimensionParameters,
} from "../../parameters/built.ts";
import { OUTLINE_SHAPES } from "../../parameters/dish.ts";
import { BUILT_KINDS } from "../../parameters/feed-names.ts";
import { maybe, number, polarization, said } from "../output/fields.ts";

const size = z.optional(z.number());
const sizes = z.optional(z.array(z.number()));

const dimensionFields = Object.fromEntries(
  ALL_DIMENSIONS.map((name) => [name, DIMENSIONS[name].isList ? sizes : size]),
) as {
  [Name in DimensionName]: NonNullable<DimensionParameters[Name]> extends number
    ? typeof size
    : typeof sizes;
};

export const dimensions = said(
  z.object({
    feed: z.enum(BUILT_KINDS),
    ...dimensionFields,
    polarization: said(
      z.optional(z.literal("rhcp")),
      "Present where the feed's name made it circular, and its dimensions alone would not.",
    ),
  }),
  "The dimensions of a solved feed, as parameters that can be sent in another request. " +
    "Other feeds have none.",
);

export type FeedDimensions = z.infer<typeof dimensions>;

export const subreflector = said(
  z.object({
    kind: said(
      z.enum(["cassegrain", "gregorian"]),
      "A Cassegrain subreflector is a hyperboloid, and a Gregorian one an ellipsoid.",
    ),
    diameterM: number("The subreflector's diameter."),
    eccentricity: number("The eccentricity of the hyperboloid or the ellipsoid."),
    fociApartM: number("The distance from the main reflector's focus to the focus at the feed."),
    vertexToFeedM: number("The distance from the subreflector's vertex to the focus at the feed."),
    feedHeightM: number("The height of the focus at the feed above the main reflector's vertex."),
  }),
  "The subreflector's shape. Present only if the parameter subreflector is given.",
);

const dishFields = z.object({
  diameterM: number("The diameter of the aperture, or its longer side if it is not round."),
  fOverD: number("The main reflector's focal length divided by the diameter."),
  focalLengthM: number("The main reflector's focal length."),
  halfAngleDeg: number(
    "Half the angle between the bottom and the top of the rim, as seen from the feed.",
  ),
  feedTiltDeg: number(
    "The angle between the paraboloid's axis and the feed's axis. It is 0 unless the dish is " +
      "offset.",
  ),
  offsetM: number("The distance from the paraboloid's axis to the centre of the aperture."),
  magnification: number(
    "The f/D that the feed sees, divided by the main reflector's. It is 1 without a subreflector.",
  ),
  focusToTopRimM: number(
    "The distance from the main reflector's focus to the top of the rim, which on an offset " +
      "dish is the side far from the paraboloid's axis.",
  ),
  focusToBottomRimM: number(
    "The distance from the focus to the bottom of the rim. Two strings of this length and of " +
      "focusToTopRimM meet at the focus.",
  ),
  depthM: number("The greatest depth of the dish, at right angles to the plane of its rim."),
  equivalentFOverD: number(
    "The f/D of a prime-focus dish with the same halfAngleDeg. The same feed suits both dishes.",
  ),
  aimFromBottomRimM: number(
    "The straight distance from the bottom of the rim to the point on the surface at which " +
      "the feed is aimed.",
  ),
  rimTiltDeg: number(
    "The angle by which the beam points above the normal to the plane of the rim. It is 0 " +
      "unless the dish is offset.",
  ),
  subreflector: z.optional(subreflector),
  outline: z.optional(
    said(
      z.enum(OUTLINE_SHAPES),
      "The aperture's shape. This field and the next four are present only if the dish is given " +
        "by its two sides.",
    ),
  ),
  apertureHeightM: z.optional(number("The aperture's size along the feed's x.")),
  apertureWidthM: z.optional(number("The aperture's size along the feed's y.")),
  cornerRadiusM: z.optional(number("The radius of a rectangle's corners.")),
  sideHalfAngleDeg: z.optional(
    number("The angle between the feed's axis and either side of the rim, across the width."),
  ),
});

export const dish = said(dishFields, "The geometry of the dish that was used.");

const feedFields = z.object({
  polarization: said(
    polarization,
    "The feed's polarisation, as given or as found in its pattern. A number is an angle from " +
      "x in degrees.",
  ),
  beamPolarization: said(
    polarization,
    "The polarisation of the dish's beam. Each reflection reverses the hand of circular " +
      "polarisation.",
  ),
  focusAtMm: maybe(
    "The z coordinate of the point of the feed that is at the focus, as given or as " +
      "optimised. Null if the pattern has no phase.",
  ),
  toleranceMm: maybe("How far the feed can move either way along its axis before it loses 0.1 dB."),
  originToDishM: maybe(
    "The distance from the feed's reference point (z = 0) to the point at which it is aimed, " +
      "which is the vertex of a prime-focus dish. On a dual reflector it is the height above " +
      "the main reflector's vertex, and needs the parameter subreflector. Null if the pattern " +
      "has no phase.",
  ),
  originToTopRimM: maybe(
    "The distance from the feed's reference point to the top of the rim. Null on a dual " +
      "reflector, or without phase.",
  ),
  originToBottomRimM: maybe(
    "The distance from the feed's reference point to the bottom of the rim. Null on a dual " +
      "reflector, or without phase.",
  ),
  dimensions: z.optional(dimensions),
  ePlaneAlong: z.optional(
    said(
      z.nullable(z.enum(["height", "width"])),
      "The side of the dish along which the feed's E-plane lies. Null for a circular or a " +
        "slanted polarisation. Present only if the dish is given by its two sides.",
    ),
  ),
});

export const feed = said(feedFields, "The feed's polarisation, and where to mount it.");
