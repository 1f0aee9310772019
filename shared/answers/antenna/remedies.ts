// Settings that would suit a pattern better. The warnings name them, and the advice tries them.
import { type Feed, isSampled } from "../../feed/feed.ts";
import { usualCentre } from "../../pattern/beside.ts";
import type { Field } from "../../pattern/field.ts";
import { bestOnAxis, type PolarizationName, polarizationName } from "../../pattern/polarization.ts";
import { decibels, gigahertz } from "../../units.ts";
import { roundedMm } from "../output/format.ts";

/** The feed's own polarisation near its axis, and how much it gains there over the one in use. */
export function ownPolarization(feed: Feed): { name: PolarizationName; gainDb: number } | null {
  if (!isSampled(feed)) return null;
  const grids = feed.fields.filter(({ aim }) => !aim.offAxis).map(({ grid }) => grid);
  if (grids.length < feed.fields.length / 2) return null;
  const { polarization, gain } = bestOnAxis(grids, feed.polarization);
  return { name: polarizationName(polarization), gainDb: decibels(gain) };
}

/** The parameters that put these frequencies' phase centre on the dish's axis. */
export function centring(fields: readonly Field[]): { focusAtXMm: number; focusAtYMm: number } {
  const { x, y } = usualCentre(fields);
  const topGHz = gigahertz(fields[fields.length - 1].frequencyHz);
  // A move across the axis costs about ten times as much as one along it.
  const rounded = (length: number): number => roundedMm(length * 1e3, 5 * topGHz);
  return { focusAtXMm: rounded(x), focusAtYMm: rounded(y) };
}
