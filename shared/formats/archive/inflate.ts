import { quote } from "../../errors.ts";
import { LIMITS } from "../../limits.ts";
import { COST } from "../costs.ts";
import { refuseOnError } from "../faults.ts";
import type { Source } from "../source.ts";
import type { ZipEntry } from "./zip.ts";

export const DAMAGED =
  "is damaged or truncated: it cannot be unpacked, or its checksum does not match. " +
  "Copy, pack or save it again.";

/**
 * A chunk this small unpacks to at most about 8 MB, which can then be checked against the limits.
 */
const CHUNK_BYTES = 8192;

/** The largest compression ratio that Deflate can reach. */
const LARGEST_RATIO = 1032;

const CHUNKS_PER_REPORT = 32;

/** A gzip member ends with its checksum and its size (RFC 1952, section 2.3). */
const TRAILER = 8;

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? 0xedb88320 ^ (crc >>> 1) : crc >>> 1;
  return crc;
});

/**
 * The CRC-32 checksum (RFC 1952, section 8). A damaged archive can unpack to wrong digits without
 * any other error.
 */
function crc32(bytes: Uint8Array): number {
  let crc = -1;
  for (let i = 0; i < bytes.length; i++) crc = CRC_TABLE[(crc ^ bytes[i]) & 255] ^ (crc >>> 8);
  return ~crc >>> 0;
}

interface Stream {
  push(chunk: Uint8Array, final: boolean): void;
}

function pushInChunks(source: Source, packed: Uint8Array, stream: Stream): void {
  for (let at = 0; at < packed.length; at += CHUNK_BYTES) {
    if (at % (CHUNKS_PER_REPORT * CHUNK_BYTES) === 0) source.report(at / packed.length);
    stream.push(packed.subarray(at, at + CHUNK_BYTES), at + CHUNK_BYTES >= packed.length);
  }
}

/**
 * Unpacks one entry. The caller has checked `entry.size` against the limits, and more data than
 * that is an error.
 */
export async function unzipEntry(source: Source, entry: ZipEntry): Promise<Uint8Array> {
  const { name, size, method, packed } = entry;
  if (entry.encrypted || (method !== 0 && method !== 8)) {
    throw source.refusal(
      `holds ${quote(name)} with a password or an unsupported compression. ` +
        "Unpack it, or pack it as a plain .zip.",
    );
  }
  source.work(COST.inflate * (size + packed.length));
  const { Inflate } = await import("fflate");
  const unzip = (): Uint8Array => {
    const bytes = method === 0 ? packed : new Uint8Array(size);
    let length = 0;
    const inflate = new Inflate((chunk) => {
      bytes.set(chunk, length);
      length += chunk.length;
    });
    if (method === 8) pushInChunks(source, packed, inflate);
    if (bytes.length !== size || crc32(bytes) !== entry.checksum) throw new RangeError("checksum");
    return bytes;
  };
  return refuseOnError(source, unzip, DAMAGED);
}

const wordAt = (bytes: Uint8Array, at: number): number =>
  new DataView(bytes.buffer, bytes.byteOffset, bytes.length).getUint32(at, true);

const endsMember = (packed: Uint8Array, end: number, member: Uint8Array, crc: number): boolean =>
  wordAt(packed, end - TRAILER) === crc && wordAt(packed, end - 4) === member.length;

/**
 * The positions at which the last gzip member may end. Some programs pad a file with zeros, but the
 * member itself may also end in zeros: up to about ten, if it is empty.
 */
function possibleEnds(packed: Uint8Array): number[] {
  const first = packed.findLastIndex((byte) => byte !== 0) + 1;
  const count = Math.min(packed.length - first, TRAILER + 3) + 1;
  return Array.from({ length: count }, (_, i) => first + i);
}

/**
 * A buffer that grows as chunks arrive. The size that a .gz file states may be wrong, so it is only
 * a hint.
 */
class GrowingBuffer {
  bytes: Uint8Array;
  length = 0;
  private readonly source: Source;
  private readonly most: number;

  constructor(source: Source, hint: number) {
    this.source = source;
    this.most = LIMITS.bytes[source.reading.meter.tier];
    this.bytes = new Uint8Array(hint <= this.most ? hint : 0);
  }

  add(chunk: Uint8Array): void {
    const length = this.length + chunk.length;
    this.source.check("bytes", (this.source.reading.spent.bytes ?? 0) + length);
    this.source.work(COST.inflate * chunk.length);
    if (length > this.bytes.length) {
      const larger = new Uint8Array(Math.min(2 * length, this.most));
      larger.set(this.bytes);
      this.bytes = larger;
    }
    this.bytes.set(chunk, this.length);
    this.length = length;
  }
}

/** Unpacks all the members of a .gz file, and checks each against its own checksum. */
export async function gunzip(source: Source, packed: Uint8Array): Promise<Uint8Array> {
  const { Gunzip } = await import("fflate");
  const unzip = (): Uint8Array => {
    source.work(COST.inflate * packed.length);
    const ends = possibleEnds(packed);
    const hint = wordAt(packed, packed.length - 4);
    const unpacked = new GrowingBuffer(source, Math.min(hint, LARGEST_RATIO * packed.length));
    let start = 0;
    const checkMember = (possible: number[]): void => {
      const member = unpacked.bytes.subarray(start, unpacked.length);
      const crc = crc32(member);
      if (!possible.some((end) => endsMember(packed, end, member, crc)))
        throw new RangeError("crc");
      start = unpacked.length;
      source.work(COST.gzipMember);
    };
    const stream = new Gunzip((chunk) => unpacked.add(chunk));
    stream.onmember = (offset) => checkMember([offset]);
    // The padding is cut off, because fflate would take it for another member. It does not read the
    // trailer, so cutting into that is harmless.
    pushInChunks(source, packed.subarray(0, Math.min(ends[0] + 3, packed.length)), stream);
    checkMember(ends);
    return unpacked.bytes.subarray(0, unpacked.length);
  };
  return refuseOnError(source, unzip, DAMAGED);
}
