// What the workbook library does not tell, read from the XML itself (ECMA-376, part 1, section 18).

export interface SheetEntry {
  name: string;
  /** Its element in the workbook's list of sheets. */
  tag: string;
  /** Its part in the archive. A chart sheet has no cells, and so no path here. */
  path: string | undefined;
  hidden: boolean;
}

const ENTITIES: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };

function attributeOf(tag: string, name: string): string {
  const value = new RegExp(`\\s${name}\\s*=\\s*(?:"([^"]*)"|'([^']*)')`).exec(tag);
  const written = value?.[1] ?? value?.[2] ?? "";
  return written.replace(/&(amp|lt|gt|quot|apos);/g, (_, entity: string) => ENTITIES[entity]);
}

function tagsOf(xml: string, name: string): string[] {
  const tag = new RegExp(`<(?:\\w+:)?${name}\\s(?:[^<>"]|"[^<"]*")*>(?:</[\\w:]*${name}>)?`, "g");
  return xml.match(tag) ?? [];
}

export function sheetEntries(workbook: string, relations: string): SheetEntry[] {
  const paths = new Map<string, string>();
  for (const tag of tagsOf(relations, "Relationship")) {
    if (!attributeOf(tag, "Type").endsWith("/worksheet")) continue;
    const target = attributeOf(tag, "Target");
    paths.set(attributeOf(tag, "Id"), target.startsWith("/") ? target.slice(1) : `xl/${target}`);
  }
  return tagsOf(workbook, "sheet").map((tag) => ({
    name: attributeOf(tag, "name"),
    tag,
    path: paths.get(attributeOf(tag, "\\w+:id")),
    hidden: /hidden/i.test(attributeOf(tag, "state")),
  }));
}

/** The rows alone. Filters, formats and the like follow them, and may name whole columns. */
export const rowsOf = (sheet: string): string =>
  sheet.slice(sheet.indexOf("sheetData"), sheet.lastIndexOf("sheetData"));

/** The library lays a sheet out in full, so one far cell can ask for more than any XML holds. */
export function cellsSpanned(rows: string): number {
  let height = 1;
  let width = 1;
  for (const [, letters, row] of rows.matchAll(/\sr\s*=\s*["']([A-Z]*)(\d+)["']/g)) {
    let column = 0;
    for (const letter of letters) column = 26 * column + letter.charCodeAt(0) - 64;
    width = Math.max(width, column);
    height = Math.max(height, Number(row));
  }
  // An empty row weighs about as much as eight cells.
  return height * (width + 8);
}

const FORMULA =
  /(?:<\/(?:\w+:)?f>|<(?:\w+:)?f\s[^<>]*\/>)\s*(?:<(?:\w+:)?v(?:\s[^<>]*)?>([^<]*))?/g;

/** Libraries that write formulas cannot calculate them, and store no value or a zero for each. */
export function hasUncalculated(rows: string, workbook: string): boolean {
  const values = Array.from(rows.matchAll(FORMULA), ([, value]) => value ?? "");
  if (values.length === 0 || values.some((value) => value && value !== "0")) return false;
  const asksForCalculation = /fullCalcOnLoad\s*=\s*["'](1|true)/.test(workbook);
  return asksForCalculation || values.length > 2 || values.includes("");
}
