import type { Range } from "../numeric/search.ts";
import { BUILT_FEEDS, type BuiltKind } from "./feed-names.ts";
import { number, numbers, type Parameter } from "./kinds.ts";

const SIZE: Range = [0.001, 1e5];

/** The parameters of feeds that are solved from their dimensions. */
export const DIMENSIONS = {
  hornDiameterMm: numbers(SIZE, {
    label: "Inside diameter",
    unit: "mm",
    help: "A round horn's inside diameters, from its closed back to its mouth. A tube has one.",
  }),
  hornWidthMm: numbers(SIZE, {
    label: "Inside width",
    unit: "mm",
    help: "A rectangular horn's inside widths (H-plane, along y), from its back to its mouth.",
  }),
  hornHeightMm: numbers(SIZE, {
    label: "Inside height",
    unit: "mm",
    help: "A rectangular horn's inside heights (E-plane, along x), from its back to its mouth.",
  }),
  hornLengthMm: numbers(SIZE, {
    label: "Inside length",
    unit: "mm",
    help: "The inside length of each section of a horn, from its closed back to its mouth.",
  }),
  wallMm: number([0, 1e4], {
    label: "Wall",
    unit: "mm",
    help: "The thickness of a round horn's metal, rings included. 0 means thin sheet.",
    fallback: 0,
  }),
  chokeDiameterMm: numbers(SIZE, {
    label: "Ring diameter",
    unit: "mm",
    help: "The inside diameter of each choke ring, from the smallest to the largest.",
  }),
  chokeDepthMm: number(SIZE, {
    label: "Ring depth",
    unit: "mm",
    help: "The distance from the rim of the choke rings to their floor.",
  }),
  chokeSetbackMm: number([-SIZE[1], SIZE[1]], {
    label: "Ring setback",
    unit: "mm",
    help: "How far the rings' rim is behind the horn's mouth. It is negative if in front.",
    fallback: 0,
  }),
  probeLengthMm: number(SIZE, {
    label: "Probe length",
    unit: "mm",
    help: "The length of a horn's probe, from the inside of the wall to its tip.",
  }),
  probeDiameterMm: number(SIZE, {
    label: "Probe diameter",
    unit: "mm",
    help: "The diameter of the rod that forms a horn's probe.",
  }),
  probeFromBackMm: number(SIZE, {
    label: "Probe from the back",
    unit: "mm",
    help: "The distance from the inside of a horn's closed back to the centre of its probe.",
  }),
  helixDiameterMm: number(SIZE, {
    label: "Helix diameter",
    unit: "mm",
    help: "The diameter of a helix, measured between the centres of its wire.",
  }),
  helixSpacingMm: number(SIZE, {
    label: "Turn spacing",
    unit: "mm",
    help: "The distance that a helix rises in one turn.",
  }),
  helixTurns: number([0.25, 200], {
    label: "Turns",
    help: "The number of turns of a helix. It need not be a whole number.",
  }),
  wireDiameterMm: number(SIZE, {
    label: "Wire diameter",
    unit: "mm",
    help: "The diameter of a helix's wire.",
  }),
  patchDiameterMm: number(SIZE, {
    label: "Patch diameter",
    unit: "mm",
    help: "The diameter of a round patch, which has air between it and its ground plane.",
  }),
  groundDiameterMm: number(SIZE, {
    label: "Ground diameter",
    unit: "mm",
    help: "The diameter of the round ground plate behind a patch, a dipole or a helix.",
  }),
  groundSpacingMm: number(SIZE, {
    label: "Ground spacing",
    unit: "mm",
    help: "The distance from the ground plate to a patch, a dipole or a helix's first turn.",
  }),
  cupHeightMm: number([0, SIZE[1]], {
    label: "Cup height",
    unit: "mm",
    help: "The height of a rim on the edge of a helix's ground plate. 0 means no rim.",
    fallback: 0,
  }),
};

export type DimensionName = keyof typeof DIMENSIONS;
export const ALL_DIMENSIONS = Object.keys(DIMENSIONS) as DimensionName[];

type ValueOf<Name extends DimensionName> =
  (typeof DIMENSIONS)[Name] extends Parameter<number> ? number : number[];

/** The parameters that give a feed. One that may be a list is always a list here. */
export type DimensionParameters = { feed: BuiltKind } & {
  [Name in DimensionName]?: ValueOf<Name> | undefined;
};

export const dimensionNamesOf = (kind: BuiltKind): readonly DimensionName[] =>
  BUILT_FEEDS[kind].dimensions;

export const BUILT = {
  ...DIMENSIONS,
  designGHz: number([1e-4, 1e4], {
    label: "Design frequency",
    unit: "GHz",
    help: "The frequency that a named feed is scaled for. Give it if you list several frequencies.",
  }),
};
