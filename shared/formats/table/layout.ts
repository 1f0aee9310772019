import { LIMITS } from "../../limits.ts";
import { WHAT_TO_GIVE } from "../readers/mistakes.ts";
import type { Scanner } from "../text/scanner.ts";
import { DELIMITERS, type Delimiter, isNumber, markOf, split, splitTitles } from "./cells.ts";
import { meaningOf, meaningsOf } from "./titles.ts";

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
  firstLine: number;
  width: number;
  /** The first rows. */
  sample: string[][];
}

interface Line {
  number: number;
  text: string;
}

export const RULE = /^[\s\-=_+|:,;*"]*$|^```/;
export const REMARK = /^[\s"]*(#|%|!|\/\/)+/;

/** The next line, or several where a quoted cell holds line breaks. */
export function takeLine(scanner: Scanner): string {
  let text = scanner.raw();
  const isOpen = (): boolean =>
    text.includes('"') && /(^|[,;\t])"[^"]*$/.test(text) && text.split('"').length % 2 === 0;
  for (let joined = 0; joined < 5 && isOpen() && !scanner.ended; joined++) text += ` ${scanner.raw()}`;
  return text;
}

function firstLines(scanner: Scanner): Line[] {
  const lines: Line[] = [];
  for (let length = 0; lines.length < 300 && (length < 2e5 || lines.length < 8) && scanner.more(); ) {
    const line = { number: scanner.line, text: takeLine(scanner) };
    length += line.text.length;
    if (!RULE.test(line.text)) lines.push(line);
  }
  return lines;
}

const countNumbers = (cells: string[] = []): number => cells.filter(isNumber).length;
const isData = (cells: string[] | undefined): boolean => countNumbers(cells) > 1;
/** Also with numbers that are badly written: such a row must be refused, not taken for a title. */
const isMeantAsData = (cells: string[]): boolean =>
  cells.filter((cell) => isNumber(cell) || /^[-+(]?\d[\d.,]*[-)]?$/.test(cell)).length > 1;
const filled = (cells: string[]): string[] => cells.filter((cell) => cell !== "");

/** The one that makes most rows of numbers, and leaves fewest cells that are half number. */
function delimiterOf(lines: Line[]): Delimiter {
  const scores = DELIMITERS.map((delimiter) =>
    lines.slice(-40).reduce((sum, { text }) => {
      const cells = split(text, delimiter, 40);
      const broken = cells.filter((cell) => /\d/.test(cell) && !isNumber(cell)).length;
      return sum + (isData(cells) ? 1 / (1 + broken) : 0);
    }, 0),
  );
  return DELIMITERS[scores.findIndex((score) => score >= 0.9 * Math.max(...scores))];
}

/** The rows of titles, as [first, past the last]. There are none where the two are equal. */
function findTitles(rows: string[][]): [number, number] | undefined {
  const isFigure = (cell: string): boolean => isNumber(cell) && /[\d.]$/.test(cell);
  const isClear = (cells: string[]): boolean =>
    filled(cells).length > 1 &&
    !cells.some(isFigure) &&
    meaningsOf(cells.slice(0, 40)).some(({ kind }) => kind === "angle");
  const clear = rows.findIndex((cells, i) => isClear(cells) && rows.slice(i + 1, i + 4).some(isMeantAsData));
  // Titles may hold numbers too; what marks them is text above a number.
  const data = rows.findIndex((cells, i) => {
    const next = rows[i + 1] ?? [];
    return (
      isMeantAsData(cells) &&
      isMeantAsData(next) &&
      !cells.some((cell, j) => /\p{L}/u.test(cell) && !isNumber(cell) && isNumber(next[j] ?? ""))
    );
  });
  if (
    clear >= 0 &&
    !(data >= 0 && data < clear && rows[data].length === rows[clear].length && isNumber(rows[data][0]))
  ) {
    const past = rows.findIndex((cells, i) => i > clear && (cells.some(isFigure) || isMeantAsData(cells)));
    const above = rows[clear - 1] ?? [];
    return [
      above.slice(1).some(isGroup) && (above[0] === "" || above.filter(isGroup).length > 1) ? clear - 1 : clear,
      past,
    ];
  }
  if (data < 0) return undefined;
  const isTitles = (i: number): boolean =>
    i >= 0 && 2 * filled(rows[i]).length > rows[data].length && rows[i].length <= rows[data].length + 1;
  return [isTitles(data - 1) ? data - 1 : data, data];
}

/** A title that stands over several columns. */
function isGroup(cell: string): boolean {
  const { kind, plane, frequencyHz, component } = meaningOf(cell);
  return kind === "level" && (plane ?? frequencyHz ?? component) !== undefined;
}

function joinTitles(rows: string[][], width: number): string[] {
  const spread = rows.map((cells, i) => {
    let group = "";
    return Array.from({ length: width }, (_, j) => {
      const cell = cells[j] ?? "";
      if (cell !== "") group = i + 1 < rows.length && isGroup(cell) ? cell : "";
      return cell || (rows[i + 1]?.[j] ? group : "");
    });
  });
  return spread[0].map((_, j) => filled(spread.map((cells) => cells[j])).join(" "));
}

export function layoutOf(scanner: Scanner): Layout {
  const { source } = scanner;
  const lines = firstLines(scanner);
  const delimiter = delimiterOf(lines);
  let rows = lines.map(({ text }) => {
    const cells = split(
      text.replace(REMARK, (mark) => (mark.includes('"') ? '"' : "")),
      delimiter,
      LIMITS.columns[source.reading.tier] + 1,
    );
    source.check("columns", cells.length);
    return REMARK.test(text) && isData(cells) ? [] : cells;
  });
  if (delimiter === " ") {
    const width = rows.findLast(isData)?.length ?? 0;
    rows = rows.map((cells, i) =>
      isData(cells) || cells.length === 0 ? cells : splitTitles(lines[i].text.replace(REMARK, ""), width),
    );
  }
  const [first, past] = findTitles(rows) ?? [];
  const isProse = (cells: string[]): boolean =>
    filled(cells).length > 5 * cells.filter((cell) => isNumber(cell) || !/\p{L}/u.test(cell)).length;
  if (first === undefined || past === undefined || rows.slice(past, past + 3).every(isProse)) {
    throw source.refusal(`is in no known format, and has no rows of numbers. ${WHAT_TO_GIVE}`);
  }
  const sample = rows.slice(past).filter(isMeantAsData);
  const titleRows = rows.slice(first, past).filter((_, i) => i === 0 || !REMARK.test(lines[first + i].text));
  const reach = (cells: string[]): number => cells.findLastIndex((cell) => cell !== "") + 1;
  const width = Math.max(
    ...(titleRows.length > 0 && delimiter !== " " ? titleRows : sample).map(reach),
    reach(sample[0] ?? []),
  );
  const fitting = titleRows.filter(({ length }) => delimiter !== " " || length === width);
  return {
    delimiter,
    mark: markOf(sample.flat(), delimiter),
    preamble: lines.slice(0, first).map(({ text }) => text.slice(0, 400)),
    titles: fitting.length > 0 ? joinTitles(fitting, width) : null,
    titleLines: lines.slice(first, past).map(({ text }) => text),
    firstLine: lines[past].number,
    width,
    sample: sample.slice(0, 8),
  };
}
