// Facts that the workbook library does not report, read from the XML itself (ECMA-376, part 1,
// section 18).

export interface SheetEntry {
  name: string;
  /** The sheet's XML element in the workbook's list of sheets. */
  tag: string;
  /** The sheet's path in the archive. Undefined for a chart sheet, which has no cells. */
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

/**
 * The part of a sheet's XML that holds its rows. The filters and formats after it may refer to
 * whole columns.
 */
export const rowsOf = (sheet: string): string =>
  sheet.slice(sheet.indexOf("sheetData"), sheet.lastIndexOf("sheetData"));

/** An empty row takes about as much memory as this many cells. */
const CELLS_PER_EMPTY_ROW = 8;

/**
 * How many cells the library will allocate. It fills in the whole rectangle, so one distant cell
 * can take far more memory than the XML's size suggests.
 */
export function cellsSpanned(rows: string): number {
  let height = 1;
  let width = 1;
  for (const [, letters, row] of rows.matchAll(/\sr\s*=\s*["']([A-Z]*)(\d+)["']/g)) {
    let column = 0;
    for (const letter of letters) column = 26 * column + letter.charCodeAt(0) - 64;
    width = Math.max(width, column);
    height = Math.max(height, Number(row));
  }
  return height * (width + CELLS_PER_EMPTY_ROW);
}

const FORMULA =
  /(?:<\/(?:\w+:)?f>|<(?:\w+:)?f\s[^<>]*\/>)\s*(?:<(?:\w+:)?v(?:\s[^<>]*)?>([^<]*))?/g;

/**
 * One or two formulas may really be zero. More than that, and nothing else, were never calculated.
 */
const MOST_TRUE_ZEROS = 2;

/**
 * Whether a sheet's formulas were never calculated. Libraries that write formulas store no value,
 * or a zero, for each.
 */
export function hasUncalculated(rows: string, workbook: string): boolean {
  const values = Array.from(rows.matchAll(FORMULA), ([, value]) => value ?? "");
  if (values.length === 0 || values.some((value) => value && value !== "0")) return false;
  const asksForCalculation = /fullCalcOnLoad\s*=\s*["'](1|true)/.test(workbook);
  return asksForCalculation || values.length > MOST_TRUE_ZEROS || values.includes("");
}
