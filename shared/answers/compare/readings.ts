// Brings designs with different frequencies onto one list of frequencies. Only their results are
// interpolated, never their patterns. That is done in dB against log f, in which the ideal
// directivity is a straight line.
import { ascending, least } from "d3-array";
import type { LossesRow } from "../losses/schema.ts";

/** Frequencies within this share count as the same, such as 1420 and 1420.4 MHz: under 0.01 dB. */
const SAME_WITHIN = 1e-3;

/** Figures are not interpolated between two frequencies whose ratio is larger than this. */
export const WIDEST_STEP = 1.5;

/** One frequency step counts as finer than another if it is under this share of it. */
const FINER_BY = 0.8;

/**
 * A design at one frequency, given by the two result rows on either side of it. If the design was
 * calculated at that frequency, both are the same row.
 */
export interface Reading {
  below: LossesRow;
  above: LossesRow;
  /** How far the frequency is from `below` toward `above`, from 0 to 1. */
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

/** Null outside the design's band, and in a gap that is too wide to interpolate across. */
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

/** The larger of the steps from a row to its neighbours. */
function stepAround(rows: readonly LossesRow[], row: LossesRow): number {
  const n = rows.indexOf(row);
  const neighbours = rows.slice(Math.max(0, n - 1), n + 2);
  return Math.max(...neighbours.map(({ frequencyGHz }) => apart(frequencyGHz, row.frequencyGHz)));
}

/**
 * Whether this frequency can be skipped, because it needs a coarsely sampled design to be
 * interpolated, and all designs are known at that design's own frequencies on both sides. A real
 * feed ripples by tenths of a dB, so a design would otherwise seem to differ from a coarser copy of
 * itself.
 */
export function isNeedlessInterpolation(
  designs: readonly (readonly LossesRow[])[],
  readings: readonly (Reading | null)[],
): boolean {
  const exact = readings.flatMap((reading, n) =>
    reading && !isInterpolated(reading) ? { rows: designs[n], row: reading.below } : [],
  );
  return readings.some((reading) => {
    if (!reading || !isInterpolated(reading)) return false;
    const ends = [reading.below.frequencyGHz, reading.above.frequencyGHz];
    const isFiner = ({ rows, row }: (typeof exact)[number]): boolean =>
      stepAround(rows, row) < FINER_BY * apart(ends[0], ends[1]) &&
      ends.every((end) => readingAt(rows, end));
    return exact.every(isFiner);
  });
}

export function measured(reading: Reading | null, measure: Measure): number | null {
  if (!reading) return null;
  const low = measure(reading.below) ?? null;
  const high = measure(reading.above) ?? null;
  return low === null || high === null ? null : low + reading.share * (high - low);
}
