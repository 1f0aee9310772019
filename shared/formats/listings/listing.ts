// A listing is a program's printout: tables with fixed titles, among other text. Each format
// describes which line starts a table and what its columns hold, and this file does the reading.

import type { Basis } from "../../pattern/pattern.ts";
import { radians } from "../../units.ts";
import type { Block, Contents, Format } from "../format.ts";
import { SampleStore } from "../sample-store.ts";
import type { Samples } from "../samples.ts";
import { EXPORT_AGAIN, MAY_BE_TRUNCATED } from "../text/lines.ts";
import type { Scanner } from "../text/scanner.ts";
import { type LevelUnit, toField } from "../units.ts";

type Row = Float64Array;

/** The description of one table in a listing. Columns are counted from 0. */
export interface Rows {
  frequencyHz: number | null;
  /** The direction of a row, in degrees. */
  theta(row: Row): number;
  phi(row: Row): number;
  basis: Basis;
  /** The columns of the levels of one or two components, and of their phases if there are any. */
  levels: number[];
  phases: number[];
  unit: LevelUnit["kind"];
  arePhasesRadians?: boolean;
  /** The polarisation, if the table has only one component. */
  label?: string;
  /** How many rows its heading announces. */
  count?: number;
  /** Other numbers of rows that agree with its heading. */
  otherCounts?: number[];
  readAs: string;
  /** Converts a finished block, where the header above these rows calls for that. */
  convert?(block: Block): Block;
}

/**
 * Is given each line of text, with its separators replaced by single spaces. Returns a table's
 * description if its rows start next.
 */
export type LineParser = (text: string) => Rows | undefined;

export interface Listing {
  format: string;
  recognises(scanner: Scanner): boolean;
  /** Creates a parser, which remembers what the earlier lines have stated. */
  createParser(scanner: Scanner): LineParser;
  /** True if the tables are slices of one pattern, and false if each is a whole pattern. */
  isSliced: boolean;
  /** What to tell the user if the file has no table. */
  advice: string;
  finish?(blocks: Block[], scanner: Scanner): Block[];
}

/** The most lines of text that may come between a table's titles and its rows. */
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
    throw scanner.refusal("a level in this row is impossible in its unit. Export the file again.");
  }
  const scale = rows.arePhasesRadians ? 1 / radians(1) : 1;
  const firstPhase = phases.length > 0 ? scale * row[phases[0]] : 0;
  const secondPhase = phases.length > 1 ? scale * row[phases[1]] : 0;
  samples.addPolar(rows.theta(row), rows.phi(row), first, firstPhase, second, secondPhase);
}

function readRows(scanner: Scanner, rows: Rows, store: SampleStore): void {
  const samples = store.samplesFor(rows.frequencyHz, rows.label ?? "");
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
  const parseLine = listing.createParser(scanner);
  const blocks: Block[] = [];
  let store = new SampleStore(scanner);
  let last: Rows | undefined;
  while (scanner.more()) {
    const text = scanner.text();
    const rows = parseLine(spaced(text));
    if (!rows && last && listing.isSliced && scanner.numbersIn(text) > 1) {
      throw scanner.refusal(`this row has no titles above it. ${EXPORT_AGAIN}`);
    }
    if (!rows) continue;
    if (listing.isSliced && last && last.readAs !== rows.readAs) {
      throw scanner.refusal("these titles differ from those above. Export one kind of table.");
    }
    last = rows;
    readRows(scanner, rows, store);
    if (listing.isSliced) continue;
    scanner.source.check("frequencies", blocks.push(...store.blocks(fieldOf(rows), true)));
    store = new SampleStore(scanner);
  }
  const { format, advice } = listing;
  if (!last)
    throw scanner.source.refusal(
      `is in the ${format} format, but has no far-field table. ${MAY_BE_TRUNCATED} ${advice}`,
    );
  blocks.push(...store.blocks(fieldOf(last), false));
  const finished = listing.finish?.(blocks, scanner) ?? blocks;
  const { readAs, convert } = last;
  return { format, readAs, blocks: convert ? finished.map(convert) : finished };
}

/**
 * Whether `columns` has one role for each number in a row, which means that the user wants it read
 * as a table.
 */
function isClaimed({ source, shape }: Scanner): boolean {
  return shape.at(-1) === String(source.reading.parameters.columns?.length);
}

export const formatOf = (listing: Listing): Format => ({
  recognises: (scanner) => listing.recognises(scanner) && !isClaimed(scanner),
  read: (scanner) => read(listing, scanner),
});
