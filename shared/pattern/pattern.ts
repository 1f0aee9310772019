import type { TablePreview } from "../errors.ts";
import type { Message } from "../message.ts";
import type { Boresight } from "../parameters/reading.ts";
import type { Match } from "../station/match.ts";
import { radians } from "../units.ts";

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
 * One frequency of a sampled far field, on the half-cuts that the file has. A half-cut runs from θ
 * = 0 outward at one φ. Missing half-cuts are not yet filled in.
 */
export interface Grid {
  frequencyHz: number | null;
  /** `bare name` is a file name with a number but no unit, which was taken as GHz. */
  frequencyFrom: "file" | "name" | "bare name" | "parameter" | null;
  /** In radians, rising from exactly 0 to at most π. The steps need not be even. */
  theta: Float64Array;
  /**
   * In radians, rising within [0, 2π). The steps need not be even. A cut with both signs of θ gives
   * two values.
   */
  phi: Float64Array;
  /**
   * Re₁, Im₁, Re₂, Im₂ at 4·(i·phi.length + j), for theta[i] and phi[j]. Without phase, Re holds
   * the magnitude.
   */
  field: Float64Array;
  basis: Basis;
  hasPhase: boolean;
  /**
   * Every half-cut has data from the axis out to this angle. Beyond it, missing samples are zero.
   */
  covered: number;
  /**
   * The file's cut round the horizon, in the frame of `boresight` +x. It is used only to rotate the
   * pattern.
   */
  horizon?: Grid;
  /** The first lines of its file, to show beside a question about it. */
  preview?: TablePreview;
}

/**
 * A feed's sampled far field, as `readPattern` returns it. It is plain data, so `structuredClone`
 * can copy it.
 */
export interface Pattern {
  /**
   * Each file, its format, and a sentence on how its columns, angles and units were interpreted.
   */
  files: { name: string; format: string; readAs: string }[];
  /** One grid for each frequency, in file order. */
  grids: Grid[];
  /** The axis of the file that was rotated to +z. */
  boresight: Boresight;
  /** Warnings about how the files were read. Their codes are listed in `answers/warnings`. */
  warnings: (Message & { code: string })[];
  /** The places in file order, from 0, of the patterns that were left out for having no field. */
  emptyPlaces?: number[];
  /**
   * The feed's match, if a Touchstone file was given. If that was the only file, there are no
   * grids.
   */
  match?: Match | undefined;
}

/**
 * A pattern that reaches this θ counts as a whole sphere: less than 0.3 % of the sphere is left.
 */
export const NEARLY_WHOLE = radians(174);

/** The power of both components of the sample at `field[at]`. */
export const samplePower = (field: ArrayLike<number>, at: number): number =>
  field[at] * field[at] +
  field[at + 1] * field[at + 1] +
  field[at + 2] * field[at + 2] +
  field[at + 3] * field[at + 3];
