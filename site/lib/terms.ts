// Which entry of the glossary explains each field, and each title of a figure or a column.
import type { ParameterName } from "../../shared/parameters/index.ts";

export const glossaryUrl = (term: string): string => `/docs/glossary#${term}`;

export const FIELD_TERMS: Partial<Record<ParameterName, string>> = {
  fOverD: "f-over-d",
  focalLengthM: "focal-length",
  offsetM: "offset-dish",
  offsetAngleDeg: "offset-angle",
  feedTiltDeg: "aim-point",
  apertureWidthM: "outline",
  rimWidthM: "offset-dish",
  surfaceRmsMm: "surface-error",
  meshSpacingMm: "mesh",
  blockageDiameterMm: "blockage",
  beamwidthDeg: "beamwidth",
  edgeTaperDb: "edge-taper",
  phaseCenterMm: "phase-centre",
  focusAtMm: "focus",
  polarization: "polarisation",
  boresight: "boresight",
  receiverK: "noise-figure",
  chokeDiameterMm: "choke-ring",
  feedDirectivityDbi: "gain",
  vswr: "mismatch",
  measuredSunDb: "sun-noise",
  measuredGroundDb: "ground-reading",
  solarIndexSfu: "solar-index",
};

/** A title is explained by the first entry whose pattern matches it. */
const TITLE_TERMS: [RegExp, string][] = [
  [/edge taper/i, "edge-taper"],
  [/VSWR|return loss/i, "mismatch"],
  [/BOR1/, "bor1"],
  [/f\/D/, "f-over-d"],
  [/SEFD/, "sefd"],
  [/^ground noise/i, "ground-reading"],
  [/G\/T/, "g-over-t"],
  [/\b(sun|moon)\b/i, "sun-noise"],
  [/system/i, "system-temperature"],
  [/centre|in focus/i, "phase-centre"],
  [/focus/i, "focus"],
  [/shadow|wedge/i, "blockage"],
  [/aim/i, "aim-point"],
  [/directivity/i, "directivity"],
  [/gain/i, "gain"],
  [/spillover/i, "spillover"],
  [/taper/i, "taper"],
  [/phase/i, "phase-loss"],
  [/cross-polar/i, "cross-polar"],
  [/surface/i, "surface-error"],
  [/mesh/i, "mesh"],
  [/sidelobe/i, "sidelobe"],
  [/beamwidth/i, "beamwidth"],
  [/efficiency/i, "aperture-efficiency"],
];

export const termOf = (title: string): string | undefined =>
  TITLE_TERMS.find(([pattern]) => pattern.test(title))?.[1];
