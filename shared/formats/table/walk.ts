import { quote } from "../../errors.ts";
import { COST } from "../costs.ts";
import { frequencyIn } from "../frequency.ts";
import { TRUNCATED } from "../text/lines.ts";
import type { Scanner } from "../text/scanner.ts";
import { filled, isNumber, split, splitTitles } from "./cells.ts";
import { namesAnAngle } from "./header.ts";
import { type Heading, headingOf } from "./heading.ts";
import {
  COMMENT,
  findLayout,
  type Layout,
  type Line,
  RULED_LINE,
  SAMPLE_ROWS,
  takeLine,
  withoutComment,
} from "./layout.ts";
import { Row } from "./row.ts";
import { meaningOf } from "./titles.ts";

/** Text between two blocks of rows. */
export interface Break {
  heading: Heading;
  /** Its first line that is neither repeated titles nor a comment without meaning. */
  first: Line | undefined;
}

export interface Visitor {
  /** Returns false to stop. */
  row(row: Row): boolean;
  heading(between: Break): void;
}

/**
 * What ended a table's rows: new titles, or text with no rows after it. Neither is set at the end
 * of the file.
 */
export interface Ending {
  next?: Layout;
  footer?: Line | undefined;
}

/** Rows are counted as work this many at a time. */
const BATCH = 1024;

/** At most this many lines of text between rows are kept. A real heading is far shorter. */
const MOST_LINES = 1000;

const isIgnorable = ({ text }: Line): boolean =>
  COMMENT.test(text) && Object.keys(headingOf([text])).length === 0;

const isWord = (cell: string): boolean => /\p{L}/u.test(cell) && !isNumber(cell);

/**
 * Whether a line is text and not a row. A heading may have numbers, as in "freq : 3000 MHz", and a
 * row may have a bad cell.
 */
function isText({ text }: Line, cells: string[], row: Row, followsText: boolean): boolean {
  if (COMMENT.test(text) || !cells.some(isNumber)) return true;
  const [lead, second] = filled(cells);
  if (second === undefined && frequencyIn(lead) !== null) return true;
  const misplaced = cells.find((cell, j) => isWord(cell) && row.isNumeric[j]);
  if (misplaced === undefined && !(isWord(lead) && cells.length !== row.isNumeric.length)) {
    return false;
  }
  const word = misplaced ?? lead;
  if (word === lead && (followsText || /[:=]/.test(text))) return true;
  const kind = meaningOf(word.split(/[\\/([]/)[0]).kind;
  const namesSide = kind === "angle" || kind === "phi" || kind === "frequency";
  return namesSide || (word === lead && Object.keys(headingOf([text])).length > 0);
}

function checkWidth(scanner: Scanner, line: Line, cells: string[], row: Row): void {
  const width = row.isNumeric.length;
  const isLast = cells.length < width && !scanner.more();
  const isLong = cells.slice(width).some((cell) => cell !== "");
  const isShort = cells.length < row.fewestCells && (isLast || row.fewestCells === width);
  if (!isLong && !isShort) return;
  const advice = isLast ? TRUNCATED : "Check its separators and decimal marks.";
  const problem = `${quote(line.text.trim())} does not have the table's ${width} columns.`;
  throw scanner.source.refusalAt(line.place.line, `${problem} ${advice}`);
}

/** Whether text between rows may begin a table with titles of its own. */
function mayHoldTitles(lines: Line[], { delimiter, width, matrix }: Layout): boolean {
  const cellsOf = (text: string): string[] =>
    delimiter === " " ? splitTitles(text, width) : split(text, delimiter, 40);
  return (
    matrix !== undefined || lines.some(({ text }) => namesAnAngle(cellsOf(withoutComment(text))))
  );
}

/**
 * Interprets the text between two rows as a heading, as new titles or as a footer. The scanner is
 * at the row after it.
 */
function crossBreak(
  scanner: Scanner,
  layout: Layout,
  lines: Line[],
  cellsAfter: string[],
): Break | Ending {
  const { place } = scanner;
  scanner.source.work(COST.title * lines.length);
  const own = lines.filter(({ text }) => !layout.titleLines.includes(text));
  let texts = own.map(({ text }) => text);
  // Some range software prints totals and other figures after its matrices.
  const isOther = layout.matrix && filled(cellsAfter).length !== filled(layout.sample[0]).length;
  if (own.length > 0 && mayHoldTitles(own, layout)) {
    scanner.rewind(lines[0].place);
    const next = findLayout(scanner, layout, lines.length + SAMPLE_ROWS);
    const isTitled = next?.titles && next.start.at === place.at && (next.matrix || !layout.matrix);
    if (isTitled && next.titles?.join() !== layout.titles?.join()) return { next };
    if (isTitled) texts = next.preamble;
    else if (isOther) return { footer: own[0] };
    scanner.rewind(place);
  }
  const first = own.find((line) => texts.includes(line.text.slice(0, 400)) && !isIgnorable(line));
  return { heading: headingOf(texts), first };
}

/** Visits the rows under one set of titles, and the headings among them. */
export function walk(scanner: Scanner, layout: Layout, visitor: Visitor): Ending {
  const { delimiter, width, titleLines } = layout;
  const { source } = scanner;
  const row = new Row(scanner, layout);
  let between: Line[] = [];
  let rows = 0;
  scanner.rewind(layout.start);
  while (scanner.more()) {
    if (between.length > 0 || !row.take()) {
      const line = takeLine(scanner);
      if (RULED_LINE.test(line.text)) continue;
      const cells = split(line.text, delimiter, 2 * width + 8);
      source.work(COST.textCell * cells.length);
      if (titleLines.includes(line.text) || isText(line, cells, row, between.length > 0)) {
        if (between.length < MOST_LINES) between.push(line);
        continue;
      }
      if (between.length > 0) {
        scanner.rewind(line.place);
        const crossed = crossBreak(scanner, layout, between, cells);
        if (!("heading" in crossed)) return crossed;
        visitor.heading(crossed);
        between = [];
        continue;
      }
      checkWidth(scanner, line, cells, row);
      row.set(cells);
    }
    if (++rows % BATCH === 0) source.work(BATCH * COST.cell * width);
    // Two rows may hold the two components of one sample.
    if (rows % BATCH === 0) source.check("samples", rows / 2);
    if (!visitor.row(row)) return {};
  }
  return { footer: between.find((line) => !titleLines.includes(line.text) && !isIgnorable(line)) };
}
