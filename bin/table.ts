// Prints a table within the terminal's width, however many columns it has.
import { max, sum } from "d3-array";
import { fixed } from "../shared/answers/output/format.ts";
import type { Table, TableColumn } from "../shared/answers/output/report.ts";
import { WIDTH, wrappedLines } from "./text.ts";

interface TextColumn {
  /** The title, as one line or several. */
  title: string[];
  /** The unit, and then a text for each row. */
  cells: string[];
}

const GAP = "  ";

const longest = (texts: readonly string[]): number => max(texts, (text) => text.length) ?? 0;
const widthOf = ({ title, cells }: TextColumn): number => longest([...title, ...cells]);

function totalWidth(columns: readonly TextColumn[]): number {
  return sum(columns, widthOf) + GAP.length * (columns.length - 1);
}

/** An unknown value is a dash. The minus sign is ASCII, so that other programs can read it. */
function textColumn({ title, unit, decimals, values }: TableColumn): TextColumn {
  const cell = (value: number | null): string =>
    value === null ? "-" : fixed(value, decimals).replace("−", "-");
  return { title: [title], cells: [unit, ...values.map(cell)] };
}

/** Breaks the title into lines of `width`, or of the width that the column needs anyway. */
function withWrappedTitle({ title, cells }: TextColumn, width: number): TextColumn {
  const text = title.join(" ");
  const needed = longest([...text.split(" "), ...cells]);
  return { title: wrappedLines(text, Math.max(width, needed)), cells };
}

/** Puts the columns, in order, into tables of at most `width`. Each table repeats the labels. */
function packed(labels: TextColumn, columns: readonly TextColumn[], width: number): TextColumn[][] {
  const tables: TextColumn[][] = [];
  for (const column of columns) {
    const last = tables.at(-1);
    if (last && totalWidth([...last, column]) <= width) last.push(column);
    else tables.push([labels, column]);
  }
  return tables;
}

/** As few tables as possible, with titles wrapped no more than that needs, and of similar width. */
function fitted(labels: TextColumn, columns: readonly TextColumn[]): TextColumn[][] {
  const tablesFor = (titleWidth: number, tableWidth: number): TextColumn[][] => {
    const wrapped = columns.map((column) => withWrappedTitle(column, titleWidth));
    return packed(labels, wrapped, tableWidth);
  };
  const fewest = tablesFor(0, WIDTH).length;
  let titleWidth = max(columns, widthOf) ?? 0;
  while (tablesFor(titleWidth, WIDTH).length > fewest) titleWidth--;
  let tableWidth = WIDTH;
  while (tableWidth > 0 && tablesFor(titleWidth, tableWidth - 1).length === fewest) tableWidth--;
  return tablesFor(titleWidth, tableWidth);
}

/** Right-aligned columns. A title of fewer lines than the others is padded at the top. */
function alignedText(columns: readonly TextColumn[]): string {
  const titleLines = max(columns, ({ title }) => title.length) ?? 1;
  const padded = columns.map((column) => {
    const blanks = Array<string>(titleLines - column.title.length).fill("");
    const width = widthOf(column);
    return [...blanks, ...column.title, ...column.cells].map((text) => text.padStart(width));
  });
  const lineAt = (line: number): string => padded.map((texts) => texts[line]).join(GAP);
  return padded[0].map((_, line) => lineAt(line).trimEnd()).join("\n");
}

/** A table that is too wide has its titles wrapped. If it is still too wide, it is split. */
export function tableText({ labels, columns }: Table): string {
  const first = { title: [labels.title], cells: [labels.unit, ...labels.texts] };
  return fitted(first, columns.map(textColumn)).map(alignedText).join("\n\n");
}
