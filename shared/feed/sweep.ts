import { linspace } from "../numeric/search.ts";
import type { Parameters } from "../parameters/index.ts";

/** The frequencies to answer at, from the listed ones in rising order. */
export function sweptFrequencies(
  { sweep, sweepThrough }: Parameters,
  listed: readonly number[],
): number[] {
  if (!sweep) return [...listed];
  const first = listed[0];
  const last = listed[listed.length - 1];
  const even = linspace(first, last, sweep);
  if (sweepThrough !== "listed") return even;
  const step = (last - first) / (sweep - 1);
  const replaced = new Set(listed.map((frequency) => Math.round((frequency - first) / step)));
  return [...even.filter((_, n) => !replaced.has(n)), ...listed].sort((a, b) => a - b);
}
