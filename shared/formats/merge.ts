import { group, sum } from "d3-array";
import type { TablePreview } from "../errors.ts";
import { say } from "../message.ts";
import type { Grid } from "../pattern/pattern.ts";
import { brief } from "../units.ts";
import { COST } from "./costs.ts";
import { findEmpty } from "./empty.ts";
import { wrap } from "./fold/angles.ts";
import type { Block } from "./format.ts";
import { atFrequency } from "./frequency.ts";
import { frequencyOfName, ownName, portOfName, stemOf } from "./names.ts";
import type { Source } from "./source.ts";

/** One block of one file, to be merged with any other planes of the same frequency. */
export interface Part {
  source: Source;
  block: Block;
  frequencyFrom: Grid["frequencyFrom"];
  preview: TablePreview;
  /** The block's index within its file. */
  index: number;
  /** Whether it has zeros or a placeholder in place of a field. */
  isEmpty?: boolean;
  /** The cached result of `circlesOf`. */
  circles?: Set<string>;
}

/** A frequency outside this range is almost certainly in another unit than was assumed. */
const LOWEST_HZ = 1e5;
const HIGHEST_HZ = 1e13;

/** Makes a part of each block. A file's name gives the frequency only if the file has one block. */
export function partsOf(blocks: Block[], source: Source, preview: TablePreview): Part[] {
  return blocks.map((block, index) => {
    const { frequencyHz } = block;
    if (frequencyHz === null && blocks.length === 1) {
      const named = frequencyOfName(source.name, source.reading.parameters.frequencyUnit);
      const labelled = { ...block, frequencyHz: named.frequencyHz };
      return { source, block: labelled, frequencyFrom: named.frequencyFrom, preview, index };
    }
    if (frequencyHz !== null && !(frequencyHz >= LOWEST_HZ && frequencyHz <= HIGHEST_HZ)) {
      throw source.refusal(
        `gives the frequency ${brief(frequencyHz)} Hz, outside 100 kHz to 10 THz. Check its unit.`,
      );
    }
    return { source, block, frequencyFrom: frequencyHz === null ? null : "file", preview, index };
  });
}

const sampleCount = ({ block }: Part): number => sum(block.cuts, ({ theta }) => theta.length);

const tenths = (angle: number): number => Math.floor(10 * wrap(angle + 0.05, 0));

/** Degrees. A sample this close to a pole does not show which half of its cut was swept. */
const POLE_MARGIN = 1;

/**
 * Keys for the circles that a part samples: the φ of each half-cut to 0.1° or, if only φ is swept,
 * its θ.
 */
function circlesOf(part: Part): Set<string> {
  if (part.circles) return part.circles;
  const { cuts } = part.block;
  part.source.work(COST.fold * sampleCount(part));
  const circles = new Set<string>();
  for (const { phi, theta } of cuts) {
    for (const side of [0, 180]) {
      const onSide = theta.filter(
        (angle) => Math.abs(wrap(angle, side) - side - 90) < 90 - POLE_MARGIN,
      );
      if (onSide.length > 1) circles.add(`φ ${tenths(phi + side)}`);
    }
  }
  if (circles.size === 0) circles.add(`θ ${tenths(cuts[0].theta[0])}`);
  part.circles = circles;
  return circles;
}

/**
 * The first part that mostly repeats the directions of earlier parts. Sectors that only share an
 * edge do not count.
 */
function firstRepeat(parts: Part[]): Part | undefined {
  if (parts.length < 2) return undefined;
  const taken = new Set<string>();
  return parts.find((part) => {
    const own = [...circlesOf(part)];
    const shared = own.filter((circle) => taken.has(circle));
    const repeats = 2 * shared.length > Math.min(own.length, taken.size);
    for (const circle of own) taken.add(circle);
    return repeats;
  });
}

const groupBy = (parts: Part[], keyOf: (part: Part) => unknown): Part[][] => [
  ...group(parts, keyOf).values(),
];

/**
 * Groups parts that have no frequency into patterns. Different planes form one pattern: all the
 * parts if possible, or else those with similar file names.
 */
function groupUnlabelled(parts: Part[]): Part[][] {
  return groupBy(parts, ({ index }) => index).flatMap((all) => {
    if (!firstRepeat(all)) return [all];
    const alike = groupBy(all, ({ source }) => stemOf(source.name));
    return alike.flatMap((named) => (firstRepeat(named) ? named.map((part) => [part]) : [named]));
  });
}

/** A pattern is the main one if it has over this many times as many samples as any other. */
const MAIN_PATTERN_RATIO = 2;

