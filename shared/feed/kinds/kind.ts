// The interface that every kind of built feed implements. A feed radiates toward +z.

import type { Message } from "../../message.ts";
import type { Range } from "../../numeric/search.ts";
import type { DimensionName, DimensionParameters } from "../../parameters/built.ts";
import type { BuiltKind, FeedName } from "../../parameters/feed-names.ts";
import type { Parameters } from "../../parameters/index.ts";
import type { Polarization } from "../../pattern/field.ts";
import type { Dipole, Outline } from "../../solver/revolution/index.ts";
import type * as surface from "../../solver/surface/index.ts";

/** Converts a length, to another unit or another scale. */
export type Resize = (length: number) => number;

/** A feed seen along its axis: a disc, which may be 0 across, and any rectangle that juts out. */
export interface FrontOutline {
  diameter: number;
  rectangle?: { alongX: number; alongY: number };
}

/** 0 for linear polarisation, 1 for right-hand circular, and −1 for left-hand. */
export type Hand = Polarization["hand"];

export interface FeedSize {
  /** The outer diameter, or the longer side of a rectangle. */
  width: number;
  /** Along the axis. */
  length: number;
  /** Whether a plate or a ring faces the dish, and reflects the dish's echo back to it. */
  reflectsEcho: boolean;
  /** Left out where it is a circle of that width. */
  outline?: FrontOutline;
}

/** The wavelengths over which a feed works as it is meant to. */
export interface FeedBand {
  /** It works below this wavelength. */
  longest: number;
  /** It works down to this wavelength. */
  shortest: number;
  /** The greatest ratio of highest to lowest frequency over which it can be matched. */
  widestRatio: number;
}

/** A warning that depends only on the feed's dimensions and the wavelength. */
export interface Caution {
  code: "overmoded" | "off-resonance" | "not-axial-mode" | "shorted-source";
  holds(wavelength: number): boolean;
  say(wavelength: number): Message;
}

/** The part of a feed that is at its z = 0, in words. */
export interface Origin {
  /** A short label, such as "mouth". */
  part: string;
  /** For a sentence about the whole antenna, such as "can's mouth". */
  name: string;
  /** Where a point with a negative z lies, such as "inside". */
  behind: string;
}

/** A point of a cross-section: `x` is across the axis, and `z` along it. */
export interface DrawnPoint {
  x: number;
  z: number;
}

/** A wire or a rod, by its centre line. */
export interface DrawnWire {
  points: DrawnPoint[];
  /** 0 for a symbol, which is not to scale. */
  thickness: number;
  /** Written at its last point. */
  label?: string;
  /** Whether it is on the far side of the axis, for a viewer at −y. */
  isBehind?: boolean;
}

/** A diameter or a side, centred on the axis, and the z at which the feed has it. */
export interface SizeAcross {
  size: number;
  z: number;
  isDiameter: boolean;
}

/** One cross-section of a feed, with the sizes to mark on it. */
export interface FeedView {
  /** Only where a feed has several views. */
  name?: string;
  /** The sheet metal on both sides of the axis. With a wall, each line encloses solid metal. */
  metal: DrawnPoint[][];
  wall: number;
  wires: DrawnWire[];
  across: SizeAcross[];
  /** The feed's own lengths, end to end, as ranges of z. They are marked below it. */
  lengths: Range[];
  /**
   * The lengths of its attachments, such as the rings' setback and depth. They are marked above.
   */
  upperLengths: Range[];
}

/** Writes a length as the drawing gives it. */
export type WriteLength = (length: number) => string;

export interface FeedDrawing {
  /** The first is the section in the plane of x and z. */
  views: FeedView[];
  /** What a builder needs to know beyond the marked sizes, for a drawing in mm. */
  note(write: WriteLength): string;
}

/** A feed as the solver for bodies of revolution takes it. */
export interface RoundMetal {
  outline: Outline;
  sourceAt(wavenumber: number): Dipole;
}

/** A plain round tube that a choke ring could be added to. */
export interface BareCan {
  bore: number;
  wall: number;
  length: number;
}

/**
 * All that differs between kinds of feed. `Feed` holds one feed's dimensions as plain data. The
 * methods that also take a frequency need lengths in metres, and the others work in any unit.
 */
export interface FeedKind<Feed extends { kind: BuiltKind }> {
  /** Reads the dimensions, in mm, and refuses those that cannot be built. */
  parse(parameters: Parameters): Feed;
  /** The reverse of `parse`. */
  parameters(feed: Feed): DimensionParameters;
  resized(feed: Feed, resize: Resize): Feed;
  size(feed: Feed): FeedSize;
  band(feed: Feed): FeedBand;
  /** Refuses a frequency at which no wave leaves the feed. `name` is that of a named feed. */
  checkFrequency?(feed: Feed, lowestGHz: number, name: FeedName | null): void;
  /** True if its shape makes it circularly polarised. `surface` then gives the right-handed one. */
  isCircular?: true;
  /** Refuses a polarisation that this feed cannot have. */
  checkPolarization?(feed: Feed, polarization: Polarization): void;
  /** The parameter to blame when the solution shows that almost no power leaves the feed. */
  narrowestGap: DimensionName;
  cautions(feed: Feed): Caution[];
  origin(given: DimensionParameters): Origin;
  /** Says whether the match is calculated, and what the builder must do about it. */
  matchNote(given: DimensionParameters, hand: Hand): string;
  /** Only for a feed whose hand is set by its shape: how to build it for this hand. */
  handNote?(hand: Hand): string;
  drawing(feed: Feed, hand: Hand): FeedDrawing;
  /** Only for a round feed. Its pattern then comes from the round solver. */
  round?(feed: Feed): RoundMetal;
  /**
   * The feed for the surface solver, polarised along x. It gives the pattern of a feed that is not
   * round, and the match of a probe. `shapes` is passed in because it is loaded on demand.
   */
  surface?(feed: Feed, wavenumber: number, shapes: typeof surface): surface.Model;
  bareCan?(feed: Feed): BareCan | null;
}
