import type { Basis } from "../pattern/pattern.ts";
import type { Scanner } from "./text/scanner.ts";

/** Samples along θ at one φ, in the file's own degrees and order. */
export interface Cut {
  phi: number;
  /** Cuts that share this very array share the work of folding it. */
  theta: Float64Array;
  /** Re₁, Im₁, Re₂, Im₂ of theta[i], from i·stride on. */
  field: Float64Array;
  stride: number;
}

/** One frequency as a file has it. Here `thetaPhi` and `circular` may still have phase. */
export interface Block {
  frequencyHz: number | null;
  basis: Basis;
  hasPhase: boolean;
  cuts: Cut[];
  /** Whether its writer is known to turn θ̂ and φ̂ about where θ passes a pole. */
  flipsAtPoles?: boolean;
  /** Where its θ is from another pole than the file's z: the turn that gives the file's axes. */
  upright?: "+x" | "+y" | undefined;
}

/** What a reader makes of one file. */
export interface Contents {
  format: string;
  /** How its columns and units were taken, without a full stop. */
  readAs: string;
  blocks: Block[];
}

export interface Format {
  /** Judges by the scanner's `head` and `shape`, and takes nothing from it. */
  recognises: (scanner: Scanner) => boolean;
  read: (scanner: Scanner) => Contents;
}
