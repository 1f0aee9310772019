// A listing is a program's printout: blocks of rows among other text, under titles that never
// change. A vendor's description says which line opens a block, and what its columns hold.

import type { Basis } from "../../pattern/pattern.ts";
import { radians } from "../../units.ts";
import type { Block, Contents, Format } from "../format.ts";
import { Gathering } from "../gathering.ts";
import type { Samples } from "../samples.ts";
import { EXPORT_AGAIN, MAY_BE_TRUNCATED, type Scanner } from "../text/scanner.ts";
import { type LevelUnit, toField } from "../units.ts";

type Row = Float64Array;

/** A block of rows. Columns count from 0. */
export interface Rows {
  frequencyHz: number | null;
  /** In degrees. */
  theta(row: Row): number;
  phi(row: Row): number;
  basis: Basis;
  /** The columns of one component or two, and of their phases if there are any. */
  levels: number[];
  phases: number[];
  unit: LevelUnit["kind"];
  arePhasesRadians?: boolean;
  /** Its polarisation, where a block has one component. */
  label?: string;
  /** How many rows its heading announces. */
  count?: number;
  /** Other numbers of rows that agree with its heading. */
  otherCounts?: number[];
  readAs: string;
  /** Converts a finished block, where the header above these rows calls for that. */
  convert?(block: Block): Block;
}

/** Sees each line of text, with single spaces for separators. Returns the rows that it opens. */
export type Watcher = (text: string) => Rows | undefined;

export interface Listing {
  format: string;
  recognises(scanner: Scanner): boolean;
  /** A new watcher, which remembers what the lines so far have said. */
  watch(scanner: Scanner): Watcher;
  /** Whether its blocks are parts of one pattern, as slices are; or else each is a whole grid. */
  isSliced: boolean;
  /** What to do where it has no rows. */
  advice: string;
  finish?(blocks: Block[], scanner: Scanner): Block[];
}

/** Between a block's titles and its rows. */
const MOST_SPARE_LINES = 2;

const spaced = (text: string): string =>
  text
    .slice(0, 400)
    .replace(/(?<!\d),|,(?!\d)|[\s";]/g, " ")
    .replace(/ +/g, " ");

function addRow(scanner: Scanner, rows: Rows, unit: LevelUnit, samples: Samples): void {
  const row = scanner.values;
  const { levels, phases } = rows;
  const first = toField(row[levels[0]], unit);
  const second = levels.length > 1 ? toField(row[levels[1]], unit) : 0;
  if (!Number.isFinite(first + second)) {
    throw scanner.refusal("a level here is impossible in its unit. Export the file again.");
  }
  const scale = rows.arePhasesRadians ? 1 / radians(1) : 1;
  const firstPhase = phases.length > 0 ? scale * row[phases[0]] : 0;
  const secondPhase = phases.length > 1 ? scale * row[phases[1]] : 0;
  samples.addPolar(rows.theta(row), rows.phi(row), first, firstPhase, second, secondPhase);
}

function readRows(scanner: Scanner, rows: Rows, gathering: Gathering): void {
  const samples = gathering.samplesFor(rows.frequencyHz, rows.label ?? "");
  const unit = { kind: rows.unit, scale: 1 };
  const fewest = Math.max(...rows.levels, ...rows.phases) + 1;
  for (let spare = 0; spare < MOST_SPARE_LINES && scanner.more(); spare++) {
    if (!scanner.startsWithNumber()) scanner.skip();
  }
  let width: number | undefined;
  let count = 0;
  do {
    const { place } = scanner;
    const numbers = scanner.numbersAmongWords();
    width ??= Math.max(numbers, fewest);
    if (numbers !== width) {
      scanner.rewind(place);
      throw scanner.unexpected(`a row of ${width} numbers`);
    }
    addRow(scanner, rows, unit, samples);
    count++;
  } while (scanner.moreRows() && scanner.startsWithNumber());
  if (rows.count === undefined || rows.otherCounts?.includes(count)) return;
  scanner.checkCount("rows", rows.count, count);
}

const fieldOf = ({ basis, phases }: Rows): Pick<Block, "basis" | "hasPhase"> => ({
  basis,
  hasPhase: phases.length > 0,
});

function read(listing: Listing, scanner: Scanner): Contents {
  const watcher = listing.watch(scanner);
  const blocks: Block[] = [];
  let gathering = new Gathering(scanner);
  let last: Rows | undefined;
  while (scanner.more()) {
    const text = scanner.text();
    const rows = watcher(spaced(text));
    if (!rows && last && listing.isSliced && scanner.numbersIn(text) > 1) {
      throw scanner.refusal(`this row stands under no titles of its own. ${EXPORT_AGAIN}`);
    }
    if (!rows) continue;
    if (listing.isSliced && last && last.readAs !== rows.readAs) {
      throw scanner.refusal("these titles differ from those above. Export one kind of table.");
    }
    last = rows;
    readRows(scanner, rows, gathering);
    if (listing.isSliced) continue;
    scanner.source.check("frequencies", blocks.push(...gathering.blocks(fieldOf(rows), true)));
    gathering = new Gathering(scanner);
  }
  const { format, advice } = listing;
  if (!last)
    throw scanner.source.refusal(
      `is in the ${format} format, but has no far-field table. ${MAY_BE_TRUNCATED} ${advice}`,
    );
  blocks.push(...gathering.blocks(fieldOf(last), false));
  const finished = listing.finish?.(blocks, scanner) ?? blocks;
  const { readAs, convert } = last;
  return { format, readAs, blocks: convert ? finished.map(convert) : finished };
}

/** Where `columns` fits its rows, the user has said that it is a table. */
function isClaimed({ source, shape }: Scanner): boolean {
  return shape.at(-1) === String(source.reading.parameters.columns?.length);
}

export const formatOf = (listing: Listing): Format => ({
  recognises: (scanner) => listing.recognises(scanner) && !isClaimed(scanner),
  read: (scanner) => read(listing, scanner),
});