/**
 * Keeps only the main pattern, if a solver's file also has a few cuts for plotting at the same
 * frequency.
 */
function withoutExtras(parts: Part[]): Part[] {
  const [{ source }] = parts;
  if (parts.some((part) => part.source !== source) || !firstRepeat(parts)) return parts;
  const [largest, next] = parts.toSorted((a, b) => sampleCount(b) - sampleCount(a));
  if (sampleCount(largest) <= MAIN_PATTERN_RATIO * sampleCount(next)) return parts;
  const { frequencyHz } = largest.block;
  const count = parts.length;
  source.note({ kind: "extra-patterns", count, unused: count - 1, frequencyHz });
  return [largest];
}

function join(all: Part[]): Part {
  const parts = all.filter(({ isEmpty }) => !isEmpty);
  if (parts.length === 0) return all[0];
  const [first] = parts;
  if (parts.length === 1) return first;
  const { frequencyHz, basis, hasPhase, rotationToZ } = first.block;
  const repeat = firstRepeat(parts);
  if (repeat) {
    const isOneFile = repeat.source === first.source;
    const whom = isOneFile ? "twice" : `as ${first.source.label} does`;
    throw repeat.source.refusal(
      say`gives the same directions${atFrequency(frequencyHz)} ${whom}. Give one port and one
        polarisation at a time. If these are two planes, end the file names in _e and _h. If they
        are two frequencies, put those in the file names, such as 2.4GHz.`,
      isOneFile ? {} : { rivals: [first.source.name, repeat.source.name] },
    );
  }
  const odd = parts.find(
    ({ block }) =>
      block.basis !== basis || block.hasPhase !== hasPhase || block.rotationToZ !== rotationToZ,
  );
  if (odd) {
    throw odd.source.refusal(
      `and ${first.source.label} are planes of one pattern, but differ in their components, in ` +
        "how they name their planes, or in having phase. Export both the same way.",
    );
  }
  return { ...first, block: { ...first.block, cuts: parts.flatMap(({ block }) => block.cuts) } };
}

function checkPorts(parts: Part[]): void {
  const marked = parts.map(({ source }) => source).filter(({ name }) => portOfName(name));
  const other = marked.find(({ name }) => portOfName(name) !== portOfName(marked[0].name));
  other?.note({ kind: "mixed-ports", otherFile: marked[0].name });
}

const byFrequency = (parts: Part[]): Part[][] =>
  groupBy(
    parts.filter(({ block }) => block.frequencyHz !== null),
    ({ block }) => block.frequencyHz?.toPrecision(9),
  );

/**
 * Discards a frequency that came from a folder's name if the folder holds several whole patterns.
 * The name then describes the feed.
 */
function ignoreSharedFolders(parts: Part[]): void {
  const isByFolder = ({ source, frequencyFrom }: Part): boolean =>
    frequencyFrom !== "file" && frequencyOfName(ownName(source.name), "Hz").frequencyHz === null;
  for (const alike of byFrequency(parts)) {
    if (alike.length < 2 || !alike.every(isByFolder) || !firstRepeat(alike)) continue;
    for (const part of alike) {
      part.block.frequencyHz = null;
      part.frequencyFrom = null;
    }
  }
}

/** Marks the parts that have no field, and refuses the files if no other part is left. */
function markEmpty(parts: Part[]): void {
  const areEmpty = findEmpty(parts);
  const empty = parts.filter((_, n) => areEmpty[n]);
  if (empty.length === 0) return;
  const [{ source, block, index }] = empty;
  if (empty.length === parts.length) {
    throw source.refusal(
      `has no field${atFrequency(block.frequencyHz)}: it is zero everywhere, or has one ` +
        "placeholder level throughout. Check the excitation, and export the pattern again.",
    );
  }
  for (const part of empty) part.isEmpty = true;
  const { frequencyHz } = block;
  source.note({ kind: "empty-frequency", frequencyHz, index, others: empty.length - 1 });
}

/** One part for each frequency, in file order. A frequency with no field is marked `isEmpty`. */
export function merge(parts: Part[]): Part[] {
  markEmpty(parts);
  checkPorts(parts);
  ignoreSharedFolders(parts);
  const place = new Map(parts.map((part, i) => [part, i]));
  const unlabelled = parts.filter(({ block }) => block.frequencyHz === null);
  return [...byFrequency(parts).map(withoutExtras), ...groupUnlabelled(unlabelled)]
    .sort(([a], [b]) => Number(place.get(a)) - Number(place.get(b)))
    .map(join);
}
