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

/** Rows that can be iterated twice. A long table can generate them as they are needed. */
export type Rows = Iterable<Row>;

export const codes = (warnings: readonly Warning[]): Row => ({
  warnings: warnings.map(({ code }) => code).join(" "),
});
