import { choice, number, whole } from "./kinds.ts";

export const F_OVER_D: [number, number] = [0.05, 1000];
const SIZE: [number, number] = [0.001, 2000];
const DEPTH: [number, number] = [1e-5, 2000];
const SHADOW: [number, number] = [0, 2e6];

export const DISH = {
  diameterM: number(SIZE, { label: "Diameter", unit: "m", help: "Across the aperture." }),
  fOverD: number(F_OVER_D, { label: "f/D", help: "Focal length over diameter." }),
  focalLengthM: number([1e-4, 1e5], {
    label: "Focal length",
    unit: "m",
    help: "From the vertex to the focus.",
  }),
  depthM: number(DEPTH, {
    label: "Depth",
    unit: "m",
    help: "At the middle, under a straight edge laid across the rim.",
  }),
  offsetM: number([0, 2000], {
    label: "Offset",
    unit: "m",
    help: "From the paraboloid's axis to the centre of the aperture.",
    fallback: 0,
  }),
  rimWidthM: number(SIZE, {
    label: "Rim width",
    unit: "m",
    help: "An offset dish's short way across.",
  }),
  rimHeightM: number(SIZE, {
    label: "Rim height",
    unit: "m",
    help: "An offset dish's long way across.",
  }),
  rimDepthM: number(DEPTH, {
    label: "Rim depth",
    unit: "m",
    help: "Its greatest depth, square to the rim's plane.",
  }),
  magnification: number([1, 100], {
    label: "Magnification",
    help: "Of a Cassegrain or Gregorian: the f/D that the feed sees, over the dish's own.",
    fallback: 1,
  }),
  surfaceRmsMm: number([0, 1000], {
    label: "Surface error",
    unit: "mm",
    help: "The rms departure from the paraboloid.",
    fallback: 0,
  }),
};

export const SHADOWS = {
  blockageDiameterMm: number(SHADOW, {
    label: "Disc diameter",
    unit: "mm",
    help: "The round shadow of a horn, a housing or a subreflector.",
  }),
  blockageWidthMm: number(SHADOW, {
    label: "Board width",
    unit: "mm",
    help: "A planar feed's shadow, in the E-plane.",
  }),
  blockageThicknessMm: number(SHADOW, {
    label: "Board thickness",
    unit: "mm",
    help: "A planar feed's shadow, in the H-plane.",
  }),
  struts: whole([0, 12], {
    label: "Struts",
    help: "How many, evenly spaced, from the centre to the rim.",
  }),
  strutWidthMm: number(SHADOW, {
    label: "Strut width",
    unit: "mm",
    help: "As seen from the front.",
  }),
  strutAngleDeg: number([-360, 360], {
    label: "First strut's angle",
    unit: "°",
    help: "From the E-plane.",
    fallback: 0,
  }),
};

/** It is no published default, since `sky` can stand in its place. */
export const USUAL_SKY_K = 10;

export const NOISE = {
  receiverK: number([0, 1e6], {
    label: "Receiver",
    unit: "K",
    help: "Its noise temperature. Give it, or noiseFigureDb, to get noise and G/T.",
  }),
  elevationDeg: number([0, 90], {
    label: "Elevation",
    unit: "°",
    help: "Of the dish's beam, above the horizon.",
    fallback: 90,
  }),
  skyK: number([0, 1e7], {
    label: "Sky",
    unit: "K",
    help: `The sky's brightness temperature. Left out, ${USUAL_SKY_K} K, unless sky is clear.`,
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
      "The band's mean efficiency, its worst frequency, or sensitivity (efficiency over system " +
      "temperature). Left out it is mean, or sensitivity for advice where noise is computed.",
  }),
};
