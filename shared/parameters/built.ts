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
  patchDiameterMm: number(SIZE, {
    label: "Patch diameter",
    unit: "mm",
    help: "The diameter of a round patch, which has air between it and its ground plane.",
  }),
  groundDiameterMm: number(SIZE, {
    label: "Ground diameter",
    unit: "mm",
    help: "The diameter of the metal disc behind a patch or a dipole.",
  }),
  groundSpacingMm: number(SIZE, {
    label: "Ground spacing",
    unit: "mm",
    help: "The distance from a patch or a dipole to the disc behind it.",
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
    help: "The frequency that a named feed is sized for. Give it if you list several frequencies.",
  }),
};
