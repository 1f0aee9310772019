// A solver or an analyser that has no result at some frequency still writes its rows, with zeros, a
// constant such as −300 dB, or rounding noise in place of data.

import { max } from "d3-array";
import type { Range } from "../numeric/search.ts";
import { samplePower } from "../pattern/pattern.ts";
import type { Match } from "../station/match.ts";
import { brief } from "../units.ts";
import { COST } from "./costs.ts";
import { eachSample } from "./fold/components.ts";
import type { Block, Cut } from "./format.ts";
import type { Source } from "./source.ts";

/** A pattern whose magnitude varies by less than this ratio (0.1 dB) is constant: no feed's is. */
const CONSTANT_RATIO = 1.012;

/** A constant is a placeholder if it is below −90 dB, or 60 dB below the strongest frequency. */
const PLACEHOLDER_FIELD = 10 ** (-90 / 20);
const PLACEHOLDER_RATIO = 10 ** (-60 / 20);

/** A pattern 150 dB below the strongest frequency is rounding noise, whatever its shape. */
const NOISE_RATIO = 10 ** (-150 / 20);

/** The least and the greatest magnitude of the total field. */
export function magnitudeRange(cuts: readonly Cut[]): { least: number; most: number } {
  let least = Infinity;
  let most = 0;
  eachSample(cuts, (field, at) => {
    const power = samplePower(field, at);
    // `Math.hypot` is slow, and is needed only where the squares underflow or overflow.
    const magnitude =
      power > 0 && power < Infinity
        ? Math.sqrt(power)
        : Math.hypot(field[at], field[at + 1], field[at + 2], field[at + 3]);
    least = Math.min(least, magnitude);
    most = Math.max(most, magnitude);
  });
  return { least, most };
}

/** For each of the blocks, whether it has a placeholder in place of a field. */
export function findEmpty(parts: readonly { block: Block; source: Source }[]): boolean[] {
  // A block's first cut nearly always shows that it has a field, which saves reading all its
  // samples.
  const firstCuts = parts.map(({ block }) => magnitudeRange(block.cuts.slice(0, 1)));
  const strongest = max(firstCuts, ({ most }) => most) ?? 0;
  const placeholder = Math.max(PLACEHOLDER_FIELD, PLACEHOLDER_RATIO * strongest);
  const looksEmpty = ({ least, most }: { least: number; most: number }): boolean =>
    most <= NOISE_RATIO * strongest || (most <= CONSTANT_RATIO * least && most <= placeholder);
  return parts.map(({ block: { cuts }, source }, n) => {
    if (!looksEmpty(firstCuts[n])) return false;
    for (const { theta } of cuts) source.work(COST.fold * theta.length);
    return looksEmpty(magnitudeRange(cuts));
  });
}

/** No analyser resolves an S11 below −99 dB. A level below −80 dB never repeats exactly. */
const UNRESOLVED_S11 = 10 ** (-99 / 20);
const UNREPEATABLE_S11 = 10 ** (-80 / 20);

/** Between two values below −30 dB, a zero may be the true resonance of a simulated circuit. */
const RESONANT_S11 = 10 ** (-30 / 20);

function isPlaceholder(reflection: number, n: number, all: readonly number[]): boolean {
  const neighbours = [all[n - 1], all[n + 1]];
  if (neighbours.every((other) => other > UNREPEATABLE_S11 && other < RESONANT_S11)) return false;
  if (reflection < UNRESOLVED_S11) return true;
  return reflection <= UNREPEATABLE_S11 && neighbours.includes(reflection);
}

/** A sweep of |S11| without the rows that were not measured, which would be a perfect match. */
export function withoutPlaceholders(
  source: Source,
  frequenciesHz: number[],
  reflections: number[],
): Pick<Match, "frequenciesHz" | "reflections" | "gapsHz"> {
  const isMissing = reflections.map(isPlaceholder);
  const count = isMissing.filter(Boolean).length;
  if (count === 0) return { frequenciesHz, reflections };
  if (count === reflections.length) {
    const level = reflections[0] > 0 ? `${brief(20 * Math.log10(reflections[0]))} dB` : "zero";
    throw source.refusal(
      `has no measured S11: it has a placeholder (${level}) at every frequency, as an analyser ` +
        "writes for a parameter that it did not sweep. Measure the reflection at the feed's " +
        "port and save it as .s1p, or leave this file out.",
    );
  }
  const frequencyHz = frequenciesHz[isMissing.indexOf(true)];
  source.note({ kind: "unmeasured-match", count, frequencyHz });
  const gapsHz: Range[] = [];
  let gapStart = 0;
  isMissing.forEach((missing, n) => {
    if (!missing) return;
    if (!isMissing[n - 1]) gapStart = frequenciesHz[Math.max(n - 1, 0)];
    if (!isMissing[n + 1]) gapsHz.push([gapStart, frequenciesHz[n + 1] ?? frequenciesHz[n]]);
  });
  const isMeasured = (_: number, n: number): boolean => !isMissing[n];
  return {
    frequenciesHz: frequenciesHz.filter(isMeasured),
    reflections: reflections.filter(isMeasured),
    gapsHz,
  };
}
