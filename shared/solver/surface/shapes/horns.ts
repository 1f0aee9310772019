// Horns of thin sheet. Each list of sizes runs from the closed back to the mouth, and has one entry
// more than `lengths`.
import type { Model } from "../problem.ts";
import { type Horn, tubeModel } from "./tube.ts";
import { CIRCLE, SQUARE } from "./wall.ts";

export interface RoundHorn extends Horn {
  diameters: readonly number[];
}

export interface RectangularHorn extends Horn {
  /** The inside sizes along y, in the H-plane. */
  widths: readonly number[];
  /** The inside sizes along x, in the E-plane. */
  heights: readonly number[];
}

export const roundHornModel = (horn: RoundHorn): Model =>
  tubeModel(CIRCLE, horn.diameters, horn.diameters, horn);

export const rectangularHornModel = (horn: RectangularHorn): Model =>
  tubeModel(SQUARE, horn.heights, horn.widths, horn);
