// Well-known feeds, in wavelengths. The proportions of VE4MA's and W2IMU's designs are from W1GHZ's
// Online Microwave Antenna Book.
import type { FeedName } from "../../parameters/feed-names.ts";
import { SPEED_OF_LIGHT } from "../../units.ts";
import type { Choke, Dimensions, Horn } from "./outline.ts";

const WALL = 0.01;

function horn(diameters: number[], lengths: number[], choke?: Choke): Horn {
  return { kind: "horn", diameters, lengths, wall: WALL, choke };
}

export const NAMED_FEEDS: Record<FeedName, Dimensions> = {
  can: horn([0.76, 0.76], [1.5]),
  ve4ma: horn([0.77, 0.77], [1.5], { diameters: [1.79], depth: 0.5, setback: 0.15 }),
  superVe4ma: horn([0.71, 0.71], [1.5], { diameters: [1.93], depth: 0.45, setback: 0.15 }),
  chaparral: horn([0.76, 0.76], [1.5], { diameters: [1.18, 1.6, 2.02], depth: 0.2, setback: 0.4 }),
  w2imu: horn([0.71, 0.71, 1.31, 1.31], [1.2, 0.52, 1.37]),
  w2imuLarge: horn([0.71, 0.71, 1.78, 1.78], [1.2, 1.15, 3.7]),
  roundPatch: { kind: "patch", patchDiameter: 0.52, groundDiameter: 0.84, spacing: 0.024 },
  splashPlate: { kind: "dipole", groundDiameter: 1, spacing: 0.3 },
};

/** The same feed, with each length as `resize` makes it. */
export function resized(feed: Dimensions, resize: (length: number) => number): Dimensions {
  if (feed.kind !== "horn") {
    const ground = { groundDiameter: resize(feed.groundDiameter), spacing: resize(feed.spacing) };
    if (feed.kind === "dipole") return { kind: "dipole", ...ground };
    return { kind: "patch", patchDiameter: resize(feed.patchDiameter), ...ground };
  }
  const choke = feed.choke && {
    diameters: feed.choke.diameters.map(resize),
    depth: resize(feed.choke.depth),
    setback: resize(feed.choke.setback),
  };
  return {
    kind: "horn",
    diameters: feed.diameters.map(resize),
    lengths: feed.lengths.map(resize),
    wall: resize(feed.wall),
    choke,
  };
}

/** In metres, cut for this frequency. */
export function namedDimensions(name: FeedName, designGHz: number): Dimensions {
  const wavelength = SPEED_OF_LIGHT / (designGHz * 1e9);
  return resized(NAMED_FEEDS[name], (length) => length * wavelength);
}

/** Whether a named feed may serve over this band: a can's single mode spans little more. */
export const isNarrow = (frequencies: readonly number[]): boolean =>
  Math.max(...frequencies) <= 1.25 * Math.min(...frequencies);
