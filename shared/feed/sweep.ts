import { badParameter } from "../errors.ts";
import { checkLimit, type Meter } from "../limits.ts";
import { say } from "../message.ts";
import { linspace } from "../numeric/search.ts";
import { asList, type Parameters } from "../parameters/index.ts";
import { nameOf, valueFor } from "../parameters/mention.ts";

/** The frequencies of a feed that has no file to give them, in the order listed. */
export function listedFrequencies({ frequencyGHz, sweep }: Parameters, { tier }: Meter): number[] {
  if (frequencyGHz === undefined) {
    throw badParameter(
      "frequencyGHz",
      say`A feed with no file needs ${nameOf("frequencyGHz")}. Give one frequency or several.`,
    );
  }
  const listed = asList(frequencyGHz);
  const twice = listed
    .toSorted((a, b) => a - b)
    .find((each, n, sorted) => n > 0 && each < sorted[n - 1] * (1 + 1e-12));
  if (twice) {
    const fix = "Give each frequency once";
    throw badParameter(
      "frequencyGHz",
      say`${nameOf("frequencyGHz")} lists ${twice} twice. ${fix}.`,
    );
  }
  if (sweep !== undefined && listed.length < 2) {
    throw badParameter(
      ["sweep", "frequencyGHz"],
      say`${nameOf("sweep")} needs the two ends of the band in ${nameOf("frequencyGHz")}, as in
        ${valueFor("frequencyGHz", [2, 12])}.`,
    );
  }
  const count = Math.max(sweep ?? 0, listed.length);
  checkLimit("frequencies", tier, count, nameOf(sweep ? "sweep" : "frequencyGHz"));
  return listed;
}

/** The frequencies to calculate, from the listed ones in rising order. */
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
