import { fixed } from "../shared/answers/advice.ts";

export const wrap = (text: string, width = 100): string =>
  text.replace(new RegExp(`(.{1,${width}})(?: +|$)`, "g"), "$1\n").trimEnd();

/** A file's name or contents must not steer the terminal. */
export const printable = (text: string): string => text.replace(/[^\n\P{Cc}]/gu, " ");

export type Column<Row> = [
  title: string,
  unit: string,
  decimals: number | null,
  value: (row: Row) => number | null | undefined,
];

/** Right-aligned columns under their titles and units. What is unknown is a dash. */
export function table<Row>(rows: readonly Row[], columns: readonly Column<Row>[]): string {
  const cells = columns.map(([title, unit, decimals, value]) => {
    const texts = rows
      .map(value)
      .map((number) =>
        number === null || number === undefined
          ? "-"
          : decimals === null
            ? String(Number(number.toPrecision(6)))
            : fixed(number, decimals).replace("−", "-"),
      );
    const width = Math.max(title.length, unit.length, ...texts.map((text) => text.length));
    return [title, unit, ...texts].map((text) => text.padStart(width));
  });
  return cells[0]
    .map((_, line) =>
      cells
        .map((column) => column[line])
        .join("  ")
        .trimEnd(),
    )
    .join("\n");
}
