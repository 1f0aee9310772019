// The `dish` and `feed` objects that several answers share.
import * as z from "zod/mini";
import { BUILT_KINDS } from "../../parameters/feed-names.ts";
import { maybe, number, polarization, said } from "../output/fields.ts";

const size = z.optional(z.number());
const sizes = z.optional(z.array(z.number()));

export const dimensions = said(
  z.object({
    feed: z.enum(BUILT_KINDS),
    hornDiameterMm: sizes,
    hornLengthMm: sizes,
    wallMm: size,
    chokeDiameterMm: sizes,
    chokeDepthMm: size,
    chokeSetbackMm: size,
    patchDiameterMm: size,
    groundDiameterMm: size,
    groundSpacingMm: size,
  }),
  "Only for a solved feed: the parameters that give it, ready to send back.",
);

export type FeedDimensions = z.infer<typeof dimensions>;

export const subreflector = said(
  z.object({
    kind: z.enum(["cassegrain", "gregorian"]),
    diameterM: z.number(),
    eccentricity: z.number(),
    fociApartM: number("From the main reflector's focus to the feed's."),
    vertexToFeedM: number("From the subreflector's own vertex to the feed's focus."),
    feedHeightM: number("Of the feed's focus, above the main reflector's vertex."),
  }),
  "Only with subreflector.",
);

export const dish = z.object({
  diameterM: z.number(),
  fOverD: z.number(),
  focalLengthM: number("Of the main reflector."),
  halfAngleDeg: number("From the feed's axis to the rim."),
  feedTiltDeg: number("From the paraboloid's axis to the feed's; 0 unless the dish is offset."),
  offsetM: z.number(),
  magnification: z.number(),
  focusToTopRimM: number(
    "From the main reflector's focus to its rim, on the side far from the axis.",
  ),
  focusToBottomRimM: number("And on the near side. Two strings of these lengths find the focus."),
  depthM: number("The greatest, square to the rim's plane."),
  equivalentFOverD: number(
    "Of the plain centred dish with this rim angle, which wants the same feed.",
  ),
  aimFromBottomRimM: number(
    "In a straight line, to the point of the surface that the feed looks at.",
  ),
  rimTiltDeg: number("How far the beam is above the normal of the rim's plane; 0 unless offset."),
  subreflector: z.optional(subreflector),
});

export const feed = z.object({
  polarization: said(polarization, "The feed's own, as given or found."),
  beamPolarization: said(polarization, "On the sky: each reflection reverses a circular hand."),
  focusAtMm: maybe(
    "The z of the feed that is at the focus, as given or found. Null without phase.",
  ),
  toleranceMm: maybe("How far the feed may be from there, either way, for a loss of 0.1 dB."),
  originToDishM: maybe(
    "From the feed's z = 0 to the point that it looks at: the middle of a centred dish. " +
      "On a dual reflector, its height above the dish's vertex, which needs subreflector. " +
      "Null without phase.",
  ),
  originToTopRimM: maybe("From the same point to the top of the rim."),
  originToBottomRimM: maybe("And to the bottom."),
  dimensions: z.optional(dimensions),
});
