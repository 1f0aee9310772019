import { sum } from "d3-array";
import { LIMITS } from "../../limits.ts";
import { COST } from "../costs.ts";
import { WHAT_TO_GIVE } from "../readers/other-files.ts";
import type { Source } from "../source.ts";
import type { Place } from "../text/lines.ts";
import { MAY_BE_TRUNCATED, TRUNCATED } from "../text/lines.ts";
import type { Scanner } from "../text/scanner.ts";
import {
  DELIMITERS,
  type Delimiter,
  filled,
  isData,
  isMeantAsData,
  isNumber,
  markOf,
  split,
  splitTitles,
} from "./cells.ts";
import { findTitles, joinTitles, namesAnAngle, withPairsTitled } from "./header.ts";
import { findMatrix, type Matrix } from "./matrix.ts";
import { meaningsOf } from "./titles.ts";

/** Where a table's rows are, and how they are written. */
export interface Layout {
  delimiter: Delimiter;
  /** The decimal mark. */
  mark: "." | ",";
  /** The lines above the titles. */
  preamble: string[];
  titles: string[] | null;
  /** The rows of titles as written, which may come again further down. */
  titleLines: string[];
  firstTitles: Line;
  /** Where the first row of data starts. */
  start: Place;
  width: number;
  /** The first rows of data, split into cells. */
  sample: string[][];
  matrix: Matrix | undefined;
}

export interface Line {
  place: Place;
  text: string;
}

