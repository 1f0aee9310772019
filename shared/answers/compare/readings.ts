// Designs whose frequencies differ, on one list of frequencies. No pattern is interpolated: only
// a design's figures are, in dB against log f, in which the ideal directivity is a straight line.
import { ascending, least } from "d3-array";
import type { LossesRow } from "../schema.ts";

/** Frequencies as close as this are one, as 1420 and 1420.4 MHz are: it is under 0.01 dB. */
const SAME_WITHIN = 1e-3;

/** Across a larger ratio of two neighbouring frequencies, a design's figures are unknown. */
export const WIDEST_STEP = 1.5;

/** A design at one frequency: between two of its rows, or at one, which is then both. */
export interface Reading {
  below: LossesRow;
  above: LossesRow;
  /** How far it is from the first toward the second. */
  share: number;
}

/** One figure of a row. It should be in dB. */
export type Measure = (row: LossesRow) => number | null | undefined;

const apart = (a: number, b: number): number => Math.abs(Math.log(a / b));
const isSame = (a: number, b: number): boolean => apart(a, b) <= SAME_WITHIN;

export const isInterpolated = ({ below, above }: Reading): boolean => below !== above;

/** Every design's frequencies, rising. */
export function allFrequencies(designs: readonly (readonly LossesRow[])[]): number[] {
  const all: number[] = [];
  for (const rows of designs) {
    const own = rows.map(({ frequencyGHz }) => frequencyGHz);
    all.push(...own.filter((each) => !all.some((other) => isSame(each, other))));
  }
  return all.sort(ascending);
}

export function nearestReading(rows: readonly LossesRow[], frequencyGHz: number): Reading {
  const row = least(rows, (each) => apart(each.frequencyGHz, frequencyGHz)) ?? rows[0];
  return { below: row, above: row, share: 0 };
}

/** Null outside the design's band, and in a gap of it. */
export function readingAt(rows: readonly LossesRow[], frequencyGHz: number): Reading | null {
  const nearest = nearestReading(rows, frequencyGHz);
  if (isSame(nearest.below.frequencyGHz, frequencyGHz)) return nearest;
  const next = rows.findIndex((row) => row.frequencyGHz > frequencyGHz);
  if (next < 1) return null;
  const below = rows[next - 1];
  const above = rows[next];
  const step = apart(above.frequencyGHz, below.frequencyGHz);
  if (step > Math.log(WIDEST_STEP) + SAME_WITHIN) return null;
  return { below, above, share: apart(frequencyGHz, below.frequencyGHz) / step };
}

export function measured(reading: Reading | null, measure: Measure): number | null {
  if (!reading) return null;
  const low = measure(reading.below) ?? null;
  const high = measure(reading.above) ?? null;
  return low === null || high === null ? null : low + reading.share * (high - low);
}
