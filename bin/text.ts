import { type Column, fineEnough } from "../shared/answers/columns.ts";
import { fixed } from "../shared/answers/format.ts";
import { brief } from "../shared/units.ts";

export const wrap = (text: string, width = 100): string =>
  text.replace(new RegExp(`(.{1,${width}})(?: +|$)`, "g"), "$1\n").trimEnd();

/** A file's name or contents must not steer the terminal. */
export const printable = (text: string): string => text.replace(/[^\n\P{Cc}]/gu, " ");

/** Right-aligned columns under titles and units, after `first`. The unknown is a dash. */
export function tableAfter<Row>(
  first: string[],
  rows: readonly Row[],
  columns: readonly Column<Row>[],
): string {
  const cell = (value: number | null | undefined, decimals: number): string =>
    typeof value === "number" ? fixed(value, decimals).replace("−", "-") : "-";
  const texts = [
    first,
    ...columns.map(([title, unit, decimals, value]) => [
      title,
      unit,
      ...rows.map((row) => cell(value(row), decimals)),
    ]),
  ];
  const widths = texts.map((column) => Math.max(...column.map((text) => text.length)));
  return texts[0]
    .map((_, line) =>
      texts
        .map((column, n) => column[line].padStart(widths[n]))
        .join("  ")
        .trimEnd(),
    )
    .join("\n");
}

/** With a row for each frequency. */
export function table<Row extends { frequencyGHz: number }>(
  rows: readonly Row[],
  columns: readonly Column<Row>[],
): string {
  const first = ["Frequency", "GHz", ...rows.map(({ frequencyGHz }) => brief(frequencyGHz, 6))];
  return tableAfter(first, rows, fineEnough(columns, rows));
}
