import type { TablePreview } from "../errors.ts";
import type { Boresight } from "../parameters/reading.ts";
import type { Match } from "../station/match.ts";

export type { Boresight };

/**
 * What a grid's two components are. Fields with phase on fixed axes always become `ludwig3`.
 * - `ludwig3`: along x and y, by Ludwig's third definition.
 * - `copolar`: co- and cross-polar, for a polarisation that the file does not state.
 * - `planes`: the same, on cuts that the file calls E and H. Here φ = 0 is the E-plane,
 *   wherever that lies.
 * - `single`: one component, or the total, taken as co-polar. The second is zero because
 *   it is unknown.
 * - `thetaPhi`, `circular` (right hand first): magnitudes that cannot be turned into `ludwig3`
 *   for want of phase.
 */
export type Basis = "ludwig3" | "copolar" | "planes" | "single" | "thetaPhi" | "circular";

/**
 * One frequency of a sampled far field, folded onto the half-cuts that the file has. Nothing is
 * mirrored yet.
 */
export interface Grid {
  frequencyHz: number | null;
  /** `bare name` is a file name with a number but no unit, which was taken as GHz. */
  frequencyFrom: "file" | "name" | "bare name" | "parameter" | null;
  /** Radians, rising from exactly 0 to at most π, evenly or not. */
  theta: Float64Array;
  /** Radians, rising within [0, 2π), evenly or not. A cut with both signs of θ is two of these. */
  phi: Float64Array;
  /**
   * Re₁, Im₁, Re₂, Im₂ at 4·(i·phi.length + j), for theta[i] and phi[j]. Without phase, Re holds
   * the magnitude.
   */
  field: Float64Array;
  basis: Basis;
  hasPhase: boolean;
  /**
   * Every half-cut has data from the axis out to this angle. Past it, what the file lacks is zero.
   */
  covered: number;
  /** The file's cut round the horizon, as `boresight` +x sees it. Only turning has a use for it. */
  horizon?: Grid;
  /** The top of its file, to show beside a question about it. */
  preview?: TablePreview;
}

/**
 * A feed's sampled far field, as `readPattern` gives it. Plain data: it survives `structuredClone`.
 */
export interface Pattern {
  /** Each file, its format, and a sentence on how its columns, angles and units were taken. */
  files: { name: string; format: string; readAs: string }[];
  /** In file order. */
  grids: Grid[];
  /** The file's axis that was turned to +z. */
  boresight: Boresight;
  /** About how its files were read. Their codes are listed in `answers/warnings`. */
  warnings: { code: string; message: string }[];
  /** The places in file order, from 0, of the patterns that were left out for having no field. */
  emptyPlaces?: number[];
  /** From a Touchstone file among them. With no other file, there are no grids. */
  match?: Match | undefined;
}

/** The power of both components of the sample at `field[at]`. */
export const samplePower = (field: ArrayLike<number>, at: number): number =>
  field[at] * field[at] +
  field[at + 1] * field[at + 1] +
  field[at + 2] * field[at + 2] +
  field[at + 3] * field[at + 3];
