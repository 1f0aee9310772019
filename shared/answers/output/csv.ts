import { dsvFormat } from "d3-dsv";
import type { Cell, Rows } from "./rows.ts";

/** A spreadsheet may split at any of these, and run what follows, so a cell with one is quoted. */
const { formatValue } = dsvFormat(",;\t");

/** A leading apostrophe keeps text from being run as a formula. */
function cellText(cell: Cell | undefined): string {
  if (cell === null || cell === undefined) return "";
  if (typeof cell !== "string") return String(cell);
  const isFormula = /^\s*[=+\-@]|^[\t\r]/.test(cell);
  return formatValue(isFormula ? `'${cell}` : cell);
}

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
