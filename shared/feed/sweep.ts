import { badParameter } from "../errors.ts";
import { checkLimit, type Meter } from "../limits.ts";
import { linspace } from "../numeric/search.ts";
import { asList, type Parameters } from "../parameters/index.ts";

/** The frequencies of a feed that has no file to give them, in the order listed. */
export function listedFrequencies({ frequencyGHz, sweep }: Parameters, { tier }: Meter): number[] {
  if (frequencyGHz === undefined) {
    throw badParameter(
      "frequencyGHz",
      "A feed with no file needs frequencyGHz: one frequency, or a comma-separated list.",
    );
  }
  const listed = asList(frequencyGHz);
  const twice = listed
    .toSorted((a, b) => a - b)
    .find((each, n, sorted) => n > 0 && each < sorted[n - 1] * (1 + 1e-12));
  if (twice) {
    const fix = "Give each frequency once";
    throw badParameter("frequencyGHz", `frequencyGHz lists ${twice} twice. ${fix}.`);
  }
  if (sweep !== undefined && listed.length < 2) {
    throw badParameter(
      ["sweep", "frequencyGHz"],
      "sweep needs the two ends of the band in frequencyGHz, as in 2,12.",
    );
  }
  const count = Math.max(sweep ?? 0, listed.length);
  checkLimit("frequencies", tier, count, sweep ? "sweep" : "frequencyGHz");
  return listed;
}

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
