// Well-known feeds, in wavelengths. The proportions of VE4MA's and W2IMU's designs, and the ring of
// the septum feed, are from W1GHZ's Online Microwave Antenna Book.
import type { FeedName } from "../../parameters/feed-names.ts";
import { SPEED_OF_LIGHT } from "../../units.ts";
import { type Choke, type Dimensions, type Resize, resized, resizedChoke } from "../kinds/index.ts";

const WALL = 0.01;

function horn(diameters: number[], lengths: number[], choke?: Choke): Dimensions {
  return { kind: "horn", diameters, lengths, wall: WALL, choke };
}

function helix(diameter: number, spacing: number, turns: number, ground: number): Dimensions {
  const common = { wireDiameter: 0.016, groundSpacing: 0.032, cupHeight: 0 };
  return { kind: "helix", diameter, spacing, turns, groundDiameter: ground, ...common };
}

/** OK1DFC's size. */
function septum(choke?: Choke): Dimensions {
  const sides = [0.635, 0.635];
  return { kind: "rectangularHorn", widths: sides, heights: sides, lengths: [1.5], choke };
}

/** The single choke rings that suit a plain can. */
const NAMED_RINGS = {
  ve4ma: { diameters: [1.79], depth: 0.5, setback: 0.15 },
  superVe4ma: { diameters: [1.93], depth: 0.45, setback: 0.15 },
} satisfies Record<string, Choke>;

export const NAMED_FEEDS: Record<FeedName, Dimensions> = {
  can: horn([0.76, 0.76], [1.5]),
  ve4ma: horn([0.77, 0.77], [1.5], NAMED_RINGS.ve4ma),
  superVe4ma: horn([0.71, 0.71], [1.5], NAMED_RINGS.superVe4ma),
  chaparral: horn([0.76, 0.76], [1.5], { diameters: [1.18, 1.6, 2.02], depth: 0.2, setback: 0.4 }),
  w2imu: horn([0.71, 0.71, 1.31, 1.31], [1.2, 0.52, 1.37]),
  w2imuLarge: horn([0.71, 0.71, 1.78, 1.78], [1.2, 1.15, 3.7]),
  roundPatch: { kind: "patch", patchDiameter: 0.52, groundDiameter: 0.84, spacing: 0.024 },
  splashPlate: { kind: "dipole", groundDiameter: 1, spacing: 0.3 },
  helix3: helix(0.336, 0.224, 3.5, 0.96),
  helix6: helix(0.32, 0.14, 6, 0.8),
  septum: septum(),
  septumRing: septum({ diameters: [2], depth: 0.375, setback: 0.175 }),
};

/** Converts wavelengths at this frequency to metres. */
function scaledFor(designGHz: number): Resize {
  const wavelength = SPEED_OF_LIGHT / (designGHz * 1e9);
  return (length) => length * wavelength;
}

/** In metres, scaled for this frequency. */
export const namedDimensions = (name: FeedName, designGHz: number): Dimensions =>
  resized(NAMED_FEEDS[name], scaledFor(designGHz));

/** The rings of the named feeds that have one, in metres, scaled for this frequency. */
export function namedRings(designGHz: number): Choke[] {
  return Object.values(NAMED_RINGS).map((ring) => resizedChoke(ring, scaledFor(designGHz)));
}

/** A round waveguide has a single mode over little more than this ratio of frequencies. */
export const WIDEST_RATIO = 1.25;

/** Whether the band is narrow enough for a named feed. */
export const isNarrow = (frequencies: readonly number[]): boolean =>
  Math.max(...frequencies) <= WIDEST_RATIO * Math.min(...frequencies);