export const RULED_LINE = /^[\s\-=_+|:,;*"]*$|^```/;
export const COMMENT = /^[\s"]*(#|%|!|\/\/)+/;

/** A table's titles must be within this many lines of its start. */
const FIRST_LINES = 300;

/** How many rows are kept, to judge the columns by and to show to the user. */
export const SAMPLE_ROWS = 8;

/**
 * A quoted cell may run over this many more lines. Beyond that, its quote is taken as a typing
 * error.
 */
const MOST_LINES_IN_CELL = 5;

/** The next line, or several where a quoted cell holds line breaks. */
export function takeLine(scanner: Scanner): Line {
  const { place } = scanner;
  let text = scanner.raw();
  const isOpen = (): boolean =>
    text.includes('"') && /(^|[,;\t])"[^"]*$/.test(text) && text.split('"').length % 2 === 0;
  for (let joined = 0; joined < MOST_LINES_IN_CELL && isOpen() && !scanner.ended; joined++) {
    text += ` ${scanner.raw()}`;
  }
  return { place, text };
}

/** The search for titles reads no more characters than this, once it has a few rows. */
const MOST_CHARACTERS = 2e5;

function nextLines(scanner: Scanner, most: number): Line[] {
  const lines: Line[] = [];
  let length = 0;
  while (
    lines.length < most &&
    (length < MOST_CHARACTERS || lines.length < SAMPLE_ROWS) &&
    scanner.more()
  ) {
    const line = takeLine(scanner);
    length += line.text.length;
    if (!RULED_LINE.test(line.text)) lines.push(line);
  }
  return lines;
}

/** The first separator in the list whose score is at least this share of the best is chosen. */
const NEARLY_BEST = 0.9;

/**
 * The separator that gives the most rows of numbers, and the fewest cells that are only partly a
 * number.
 */
function delimiterOf(lines: Line[]): Delimiter {
  const likelyRows = lines.filter(({ text }) => !COMMENT.test(text) && /\d\D+\d/.test(text));
  const scores = DELIMITERS.map((delimiter) =>
    sum(likelyRows.slice(-40), ({ text }) => {
      const cells = split(text.slice(0, 2000), delimiter, 40);
      const broken = cells.filter((cell) => /\d/.test(cell) && !isNumber(cell)).length;
      return isData(cells) ? 1 / (1 + broken) : 0;
    }),
  );
  return DELIMITERS[scores.findIndex((score) => score >= NEARLY_BEST * Math.max(...scores))];
}

/** Removes a comment mark from the start of a line, since titles are often written as a comment. */
export const withoutComment = (text: string): string =>
  text.replace(COMMENT, (mark) => (mark.includes('"') ? '"' : ""));

/** With spaces as separators, joins the words before a matrix's numbers into one corner cell. */
function withOneCorner(cells: string[], width: number): string[] {
  const words = cells.length - width + 1;
  const isCorner = words > 1 && !cells.slice(0, words).some(isNumber);
  return isCorner ? [cells.slice(0, words).join(" "), ...cells.slice(words)] : cells;
}

function cellsOf(source: Source, lines: Line[], delimiter: Delimiter): string[][] {
  const bare = lines.map(({ text }) => withoutComment(text));
  const rows = bare.map((text, i) => {
    const cells = split(text, delimiter, LIMITS.columns[source.reading.meter.tier] + 1);
    source.check("columns", cells.length);
    source.work(COST.headLine + COST.textCell * cells.length);
    // Numbers in a comment are not a row of data.
    return text !== lines[i].text && isData(cells) && isNumber(cells[0]) ? [] : cells;
  });
  if (delimiter !== " ") return rows;
  const width = rows.findLast((cells) => isData(cells) && isNumber(cells.at(-1) ?? ""))?.length;
  const usual = width ?? rows.findLast(isData)?.length ?? 0;
  return rows.map((cells, i) =>
    isData(cells) || cells.length === 0 ? withOneCorner(cells, usual) : splitTitles(bare[i], usual),
  );
}

/** A line is prose, and not a row, if it has more than this many cells for each number. */
const CELLS_PER_NUMBER = 5;

function isProse(cells: string[]): boolean {
  const figures = cells.filter((cell) => isNumber(cell) || !/\p{L}/u.test(cell));
  return filled(cells).length > CELLS_PER_NUMBER * figures.length;
}

const reachOf = (cells: string[] = []): number => cells.findLastIndex((cell) => cell !== "") + 1;

/** The rows down to the next heading or titles. */
function firstRows(rows: string[][], lines: Line[], past: number): string[][] {
  const isRow = (i: number): boolean => isMeantAsData(rows[i]) && !COMMENT.test(lines[i].text);
  const isHeading = (i: number): boolean => !COMMENT.test(lines[i].text) && !rows[i].some(isNumber);
  const places = rows.map((_, i) => i).slice(past);
  const end = places.find((i) => i > past + 1 && isHeading(i)) ?? rows.length;
  return places.filter((i) => i < end && isRow(i)).map((i) => rows[i]);
}

/**
 * The layout of the next table, if there is one. It uses the separator and the decimal mark of the
 * table `before`.
 */
export function findLayout(
  scanner: Scanner,
  before?: Layout,
  most = FIRST_LINES,
): Layout | undefined {
  const { source } = scanner;
  const lines = nextLines(scanner, most);
  const delimiter = before?.delimiter ?? delimiterOf(lines);
  const rows = cellsOf(source, lines, delimiter).map((cells, i, all) =>
    withPairsTitled(source, cells, all[i + 1]),
  );
  const found = findTitles(rows);
  if (!found) return undefined;
  const unit = before?.matrix?.frequencyUnit ?? source.reading.parameters.frequencyUnit;
  const matrix = findMatrix(rows, found.isClear ? found.past : rows.length, unit);
  const { first, past } = matrix ?? found;
  if (rows.slice(past, past + 3).every(isProse)) return undefined;
  const sample = firstRows(rows, lines, past);
  const titleRows = rows
    .slice(first, past)
    .filter((_, i) => i === 0 || !COMMENT.test(lines[first + i].text));
  const byTitles = titleRows.length > 0 && delimiter !== " ";
  const width = Math.max(...(byTitles ? titleRows : sample).map(reachOf), reachOf(sample[0]));
  const fitting = titleRows.filter(({ length }) => byTitles || length === width);
  source.work(COST.title * width);
  const isStray = (cells: string[]): boolean =>
    filled(cells).length === width && filled(cells).every(isNumber);
  const stray = lines.find((_, i) => i < first && isStray(rows[i]));
  if (stray) source.note({ kind: "numbers-above", line: stray.place.line, text: stray.text });
  const preamble = lines.slice(0, first).map(({ text }) => text.slice(0, 400));
  return {
    delimiter,
    mark: before?.mark ?? markOf(sample.flat(), delimiter),
    preamble: [...preamble, ...(matrix?.heading ?? [])],
    titles: matrix?.titles ?? (fitting.length > 0 ? joinTitles(fitting, width) : null),
    titleLines: lines.slice(first, past).map(({ text }) => text),
    firstTitles: lines[first],
    start: lines[past].place,
    width: matrix?.titles.length ?? width,
    sample: sample.slice(0, SAMPLE_ROWS),
    matrix,
  };
}

/** A pattern needs at least three angles, so a file with fewer rows has been cut short. */
const FEWEST_ROWS = 3;

/**
 * Whether the file ends before the table has enough rows for a pattern. A table that has its angles
 * in the column titles needs only one row.
 */
function endsEarly(scanner: Scanner, { matrix, titles, sample, start }: Layout): boolean {
  if (matrix || sample.length >= FEWEST_ROWS) return false;
  if (meaningsOf(titles ?? []).some(({ theta }) => theta !== undefined)) return false;
  scanner.rewind(start);
  return nextLines(scanner, FEWEST_ROWS).length < FEWEST_ROWS;
}

export function layoutOf(scanner: Scanner): Layout {
  const { source, head } = scanner;
  const layout = findLayout(scanner);
  if (layout && !endsEarly(scanner, layout)) return layout;
  const isTitles = (line: string): boolean =>
    DELIMITERS.some((delimiter) => namesAnAngle(split(line, delimiter, 40)));
  if (layout || head.split("\n").slice(-FEWEST_ROWS).some(isTitles)) {
    throw source.refusal(
      `has fewer than three rows of numbers, too few for a pattern. ${TRUNCATED}`,
    );
  }
  throw source.refusal(
    `is in no known format, and has no rows of numbers. ${MAY_BE_TRUNCATED} ${WHAT_TO_GIVE}`,
  );
}
