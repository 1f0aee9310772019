import { quote } from "../../errors.ts";
import { frequencyIn } from "../frequency.ts";
import { planeIn } from "../names.ts";
import { type Scanner, TRUNCATED } from "../text/scanner.ts";
import { isNumber, numberOf, split, unitAfter } from "./cells.ts";
import { type Layout, REMARK, RULE, takeLine } from "./layout.ts";

/** What a column's cells show of it, whatever its title says. */
export interface Survey {
  empty: boolean;
  varies: boolean;
  /** Of its numbers; the least is above the most where it has none. */
  least: number;
  most: number;
  /** As written after its first number. */
  unit: string | undefined;
}

/** Visits each row, padded to the table's width. A line is a row, a remark, the titles again or a footer. */
export function eachRow(scanner: Scanner, layout: Layout, visit: (cells: string[]) => void): void {
  const { delimiter, width, firstLine, titleLines } = layout;
  let footer: { line: number; text: string } | undefined;
  scanner.rewind();
  while (scanner.line < firstLine) scanner.skip();
  while (scanner.more()) {
    const text = takeLine(scanner);
    const isRemark =
      REMARK.test(text) &&
      planeIn(text.slice(0, 400)) === undefined &&
      !frequencyIn(text.slice(0, 400));
    if (isRemark || RULE.test(text) || titleLines.includes(text)) continue;
    const cells = split(text, delimiter, 2 * width + 8);
    if (REMARK.test(text) || !cells.some(isNumber)) {
      footer ??= { line: scanner.line - 1, text };
      continue;
    }
    if (footer) {
      throw scanner.source.refusalAt(
        footer.line,
        `${quote(footer.text.trim())} stands among the rows. Keep one table in a file, with planes and frequencies in columns.`,
      );
    }
    const isLast = cells.length < width && !scanner.more();
    if (
      cells.slice(width).some((cell) => cell !== "") ||
      (cells.length < width && (delimiter === " " || isLast) && cells.length < shortest(layout))
    ) {
      const advice = isLast ? TRUNCATED : "Check its separators and decimal marks.";
      throw scanner.refusal(
        `${quote(text.trim())} does not have the table's ${width} columns. ${advice}`,
      );
    }
    while (cells.length < width) cells.push("");
    visit(cells);
  }
  if (footer) {
    scanner.source.note({ kind: "footer", line: footer.line, text: footer.text.trim() });
  }
}

/** Some writers leave off the empty cells at the end of each row. */
const shortest = ({ delimiter, width, sample }: Layout): number =>
  delimiter === " " ? width : Math.min(...sample.slice(0, -1).map(({ length }) => length));

export function survey(scanner: Scanner, layout: Layout): Survey[] {
  const surveys = Array.from(
    { length: layout.width },
    (): Survey => ({
      empty: true,
      varies: false,
      least: Infinity,
      most: -Infinity,
      unit: undefined,
    }),
  );
  let rows = 0;
  eachRow(scanner, layout, (cells) => {
    // Two rows may hold the two components of one sample.
    scanner.source.check("samples", ++rows / 2);
    // Short rows are padded, which must not make more work than the largest file could.
    scanner.source.check("bytes", rows * layout.width);
    surveys.forEach((column, j) => {
      if (cells[j] === "") return;
      if (column.empty) column.unit = unitAfter(cells[j]);
      column.empty = false;
      column.varies ||= cells[j] !== layout.sample[0]?.[j];
      const value = numberOf(cells[j], layout.mark);
      if (value < column.least) column.least = value;
      if (value > column.most) column.most = value;
    });
  });
  return surveys;
}
