import type { Cut } from "./format.ts";
import type { Source } from "./source.ts";

/**
 * The cuts of a regular grid in which φ varies fastest and a row has `width` numbers. They are
 * views of `rows`, not copies.
 */
export function latticeCuts(
  source: Source,
  theta: Float64Array,
  phi: Float64Array,
  rows: Float64Array,
  width: number,
): Cut[] {
  source.spend("cuts", phi.length);
  const cuts: Cut[] = [];
  for (let j = 0; j < phi.length; j++) {
    cuts.push({ phi: phi[j], theta, field: rows.subarray(width * j), stride: width * phi.length });
  }
  return cuts;
}
