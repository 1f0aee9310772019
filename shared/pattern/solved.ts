import type { Mounting } from "./bor1.ts";
import type { SolvedField } from "./field.ts";

export type { SolvedField };

/**
 * The pattern of a feed that was solved. It holds at any scale. A round feed's is kept as two cuts
 * (`two-cuts.ts`), and any other's as the whole sphere (`whole-sphere.ts`).
 */
export interface Radiation {
  /** How many numbers it keeps. */
  size: number;
  fieldAt(frequencyHz: number, mounting: Mounting): SolvedField;
}
