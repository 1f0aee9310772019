import { COST } from "../costs.ts";
import { refuseOnError } from "../faults.ts";
import type { Source } from "../source.ts";
import { LONG_LINE } from "../text/numbers.ts";
import { DAMAGED, unzipEntry } from "./inflate.ts";
import { cellsSpanned, hasUncalculated, rowsOf, sheetEntries } from "./sheet-xml.ts";
import type { ZipEntry } from "./zip.ts";

const WORKBOOK = "xl/workbook.xml";
const RELATIONS = "xl/_rels/workbook.xml.rels";

type Parts = Record<string, Uint8Array>;

const textOf = (part: Uint8Array | undefined): string => new TextDecoder().decode(part);

/**
 * Refuses very long text between two XML tags, which the library would scan again for every chunk.
 */
function checkTextLengths(source: Source, xml: Uint8Array): void {
  for (let at = 0, next = 0; at < xml.length; at = next) {
    next = xml.indexOf(0x3c, at) + 1 || xml.length;
    if (next - at > LONG_LINE) source.check("lineBytes", next - at);
  }
}

/**
 * Unpacks a workbook's XML files. The library's own unpacking has no limit on size, and starts
 * workers.
 */
async function partsOf(source: Source, entries: ZipEntry[]): Promise<Parts> {
  const wanted = entries.filter(({ name }) => /\.(xml|rels)$/.test(name));
  const size = wanted.reduce((sum, entry) => sum + entry.size, 0);
  source.spend("sheetBytes", size);
  source.work(COST.sheet * size);
  const parts: Parts = {};
  for (const entry of wanted) {
    parts[entry.name] = await unzipEntry(source, entry);
    checkTextLengths(source, parts[entry.name]);
  }
  return parts;
}

/**
 * Removes hidden sheets and chart sheets from the workbook's list, so that the library skips them.
 */
function keepVisibleSheets(source: Source, parts: Parts): Parts {
  let workbook = textOf(parts[WORKBOOK]);
  const sheets = sheetEntries(workbook, textOf(parts[RELATIONS]));
  source.check("files", sheets.length);
  source.work(COST.sheetListByte * sheets.length * workbook.length);
  let cells = 0;
  for (const { name, tag, path, hidden } of sheets) {
    if (path === undefined || hidden) {
      workbook = workbook.replace(tag, "");
      continue;
    }
    const rows = rowsOf(textOf(parts[path]));
    cells += cellsSpanned(rows);
    source.check("sheetBytes", 2 * cells);
    if (hasUncalculated(rows, workbook))
      source.note({ kind: "formulas-uncalculated", sheet: name });
  }
  const names = sheets.filter(({ hidden, path }) => hidden && path).map(({ name }) => name);
  if (names.length > 0) source.note({ kind: "hidden-sheets", names });
  return { ...parts, [WORKBOOK]: new TextEncoder().encode(workbook) };
}

const cellText = (cell: unknown): string =>
  String(cell ?? "")
    .slice(0, 200)
    .replace(/[\t\r\n"]+/g, " ");

const isNumeric = (cell: unknown): boolean =>
  typeof cell === "number" || /^\s*[-+\u2212]?[.,]?\d/.test(cellText(cell));

function tabSeparated(source: Source, rows: unknown[][]): Uint8Array {
  let length = 0;
  const lines = rows.map((row) => {
    const line = row.map(cellText).join("\t");
    length += line.length;
    source.check("bytes", length);
    return line;
  });
  return new TextEncoder().encode(`${lines.join("\n")}\n`);
}

/** Converts each sheet that has rows of numbers to tab-separated text, one line for each row. */
export async function sheetsOf(
  source: Source,
  entries: ZipEntry[],
): Promise<{ name: string; bytes: Uint8Array }[]> {
  const { default: readWorkbook } = await import("read-excel-file/universal");
  const { zipSync } = await import("fflate");
  const parts = keepVisibleSheets(source, await partsOf(source, entries));
  const stored = zipSync(parts, { level: 0, mtime: "2000-01-01" });
  const sheets = await refuseOnError(source, () => readWorkbook(stored.buffer), DAMAGED);
  const tables = sheets.filter(({ data }) => data.filter((row) => row.some(isNumeric)).length > 2);
  if (tables.length === 0) {
    throw source.refusal(
      "has no visible sheet with rows of numbers. " +
        "Give a table of angles and levels. If a program wrote its formulas, open it and save it.",
    );
  }
  const short = sheets.find(
    (sheet) =>
      !tables.includes(sheet) && sheet.data.some((row) => row.filter(isNumeric).length > 1),
  );
  if (short) source.note({ kind: "short-sheet", sheet: short.sheet });
  return tables.map(({ sheet, data }) => ({
    name: `${source.name}/${sheet}`,
    bytes: tabSeparated(source, data),
  }));
}
