import type { Range } from "../numeric/search.ts";
import { number, numbers } from "./kinds.ts";

const SIZE: Range = [0.001, 1e5];

/** What only a feed that is solved from its dimensions takes. */
export const DIMENSIONS = {
  hornDiameterMm: numbers(SIZE, {
    label: "Inside diameter",
    unit: "mm",
    help: "A horn's, from its closed back to its mouth. One value is a plain tube.",
  }),
  hornLengthMm: numbers(SIZE, {
    label: "Inside length",
    unit: "mm",
    help: "The lengths between those diameters: a tube and a flare are 20,20,70 with 35,80.",
  }),
  wallMm: number([0, 1e4], {
    label: "Wall",
    unit: "mm",
    help: "How thick a horn's wall, back plate, rings and their floor are. 0 is thin sheet.",
    fallback: 0,
  }),
  chokeDiameterMm: numbers(SIZE, {
    label: "Ring diameter",
    unit: "mm",
    help: "The inside diameter of each choke ring, rising.",
  }),
  chokeDepthMm: number(SIZE, {
    label: "Ring depth",
    unit: "mm",
    help: "From the rings' rim to their common floor.",
  }),
  chokeSetbackMm: number([-SIZE[1], SIZE[1]], {
    label: "Ring setback",
    unit: "mm",
    help: "How far the rings' rim is behind the mouth; negative if it stands proud.",
    fallback: 0,
  }),
  patchDiameterMm: number(SIZE, {
    label: "Patch diameter",
    unit: "mm",
    help: "A round patch's, with air behind it.",
  }),
  groundDiameterMm: number(SIZE, {
    label: "Ground diameter",
    unit: "mm",
    help: "Of the disc behind a patch or a dipole.",
  }),
  groundSpacingMm: number(SIZE, {
    label: "Ground spacing",
    unit: "mm",
    help: "From the patch or the dipole to that disc.",
  }),
};

export const BUILT = {
  ...DIMENSIONS,
  designGHz: number([1e-4, 1e4], {
    label: "Design frequency",
    unit: "GHz",
    help: "The frequency that a named feed is cut for. It is needed with several frequencies.",
  }),
};
