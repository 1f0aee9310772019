import type { Basis } from "../pattern/pattern.ts";
import type { Scanner } from "./text/scanner.ts";

/** The samples along θ at one φ, in degrees and in the file's own order. */
export interface Cut {
  phi: number;
  /** Cuts that share the same array object are planned only once. */
  theta: Float64Array;
  /** Re₁, Im₁, Re₂ and Im₂ at theta[i] start at the index i·stride. */
  field: Float64Array;
  stride: number;
}

/**
 * One frequency as the file gives it, before it is "folded": resampled onto a `Grid`, with θ from 0
 * to π. Unlike a grid, it may have phase with the bases `thetaPhi` and `circular`.
 */
export interface Block {
  frequencyHz: number | null;
  basis: Basis;
  hasPhase: boolean;
  cuts: Cut[];
  /** Whether the program that wrote it reverses Eθ and Eφ where θ passes through a pole. */
  flipsAtPoles?: boolean;
  /**
   * For an azimuth–elevation grid, whose pole is not the file's z: the boresight that rotates it to
   * the file's axes.
   */
  rotationToZ?: "+x" | "+y" | undefined;
}

/** The result of reading one file. */
export interface Contents {
  format: string;
  /** How its columns and units were interpreted, as a sentence without a full stop. */
  readAs: string;
  blocks: Block[];
}

export interface Format {
  /** Decides from the scanner's `head` and `shape`, without advancing the scanner. */
  recognises: (scanner: Scanner) => boolean;
  read: (scanner: Scanner) => Contents;
}
