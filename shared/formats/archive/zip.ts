import type { Source } from "../source.ts";
import { decodeLine } from "../text/decode.ts";

export interface ZipEntry {
  name: string;
  /** The unpacked size, as the archive's directory states it. */
  size: number;
  checksum: number;
  /** The compression method: 0 for none, and 8 for Deflate. */
  method: number;
  encrypted: boolean;
  packed: Uint8Array;
}

/** The signatures of the end of the central directory, of its ZIP64 form, and of one entry. */
const END = 0x06054b50;
const END_64 = 0x06064b50;
const ENTRY = 0x02014b50;

/** A size or an offset with this value is in the ZIP64 extra field instead. */
const IN_EXTRA_FIELD = 0xffffffff;

/** macOS adds a hidden copy of each file, and folders are entries too. */
const ENTRIES_PER_FILE = 3;

/**
 * Reads the central directory (PKWARE's APPNOTE, section 4.3), and throws a RangeError if it is
 * damaged. fflate's own reader does not verify checksums, and does not stop at the stated size.
 */
export function zipEntries(source: Source, bytes: Uint8Array): ZipEntry[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const short = (at: number): number => view.getUint16(at, true);
  const word = (at: number): number => view.getUint32(at, true);
  const long = (at: number): number => Number(view.getBigUint64(at, true));
  let end = bytes.length - 22;
  while (word(end) !== END) end--;
  const wide = end >= 76 && word(end - 76) === END_64;
  const count = wide ? long(end - 44) : short(end + 10);
  let at = wide ? long(end - 28) : word(end + 16);
  source.check("files", count / ENTRIES_PER_FILE);
  return Array.from({ length: count }, () => {
    if (word(at) !== ENTRY) throw new RangeError("no entry");
    const entry = at;
    let extra = entry + 46 + short(entry + 28);
    const name = decodeLine(bytes.subarray(entry + 46, extra));
    const extraEnd = extra + short(entry + 30);
    at = extraEnd + short(entry + 32);
    while (extra < extraEnd && short(extra) !== 1) extra += 4 + short(extra + 2);
    let next = 0;
    const [size, packedSize, header] = [24, 20, 42].map((field) =>
      word(entry + field) === IN_EXTRA_FIELD ? long(extra + 4 + 8 * next++) : word(entry + field),
    );
    const start = header + 30 + short(header + 26) + short(header + 28);
    const packed = bytes.subarray(start, start + packedSize);
    return {
      name,
      size,
      checksum: word(entry + 16),
      method: short(entry + 10),
      encrypted: (short(entry + 8) & 1) > 0,
      packed,
    };
  });
}
