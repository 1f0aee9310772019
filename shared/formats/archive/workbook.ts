import { quote } from "../../errors.ts";
import type { Source } from "../source.ts";
import { unlessDamaged, unzipEntry } from "./inflate.ts";
import type { ZipEntry } from "./zip.ts";

/** The library lays a sheet out in full, so one far cell can ask for more than any XML holds. */
function cellsSpanned(xml: string): number {
  let [rows, columns] = [1, 1];
  for (const [, ...ends] of xml.matchAll(/\sr(?:ef)?\s*=\s*["'](?:\w{1,12}:)?([A-Z]*)(\d+)["']/g)) {
    columns = Math.max(
      columns,
      [...ends[0]].reduce((sum, letter) => 26 * sum + letter.charCodeAt(0) - 64, 0),
    );
    rows = Math.max(rows, Number(ends[1]));
  }
  // An empty row weighs about as much as eight cells.
  return rows * (columns + 8);
}

/** The XML alone, checked and stored unpacked: the library would inflate without bound, and in workers of its own. */
async function repack(source: Source, entries: ZipEntry[]): Promise<ArrayBuffer> {
  const { zipSync } = await import("fflate");
  const wanted = entries.filter(({ name }) => /\.(xml|rels)$/.test(name));
  source.spend(
    "sheetBytes",
    wanted.reduce((sum, { size }) => sum + size, 0),
  );
  const files: Record<string, Uint8Array> = {};
  let cells = 0;
  for (const entry of wanted) {
    files[entry.name] = await unzipEntry(source, entry);
    const xml = new TextDecoder().decode(files[entry.name]);
    // The library rescans an unfinished stretch with every piece it takes.
    for (let at = 0, next = 0; at < xml.length; at = next) {
      next = xml.indexOf("<", at) + 1 || xml.length;
      source.check("lineBytes", next - at);
    }
    if (xml.includes("sheetData")) cells += cellsSpanned(xml.slice(xml.indexOf("sheetData")));
  }
  source.check("sheetBytes", 2 * cells);
  return zipSync(files, { level: 0, mtime: "2000-01-01" }).buffer;
}

const cellText = (cell: unknown): string =>
  String(cell ?? "")
    .slice(0, 200)
    .replace(/[\t\r\n"]+/g, " ");
const isFigure = (cell: unknown): boolean => /^\s*[-+\u2212]?[.,]?\d/.test(cellText(cell));

/** Each sheet that holds rows of numbers, as tab-separated text whose lines are its rows. */
export async function sheetsOf(
  source: Source,
  entries: ZipEntry[],
): Promise<{ name: string; bytes: Uint8Array }[]> {
  const { default: readWorkbook } = await import("read-excel-file/universal");
  const sheets = await unlessDamaged(source, async () =>
    readWorkbook(await repack(source, entries)),
  );
  const tables = sheets.filter(({ data }) => data.filter((row) => row.some(isFigure)).length > 2);
  if (tables.length === 0)
    throw source.refusal("has no sheet with rows of numbers. Give a table of angles and levels.");
  const unread = sheets.find(
    (sheet) => !tables.includes(sheet) && sheet.data.some((row) => row.filter(isFigure).length > 1),
  );
  if (unread)
    source.warn(
      "files-left-out",
      `has too few rows on its sheet ${quote(unread.sheet)}, which went unread.`,
    );
  return tables.map(({ sheet, data }) => {
    const lines: string[] = [];
    let length = 0;
    for (const row of data) {
      length += lines[lines.push(row.map(cellText).join("\t")) - 1].length;
      source.check("bytes", length);
    }
    return {
      name: `${source.name}/${sheet}`,
      bytes: new TextEncoder().encode(`${lines.join("\n")}\n`),
    };
  });
}
