import { LIMITS } from "../../limits.ts";
import { WHAT_TO_GIVE } from "../readers/mistakes.ts";
import type { Source } from "../source.ts";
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
import { findTitles, joinTitles } from "./header.ts";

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
  for (let joined = 0; joined < 5 && isOpen() && !scanner.ended; joined++)
    text += ` ${scanner.raw()}`;
  return text;
}

function firstLines(scanner: Scanner): Line[] {
  const lines: Line[] = [];
  for (
    let length = 0;
    lines.length < 300 && (length < 2e5 || lines.length < 8) && scanner.more();
  ) {
    const line = { number: scanner.line, text: takeLine(scanner) };
    length += line.text.length;
    if (!RULE.test(line.text)) lines.push(line);
  }
  return lines;
}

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

/** Titles may stand behind a remark's mark; numbers that do are no row. */
function cellsOf(source: Source, lines: Line[], delimiter: Delimiter): string[][] {
  const bare = lines.map(({ text }) =>
    text.replace(REMARK, (mark) => (mark.includes('"') ? '"' : "")),
  );
  const rows = bare.map((text, i) => {
    const cells = split(text, delimiter, LIMITS.columns[source.reading.meter.tier] + 1);
    source.check("columns", cells.length);
    return text !== lines[i].text && isData(cells) ? [] : cells;
  });
  if (delimiter !== " ") return rows;
  const width = rows.findLast(isData)?.length ?? 0;
  return rows.map((cells, i) =>
    isData(cells) || cells.length === 0 ? cells : splitTitles(bare[i], width),
  );
}

const isProse = (cells: string[]): boolean =>
  filled(cells).length > 5 * cells.filter((cell) => isNumber(cell) || !/\p{L}/u.test(cell)).length;

const reachOf = (cells: string[] = []): number => cells.findLastIndex((cell) => cell !== "") + 1;

export function layoutOf(scanner: Scanner): Layout {
  const { source } = scanner;
  const lines = firstLines(scanner);
  const delimiter = delimiterOf(lines);
  const rows = cellsOf(source, lines, delimiter);
  const [first, past] = findTitles(rows) ?? [rows.length, rows.length];
  if (rows.slice(past, past + 3).every(isProse)) {
    throw source.refusal(`is in no known format, and has no rows of numbers. ${WHAT_TO_GIVE}`);
  }
  const sample = rows.slice(past).filter(isMeantAsData);
  const titleRows = rows
    .slice(first, past)
    .filter((_, i) => i === 0 || !REMARK.test(lines[first + i].text));
  const byTitles = titleRows.length > 0 && delimiter !== " ";
  const width = Math.max(...(byTitles ? titleRows : sample).map(reachOf), reachOf(sample[0]));
  const fitting = titleRows.filter(({ length }) => byTitles || length === width);
  const stray = lines.find((_, i) => i < first && rows[i].filter(isNumber).length === width);
  if (stray) {
    source.note({ kind: "numbers-above", line: stray.number, text: stray.text });
  }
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
