import { sum } from "d3-array";
import { LIMITS } from "../../limits.ts";
import { COST } from "../costs.ts";
import { WHAT_TO_GIVE } from "../readers/mistakes.ts";
import type { Source } from "../source.ts";
import type { Place } from "../text/lines.ts";
import type { Scanner } from "../text/scanner.ts";
import { MAY_BE_TRUNCATED, TRUNCATED } from "../text/scanner.ts";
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
  /** Of the first row. */
  start: Place;
  width: number;
  /** The first rows. */
  sample: string[][];
  matrix: Matrix | undefined;
}

export interface Line {
  place: Place;
  text: string;
}

export const RULE = /^[\s\-=_+|:,;*"]*$|^```/;
export const REMARK = /^[\s"]*(#|%|!|\/\/)+/;

const FIRST_LINES = 300;
export const SAMPLE_ROWS = 8;

/** The next line, or several where a quoted cell holds line breaks. */
export function takeLine(scanner: Scanner): Line {
  const { place } = scanner;
  let text = scanner.raw();
  const isOpen = (): boolean =>
    text.includes('"') && /(^|[,;\t])"[^"]*$/.test(text) && text.split('"').length % 2 === 0;
  for (let joined = 0; joined < 5 && isOpen() && !scanner.ended; joined++) {
    text += ` ${scanner.raw()}`;
  }
  return { place, text };
}

function nextLines(scanner: Scanner, most: number): Line[] {
  const lines: Line[] = [];
  let length = 0;
  while (lines.length < most && (length < 2e5 || lines.length < SAMPLE_ROWS) && scanner.more()) {
    const line = takeLine(scanner);
    length += line.text.length;
    if (!RULE.test(line.text)) lines.push(line);
  }
  return lines;
}

/** The one that makes most rows of numbers, and leaves fewest cells that are half number. */
function delimiterOf(lines: Line[]): Delimiter {
  const likelyRows = lines.filter(({ text }) => !REMARK.test(text) && /\d\D+\d/.test(text));
  const scores = DELIMITERS.map((delimiter) =>
    sum(likelyRows.slice(-40), ({ text }) => {
      const cells = split(text.slice(0, 2000), delimiter, 40);
      const broken = cells.filter((cell) => /\d/.test(cell) && !isNumber(cell)).length;
      return isData(cells) ? 1 / (1 + broken) : 0;
    }),
  );
  return DELIMITERS[scores.findIndex((score) => score >= 0.9 * Math.max(...scores))];
}

/** Titles may stand behind a remark's mark. */
export const withoutRemark = (text: string): string =>
  text.replace(REMARK, (mark) => (mark.includes('"') ? '"' : ""));

/** Between spaces, the words before a matrix's numbers are its corner. */
function withOneCorner(cells: string[], width: number): string[] {
  const words = cells.length - width + 1;
  const isCorner = words > 1 && !cells.slice(0, words).some(isNumber);
  return isCorner ? [cells.slice(0, words).join(" "), ...cells.slice(words)] : cells;
}

function cellsOf(source: Source, lines: Line[], delimiter: Delimiter): string[][] {
  const bare = lines.map(({ text }) => withoutRemark(text));
  const rows = bare.map((text, i) => {
    const cells = split(text, delimiter, LIMITS.columns[source.reading.meter.tier] + 1);
    source.check("columns", cells.length);
    source.work(COST.headLine + COST.textCell * cells.length);
    // Numbers behind a remark's mark are no row.
    return text !== lines[i].text && isData(cells) && isNumber(cells[0]) ? [] : cells;
  });
  if (delimiter !== " ") return rows;
  const width = rows.findLast((cells) => isData(cells) && isNumber(cells.at(-1) ?? ""))?.length;
  const usual = width ?? rows.findLast(isData)?.length ?? 0;
  return rows.map((cells, i) =>
    isData(cells) || cells.length === 0 ? withOneCorner(cells, usual) : splitTitles(bare[i], usual),
  );
}

function isProse(cells: string[]): boolean {
  const figures = cells.filter((cell) => isNumber(cell) || !/\p{L}/u.test(cell));
  return filled(cells).length > 5 * figures.length;
}

const reachOf = (cells: string[] = []): number => cells.findLastIndex((cell) => cell !== "") + 1;

/** The rows down to the next heading or titles. */
function firstRows(rows: string[][], lines: Line[], past: number): string[][] {
  const isRow = (i: number): boolean => isMeantAsData(rows[i]) && !REMARK.test(lines[i].text);
  const isHeading = (i: number): boolean => !REMARK.test(lines[i].text) && !rows[i].some(isNumber);
  const places = rows.map((_, i) => i).slice(past);
  const end = places.find((i) => i > past + 1 && isHeading(i)) ?? rows.length;
  return places.filter((i) => i < end && isRow(i)).map((i) => rows[i]);
}

/** The layout of the table that comes next, if one does. A `before` one lends its separators. */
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
    .filter((_, i) => i === 0 || !REMARK.test(lines[first + i].text));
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

/** A pattern needs three angles, so a file that ends sooner has lost its rows. */
const FEWEST_ROWS = 3;

/** Whether a table has too few rows, and nothing after them. Angles across the top need no more. */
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
