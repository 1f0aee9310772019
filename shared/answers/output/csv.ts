import { dsvFormat } from "d3-dsv";
import type { Warning } from "../warnings/codes.ts";

export type Cell = number | string | boolean | null;
export type Row = Record<string, Cell>;

/** Nested fields as columns, named by their path: `efficiency.spillover`. */
export function flatten(value: unknown, path = "", row: Row = {}): Row {
  if (typeof value !== "object" || value === null) {
    row[path] = value as Cell;
    return row;
  }
  const prefix = path ? `${path}.` : "";
  for (const [key, inner] of Object.entries(value)) flatten(inner, prefix + key, row);
  return row;
}

/** A spreadsheet may split at any of these, and run what follows, so a cell with one is quoted. */
const { formatValue } = dsvFormat(",;\t");

/** A leading apostrophe keeps text from being run as a formula. */
function cellText(cell: Cell | undefined): string {
  if (cell === null || cell === undefined) return "";
  if (typeof cell !== "string") return String(cell);
  const isFormula = /^\s*[=+\-@]|^[\t\r]/.test(cell);
  return formatValue(isFormula ? `'${cell}` : cell);
}

/** Rows that can be iterated twice. A long table can generate them as they are needed. */
export type Rows = Iterable<Row>;

/** RFC 4180, with the columns in the order in which they first appear. */
export function toCsv(rows: Rows): string {
  const names = new Set<string>();
  for (const row of rows) for (const name in row) names.add(name);
  const columns = [...names];
  const lines = [columns.map(cellText).join(",")];
  for (const row of rows) lines.push(columns.map((name) => cellText(row[name])).join(","));
  lines.push("");
  return lines.join("\r\n");
}

export const codes = (warnings: readonly Warning[]): Row => ({
  warnings: warnings.map(({ code }) => code).join(" "),
});
