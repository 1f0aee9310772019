import { quote } from "../../errors.ts";
import { Source } from "../source.ts";
import { decodeLine, startsWith } from "../text/decode.ts";
import { gunzip, unlessDamaged, unzipEntry } from "./inflate.ts";
import { sheetsOf } from "./workbook.ts";
import { type ZipEntry, zipEntries } from "./zip.ts";

export interface Unpacked {
  source: Source;
  bytes: Uint8Array;
  /** How far into its archive it lies, from 0 to 1. */
  share: number;
}

const DEEPEST = 3;
const CLUTTER = /(^|[/\\])(__MACOSX[/\\]|\.[^./\\]|~\$|thumbs\.db$|desktop\.ini$)|[/\\]$/i;
const COMPANIONS =
  /(^|[/\\])(readme|licen[cs]e|notes)[^/\\]*$|\.(md|pdf|png|jpe?g|gif|bmp|svg|docx?|html?|json|log|py|m|nec|s\d+p)$/i;

/** Without its .gz, or else the name that gzip kept, which is all that a raw upload has. */
function gunzippedName(name: string, bytes: Uint8Array): string {
  const kept = (bytes[3] & 0x0c) === 0x08 ? decodeLine(bytes.subarray(10, 300)).split("\0")[0] : "";
  return /\.gz$/i.test(name) ? name.slice(0, -3) : kept || name;
}

function patternEntries(source: Source, entries: ZipEntry[]): ZipEntry[] {
  if (entries.some(({ name }) => /^(mimetype|\[Content_Types\]\.xml)$/.test(name))) {
    throw source.refusal(
      "is an office document, but no .xlsx workbook. Save its table as .xlsx or .csv.",
    );
  }
  const shown = entries.filter(({ name }) => !CLUTTER.test(name));
  const kept = shown.filter(({ name }) => !COMPANIONS.test(name));
  const others = quote(
    shown
      .filter(({ name }) => COMPANIONS.test(name))
      .map(({ name }) => name)
      .join(", "),
    120,
  );
  if (kept.length === 0) {
    throw source.refusal(
      `holds no pattern${shown.length > 0 ? `, only ${others}` : ""}. Pack the far-field files themselves.`,
    );
  }
  if (kept.length < shown.length) {
    source.warn(
      "files-left-out",
      `also holds ${others}, which went unread. If a pattern is among them, give it by itself.`,
    );
  }
  return kept;
}

/** The file itself, or one at a time the files and sheets within it. */
export async function* unpack(
  source: Source,
  bytes: Uint8Array,
  depth = 0,
): AsyncGenerator<Unpacked> {
  const inner = (name: string): Source => new Source(name, source.reading);
  const isGzip = startsWith(bytes, 0x1f, 0x8b);
  const isZip = startsWith(bytes, 0x50, 0x4b, 3, 4) || startsWith(bytes, 0x50, 0x4b, 5, 6);
  if (depth > 0 || !(isGzip || isZip)) source.spend("bytes", bytes.length);
  if (!(isGzip || isZip)) {
    source.spend("files", 1);
    yield { source, bytes, share: 0 };
    return;
  }
  if (depth === DEEPEST)
    throw source.refusal("lies too deep among archives within archives. Unpack it first.");
  if (isGzip)
    return yield* unpack(
      inner(gunzippedName(source.name, bytes)),
      await gunzip(source, bytes),
      depth + 1,
    );
  const entries = await unlessDamaged(source, () => zipEntries(source, bytes));
  if (entries.some(({ name }) => name === "xl/workbook.xml")) {
    for (const sheet of await sheetsOf(source, entries))
      yield* unpack(inner(sheet.name), sheet.bytes, DEEPEST);
    return;
  }
  const kept = patternEntries(source, entries);
  source.check("files", kept.length);
  source.check(
    "bytes",
    kept.reduce((sum, { size }) => sum + size, source.reading.spent.bytes ?? 0),
  );
  for (const [i, entry] of kept.entries()) {
    for await (const file of unpack(
      inner(entry.name),
      await unzipEntry(source, entry),
      depth + 1,
    )) {
      yield { ...file, share: (i + file.share) / kept.length };
    }
  }
}
