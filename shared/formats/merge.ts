import { group } from "d3-array";
import type { Grid } from "../pattern/pattern.ts";
import { brief } from "../units.ts";
import { wrap } from "./fold/angles.ts";
import type { Block } from "./format.ts";
import { atFrequency } from "./frequency.ts";
import { frequencyOfName, portOfName, stemOf } from "./names.ts";
import type { Source } from "./source.ts";

/** A block on its way to being a grid, alone or with the other planes of its frequency. */
export interface Part {
  source: Source;
  block: Block;
  frequencyFrom: Grid["frequencyFrom"];
  /** Its place among its file's blocks. */
  index: number;
}

/** A name can give the frequency of one pattern only. */
export function partsOf(blocks: Block[], source: Source): Part[] {
  const named = frequencyOfName(source.name, source.reading.parameters.frequencyUnit);
  return blocks.map((block, index) => {
    const byName = block.frequencyHz === null && blocks.length === 1;
    const frequencyHz = byName ? named.frequencyHz : block.frequencyHz;
    if (!byName && frequencyHz !== null && !(frequencyHz >= 1e5 && frequencyHz <= 1e13)) {
      throw source.refusal(
        `gives the frequency ${brief(frequencyHz)} Hz, outside 100 kHz to 10 THz. Check its unit.`,
      );
    }
    const frequencyFrom = byName ? named.frequencyFrom : frequencyHz === null ? null : "file";
    return { source, block: { ...block, frequencyHz }, frequencyFrom, index };
  });
}

const sizeOf = ({ block }: Part): number =>
  block.cuts.reduce((sum, { theta }) => sum + theta.length, 0);

/** The φ of each half-cut, to a tenth of a degree. */
function meridians({ block }: Part): Set<number> {
  const found = new Set<number>();
  for (const { phi, theta } of block.cuts) {
    const count = (start: number): number =>
      theta.filter((angle) => Math.abs(wrap(angle, start) - start - 90) < 89).length;
    for (const start of [0, 180])
      if (count(start) > 1) found.add(Math.round(10 * wrap(phi + start + 0.05, 0) - 0.5));
  }
  return found;
}

/** The first part that mostly repeats the directions of those before it. Sectors may share their edges. */
function firstRepeat(parts: Part[]): Part | undefined {
  if (parts.length < 2) return undefined;
  const taken = new Set<number>();
  return parts.find((part) => {
    const own = [...meridians(part)];
    const repeats =
      2 * own.filter((phi) => taken.has(phi)).length > Math.min(own.length, taken.size);
    for (const phi of own) taken.add(phi);
    return repeats;
  });
}

const groupBy = (parts: Part[], keyOf: (part: Part) => unknown): Part[][] => [
  ...group(parts, keyOf).values(),
];

/** Unlabelled parts are one pattern where they are different planes: all of them, or else those named alike. */
function groupUnlabelled(parts: Part[]): Part[][] {
  return groupBy(parts, ({ index }) => index).flatMap((all) => {
    if (!firstRepeat(all)) return [all];
    const alike = groupBy(all, ({ source }) => stemOf(source.name));
    return alike.flatMap((named) => (firstRepeat(named) ? named.map((part) => [part]) : [named]));
  });
}

/** A solver's file may hold a cut or two for plotting beside the whole pattern. */
function withoutExtras(parts: Part[]): Part[] {
  if (parts.length < 2 || parts.some(({ source }) => source !== parts[0].source)) return parts;
  const [largest, next] = parts.toSorted((a, b) => sizeOf(b) - sizeOf(a));
  const sweeps = parts.filter((part) => meridians(part).size > 0);
  const kept =
    sweeps.length > 0 && !firstRepeat(sweeps)
      ? sweeps
      : sizeOf(largest) > 2 * sizeOf(next)
        ? [largest]
        : parts;
  if (kept.length < parts.length) {
    largest.source.warn(
      "patterns-left-out",
      `holds ${parts.length} patterns${atFrequency(largest.block.frequencyHz)}, of which the ${parts.length - kept.length} with ` +
        "fewest directions went unused. If they belong to another excitation, export only the one you mean.",
    );
  }
  return kept;
}

function join(parts: Part[]): Part {
  const [first] = parts;
  const { frequencyHz, basis, hasPhase } = first.block;
  const repeat = firstRepeat(parts);
  if (repeat) {
    const whom = repeat.source === first.source ? "twice" : `as ${first.source.label} does`;
    throw repeat.source.refusal(
      `gives the same directions${atFrequency(frequencyHz)} ${whom}. Give one port and one polarisation at a time. ` +
        "If these are two planes, end the files' names in _e and _h; if two frequencies, put them in the names, as 2.4GHz.",
    );
  }
  const odd = parts.find(({ block }) => block.basis !== basis || block.hasPhase !== hasPhase);
  if (odd) {
    throw odd.source.refusal(
      `and ${first.source.label} are planes of one pattern, but differ in their components, in how they name their ` +
        "planes, or in having phase. Export both the same way.",
    );
  }
  return { ...first, block: { ...first.block, cuts: parts.flatMap(({ block }) => block.cuts) } };
}

function checkPorts(parts: Part[]): void {
  const marked = parts.map(({ source }) => source).filter(({ name }) => portOfName(name));
  const other = marked.find(({ name }) => portOfName(name) !== portOfName(marked[0].name));
  other?.warn(
    "mixed-ports",
    `and ${marked[0].label} are named for different ports, so the band may mix two feeds. Give one port's files at a time.`,
  );
}

/** One part for each frequency, in file order. */
export function merge(parts: Part[]): Part[] {
  checkPorts(parts);
  const place = new Map(parts.map((part, i) => [part, i]));
  const labelled = parts.filter(({ block }) => block.frequencyHz !== null);
  return [
    ...groupBy(labelled, ({ block }) => block.frequencyHz?.toPrecision(9)).map(withoutExtras),
    ...groupUnlabelled(parts.filter(({ block }) => block.frequencyHz === null)),
  ]
    .sort(([a], [b]) => Number(place.get(a)) - Number(place.get(b)))
    .map(join);
}
