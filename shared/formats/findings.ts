import type { Vector } from "../pattern/turn/vector.ts";

/**
 * Something that a reader noticed in a file that it could still read. `answers/warnings/reading.ts`
 * turns it into a warning.
 */
export type Fact =
  | { kind: "repeats-differ"; repeat: Repeat }
  | { kind: "empty-frequency"; frequencyHz: number | null; index: number; others: number }
  | { kind: "unmeasured-match"; count: number; frequencyHz: number }
  | { kind: "axis-differs" }
  | { kind: "near-field" }
  | { kind: "own-axes"; zAxis: Vector; xAxis: Vector }
  | { kind: "mixed-ports"; otherFile: string }
  | { kind: "elevation-or-theta"; column: string; takenAs: "elevation" | "theta" }
  | { kind: "phase-unit"; column: string; stated: "deg" | "rad"; least: number; most: number }
  | { kind: "formulas-uncalculated"; sheet: string }
  | { kind: "horizon-unused" }
  | { kind: "cone-unused"; thetaDeg: number }
  | { kind: "extra-patterns"; count: number; unused: number; frequencyHz: number | null }
  | { kind: "other-quantity"; heading: string }
  | { kind: "companion-files"; names: string[] }
  | { kind: "hidden-sheets"; names: string[] }
  | { kind: "short-sheet"; sheet: string }
  | { kind: "footer"; line: number; text: string }
  | { kind: "numbers-above"; line: number; text: string }
  | { kind: "no-level"; line: number }
  | { kind: "one-polarization"; thetaDeg: number; phiDeg: number };

export type Finding = Fact & { file: string };

/** A direction that a file gives more than once. */
export interface Repeat {
  thetaDeg: number;
  phiDeg: number;
  frequencyHz: number | null;
  /** The difference between its values, as a share of the peak field. */
  difference: number;
}
