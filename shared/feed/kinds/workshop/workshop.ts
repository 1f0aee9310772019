// What tuning a kind of feed and building it need to know. Lengths are in any one unit.
import type { DimensionName } from "../../../parameters/built.ts";

/** A piece of metal as it is cut, before it is rolled or wound. */
export type Blank =
  | { shape: "rectangle"; length: number; width: number }
  | { shape: "trapezoid"; bases: [number, number]; height: number }
  /** `hole` is a central hole: one diameter, or the two sides of a rectangle. */
  | { shape: "disc"; diameter: number; hole?: number[] }
  /** The part of a flat ring between two radii, over an angle in radians. */
  | { shape: "sector"; radii: [inner: number, outer: number]; angle: number }
  | { shape: "wire"; length: number; diameter: number };

export interface Part {
  name: string;
  count: number;
  blank: Blank;
}

/** Two lists of sizes whose first `count` entries must stay equal to each other. */
export interface Twins {
  names: [DimensionName, DimensionName];
  count: number;
}

export interface Workshop<Feed> {
  /** The gaps between separate pieces of metal, in an order that does not depend on the sizes. */
  gaps(feed: Feed): number[];
  twins?(feed: Feed, isCircular: boolean): Twins | null;
  /** The dimensions that set a resonance, which the pattern does not show. */
  resonant?: readonly DimensionName[];
  /** The cutting list. */
  parts(feed: Feed): Part[];
  /** What a builder needs and is not given, or null for a feed that is designed completely. */
  missing(isCircular: boolean): string | null;
  /** How to match a finished feed that has no probe. */
  trimming?: string;
}
