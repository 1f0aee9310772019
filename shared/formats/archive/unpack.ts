import { quote } from "../../errors.ts";
import { refuseOnError } from "../faults.ts";
import type { Source } from "../source.ts";
import { decodeLine, startsWith } from "../text/decode.ts";
import { DAMAGED, gunzip, unzipEntry } from "./inflate.ts";
import { sheetsOf } from "./workbook.ts";
import { type ZipEntry, zipEntries } from "./zip.ts";

export interface Unpacked {
  source: Source;
  bytes: Uint8Array;
}

/** The most archives inside one another. A .gz of a .zip of workbooks has three. */
const MOST_NESTING = 3;

/** Folders, and the hidden files that operating systems and editors add. */
const CLUTTER = /(^|[/\\])(__MACOSX[/\\]|\.[^./\\]|~\$|thumbs\.db$|desktop\.ini$)|[/\\]$/i;
const NOTES = /(^|[/\\])(readme|licen[cs]e|notes)[^/\\]*$/i;
const OTHER_KINDS = /\.(md|pdf|png|jpe?g|gif|bmp|svg|docx?|html?|json|log|py|m|nec|s\d+p)$/i;

/** The share of a packed file's reading time that goes to unpacking, for the progress bar. */
const UNPACKING_SHARE = 0.6;

const isCompanion = ({ name }: ZipEntry): boolean => NOTES.test(name) || OTHER_KINDS.test(name);

/**
 * The unpacked file's name: the given name without .gz, or else the name in the gzip header, which
 * is the only one that a raw upload has.
 */
function gunzippedName(name: string, bytes: Uint8Array): string {
  if (/\.gz$/i.test(name)) return name.slice(0, -3);
  const keepsName = (bytes[3] & 0x0c) === 0x08;
  return (keepsName && decodeLine(bytes.subarray(10, 300)).split("\0")[0]) || name;
}

function patternEntries(source: Source, entries: ZipEntry[]): ZipEntry[] {
  if (entries.some(({ name }) => /^(mimetype|\[Content_Types\]\.xml)$/.test(name))) {
    throw source.refusal(
      "is an office document, but not an .xlsx workbook. Save its table as .xlsx or .csv.",
    );
  }
  const shown = entries.filter(({ name }) => !CLUTTER.test(name));
  const kept = shown.filter((entry) => !isCompanion(entry));
  const names = shown.filter(isCompanion).map(({ name }) => name);
  if (kept.length === 0) {
    const others = names.length > 0 ? `, only ${quote(names.join(", "), 120)}` : "";
    throw source.refusal(`holds no pattern${others}. Pack the far-field files themselves.`);
  }
  if (names.length > 0) source.note({ kind: "companion-files", names });
  return kept;
}

async function* unzip(source: Source, bytes: Uint8Array, depth: number): AsyncGenerator<Unpacked> {
  const entries = await refuseOnError(source, () => zipEntries(source, bytes), DAMAGED);
  if (entries.some(({ name }) => name === "xl/workbook.xml")) {
    const sheets = await sheetsOf(source.within(source.name, 0, UNPACKING_SHARE), entries);
    const share = (1 - UNPACKING_SHARE) / sheets.length;
    for (const [i, sheet] of sheets.entries()) {
      const from = UNPACKING_SHARE + i * share;
      yield* unpack(source.within(sheet.name, from, from + share), sheet.bytes, MOST_NESTING);
    }
    return;
  }
  const kept = patternEntries(source, entries);
  const total = kept.reduce((sum, { size }) => sum + size, 0);
  source.check("files", kept.length);
  source.check("bytes", total + (source.reading.spent.bytes ?? 0));
  let done = 0;
  for (const entry of kept) {
    const own = source.within(source.name, done / (total || 1), (done + entry.size) / (total || 1));
    const unzipped = await unzipEntry(own.within(source.name, 0, UNPACKING_SHARE), entry);
    yield* unpack(own.within(entry.name, UNPACKING_SHARE, 1), unzipped, depth + 1);
    done += entry.size;
  }
}

/** Yields the file itself or, if it is an archive or a workbook, each file or sheet in it. */
export async function* unpack(
  source: Source,
  bytes: Uint8Array,
  depth = 0,
): AsyncGenerator<Unpacked> {
  const isGzip = startsWith(bytes, 0x1f, 0x8b);
  const isZip = startsWith(bytes, 0x50, 0x4b, 3, 4) || startsWith(bytes, 0x50, 0x4b, 5, 6);
  const isPacked = isGzip || isZip;
  if (depth > 0 || !isPacked) source.spend("bytes", bytes.length);
  if (!isPacked) {
    source.spend("files", 1);
    yield { source, bytes };
    return;
  }
  if (depth === MOST_NESTING) {
    throw source.refusal("is nested too deeply in archives. Unpack it first.");
  }
  if (isZip) return yield* unzip(source, bytes, depth);
  const unzipped = await gunzip(source.within(source.name, 0, UNPACKING_SHARE), bytes);
  const inner = source.within(gunzippedName(source.name, bytes), UNPACKING_SHARE, 1);
  yield* unpack(inner, unzipped, depth + 1);
}
