export type Cell = number | string | boolean | null;
export type Row = Record<string, Cell>;

/** Nested fields as columns, named by their path: `efficiency.spillover`. */
export function flatten(value: unknown, path = "", row: Row = {}): Row {
  if (typeof value !== "object" || value === null) row[path] = value as Cell;
  else
    for (const [key, inner] of Object.entries(value))
      flatten(inner, path ? `${path}.${key}` : key, row);
  return row;
}

/** Text is quoted (RFC 4180), and kept from being run as a formula by a leading apostrophe. */
function cellText(cell: Cell | undefined): string {
  if (typeof cell !== "string") return cell === null || cell === undefined ? "" : String(cell);
  const inert = /^\s*[=+\-@]|^[\t\r]/.test(cell) ? `'${cell}` : cell;
  return /[",;\t\r\n]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

export function toCsv(rows: readonly Row[]): string {
  const names = new Set<string>();
  for (const row of rows) for (const name in row) names.add(name);
  const columns = [...names];
  const lines = rows.map((row) => columns.map((name) => cellText(row[name])).join(","));
  return `${[columns.map(cellText).join(","), ...lines].join("\r\n")}\r\n`;
}
