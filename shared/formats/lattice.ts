import type { Cut } from "./format.ts";
import type { Source } from "./source.ts";

/** The cuts of a regular grid whose rows of `width` numbers run through φ first, uncopied. */
export function latticeCuts(
  source: Source,
  theta: Float64Array,
  phi: Float64Array,
  rows: Float64Array,
  width: number,
): Cut[] {
  source.spend("cuts", phi.length);
  return Array.from(phi, (angle, j) => ({
    phi: angle,
    theta,
    field: rows.subarray(width * j),
    stride: width * phi.length,
  }));
}
