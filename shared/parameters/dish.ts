import { choice, number, whole } from "./kinds.ts";

export const F_OVER_D: [number, number] = [0.05, 1000];
const SIZE: [number, number] = [0.001, 2000];
const DEPTH: [number, number] = [1e-5, 2000];
const SHADOW: [number, number] = [0, 2e6];

export const OUTLINE_SHAPES = ["rectangle", "ellipse"] as const;
export type OutlineShape = (typeof OUTLINE_SHAPES)[number];

export const DISH = {
  diameterM: number(SIZE, {
    label: "Diameter",
    unit: "m",
    help: "The dish's diameter, seen along its beam.",
  }),
  apertureHeightM: number(SIZE, {
    label: "Aperture height",
    unit: "m",
    help: "For a dish that is not round: its height seen along the beam, along the feed's x.",
  }),
  apertureWidthM: number(SIZE, {
    label: "Aperture width",
    unit: "m",
    help: "For a dish that is not round: its width seen along the beam, along the feed's y.",
  }),
  outline: choice(OUTLINE_SHAPES, {
    label: "Outline",
    help: "The shape of a dish that is given by its height and width. Left out, a rectangle.",
  }),
  cornerRadiusM: number([0, 1000], {
    label: "Corner radius",
    unit: "m",
    help: "The radius of a rectangular dish's round corners.",
    fallback: 0,
  }),
  fOverD: number(F_OVER_D, {
    label: "f/D",
    help: "The focal length divided by the diameter, or by the longer side.",
  }),
  focalLengthM: number([1e-4, 1e5], {
    label: "Focal length",
    unit: "m",
    help: "The distance from the dish's vertex to its focus.",
  }),
  depthM: number(DEPTH, {
    label: "Depth",
    unit: "m",
    help:
      "The depth at the centre of the dish, under a straight edge laid across the rim " +
      "(along the longer side, if the dish is not round).",
  }),
  offsetM: number([0, 2000], {
    label: "Offset",
    unit: "m",
    help: "The distance from the paraboloid's axis to the centre of the aperture.",
    fallback: 0,
  }),
  offsetAngleDeg: number([0, 80], {
    label: "Offset angle",
    unit: "°",
    help: "A datasheet's offset angle: between the beam and the normal to the plane of the rim.",
  }),
  feedTiltDeg: number([0, 170], {
    label: "Feed tilt",
    unit: "°",
    help:
      "Where an offset dish's feed is aimed, as an angle from the paraboloid's axis. " +
      "Left out, halfway between the bottom and the top of the rim.",
  }),
  rimWidthM: number(SIZE, {
    label: "Rim width",
    unit: "m",
    help: "The distance across the rim of an offset dish, from side to side.",
  }),
  rimHeightM: number(SIZE, {
    label: "Rim height",
    unit: "m",
    help: "The distance across the rim of an offset dish, from the feed arm to the top.",
  }),
  rimDepthM: number(DEPTH, {
    label: "Rim depth",
    unit: "m",
    help: "An offset dish's greatest depth, at right angles to a straight edge across its rim.",
  }),
  magnification: number([1, 100], {
    label: "Magnification",
    help: "For a Cassegrain or Gregorian: the f/D that the feed sees, divided by the dish's own.",
    fallback: 1,
  }),
  surfaceRmsMm: number([0, 1000], {
    label: "Surface error",
    unit: "mm",
    help: "The rms distance of the surface from a true paraboloid.",
    fallback: 0,
  }),
};

export const SHADOWS = {
  blockageDiameterMm: number(SHADOW, {
    label: "Disc diameter",
    unit: "mm",
    help: "The diameter of the round shadow of a horn, a housing or a subreflector.",
  }),
  blockageWidthMm: number(SHADOW, {
    label: "Board width",
    unit: "mm",
    help: "The width of a planar feed's shadow, measured in the E-plane.",
  }),
  blockageThicknessMm: number(SHADOW, {
    label: "Board thickness",
    unit: "mm",
    help: "The thickness of a planar feed's shadow, measured in the H-plane.",
  }),
  struts: whole([0, 12], {
    label: "Struts",
    help: "The number of struts. They are evenly spaced, and shade the dish from centre to rim.",
  }),
  strutWidthMm: number(SHADOW, {
    label: "Strut width",
    unit: "mm",
    help: "The width of one strut, seen from the front of the dish.",
  }),
  strutAngleDeg: number([-360, 360], {
    label: "First strut's angle",
    unit: "°",
    help: "The angle between the first strut and the E-plane.",
    fallback: 0,
  }),
};

/** The sky temperature if none is given. It is not a `fallback`, since `sky` can replace it. */
export const USUAL_SKY_K = 10;

export const NOISE = {
  receiverK: number([0, 1e6], {
    label: "Receiver",
    unit: "K",
    help: "The receiver's noise temperature. Give it, or the noise figure, to get noise and G/T.",
  }),
  elevationDeg: number([0, 90], {
    label: "Elevation",
    unit: "°",
    help: "The angle of the dish's beam above the horizon.",
    fallback: 90,
  }),
  feedArm: choice(["below", "above", "side"], {
    label: "Feed arm",
    help:
      "Where an offset dish's feed is: below the beam as usual, above it (the dish is mounted " +
      "upside down), or at its side. This decides how much of the spillover sees the ground.",
    fallback: "below",
  }),
  skyK: number([0, 1e7], {
    label: "Sky",
    unit: "K",
    help: `The sky's brightness temperature. By default, ${USUAL_SKY_K} K or the clear-sky model.`,
  }),
  groundK: number([0, 1e4], {
    label: "Ground",
    unit: "K",
    help: "The ground's brightness temperature.",
    fallback: 290,
  }),
};

export const OBJECTIVES = ["mean", "worst", "sensitivity"] as const;
export type Objective = (typeof OBJECTIVES)[number];

export const DESIGN = {
  objective: choice(OBJECTIVES, {
    label: "Best for",
    help:
      "What to maximise: the mean efficiency over the band, the efficiency at the worst " +
      "frequency, or sensitivity (efficiency divided by system temperature). The default is the " +
      "mean, but the advice uses sensitivity when a receiver is given.",
  }),
};
