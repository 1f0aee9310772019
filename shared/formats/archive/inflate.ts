import { InputError, quote } from "../../errors.ts";
import type { Source } from "../source.ts";
import type { ZipEntry } from "./zip.ts";

/** Deflate packs at most 1032 to 1, so a piece unpacks to some 8 MB before it can be counted. */
const PIECE = 8192;

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? 0xedb88320 ^ (crc >>> 1) : crc >>> 1;
  return crc;
});

/** RFC 1952, section 8. A damaged archive can unpack to wrong digits, and only this tells. */
function crc32(bytes: Uint8Array): number {
  let crc = -1;
  for (let i = 0; i < bytes.length; i++) crc = CRC_TABLE[(crc ^ bytes[i]) & 255] ^ (crc >>> 8);
  return ~crc >>> 0;
}

/** Runs `open`, and names the file where it fails for any reason but a refusal of ours. */
export async function unlessDamaged<Result>(
  source: Source,
  open: () => Result | Promise<Result>,
): Promise<Result> {
  try {
    return await open();
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw source.refusal(
      "is damaged or truncated, and cannot be unpacked. Copy, pack or save it again.",
    );
  }
}

function pour(packed: Uint8Array, stream: { push(piece: Uint8Array, final: boolean): void }): void {
  for (let at = 0; at < packed.length; at += PIECE)
    stream.push(packed.subarray(at, at + PIECE), at + PIECE >= packed.length);
}

/** The caller has counted `entry.size`; writing past it throws. */
export async function unzipEntry(source: Source, entry: ZipEntry): Promise<Uint8Array> {
  const { name, size, method, packed } = entry;
  if (entry.encrypted || (method !== 0 && method !== 8)) {
    throw source.refusal(
      `holds ${quote(name)} under a password or an unusual compression. Unpack it, or pack it as a plain .zip.`,
    );
  }
  const { Inflate } = await import("fflate");
  return unlessDamaged(source, () => {
    const bytes = method === 0 ? packed : new Uint8Array(size);
    let length = 0;
    const inflate = new Inflate((piece) => {
      bytes.set(piece, length);
      length += piece.length;
    });
    if (method === 8) pour(packed, inflate);
    if (bytes.length !== size || crc32(bytes) !== entry.checksum) throw new RangeError("checksum");
    return bytes;
  });
}

/** Unpacks twice: first only to count, since a .gz need not tell its size truly. */
export async function gunzip(source: Source, packed: Uint8Array): Promise<Uint8Array> {
  const { Gunzip } = await import("fflate");
  const each = (use: (piece: Uint8Array, at: number) => void): number => {
    let length = 0;
    const stream = new Gunzip((piece) => {
      use(piece, length);
      length += piece.length;
    });
    pour(packed, stream);
    return length;
  };
  return unlessDamaged(source, () => {
    const bytes = new Uint8Array(
      each((piece, at) =>
        source.check("bytes", (source.reading.spent.bytes ?? 0) + at + piece.length),
      ),
    );
    each((piece, at) => bytes.set(piece, at));
    const trailer = new DataView(packed.buffer, packed.byteOffset + packed.length - 8, 8);
    const lastMember = bytes.subarray(bytes.length - trailer.getUint32(4, true));
    if (crc32(lastMember) !== trailer.getUint32(0, true)) throw new RangeError("checksum");
    return bytes;
  });
}
