import { quote } from "../../errors.ts";
import { LIMITS } from "../../limits.ts";
import { COST } from "../costs.ts";
import { unlessFaulty } from "../faults.ts";
import type { Source } from "../source.ts";
import type { ZipEntry } from "./zip.ts";

export const DAMAGED =
  "is damaged or truncated, and cannot be unpacked to match its checksum. " +
  "Copy, pack or save it again.";

/** Deflate packs at most 1032 to 1, so a piece unpacks to some 8 MB before it can be counted. */
const PIECE = 8192;
const MOST_PACKED = 1032;
const PIECES_A_REPORT = 32;

/** A gzip member ends with its checksum and its size (RFC 1952, section 2.3). */
const TRAILER = 8;

/** fflate takes about this long to start on a member. */
const MEMBER_COST = 80_000;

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

interface Stream {
  push(piece: Uint8Array, final: boolean): void;
}

function pour(source: Source, packed: Uint8Array, stream: Stream): void {
  for (let at = 0; at < packed.length; at += PIECE) {
    if (at % (PIECES_A_REPORT * PIECE) === 0) source.report(at / packed.length);
    stream.push(packed.subarray(at, at + PIECE), at + PIECE >= packed.length);
  }
}

/** The caller has counted `entry.size`; writing past it throws. */
export async function unzipEntry(source: Source, entry: ZipEntry): Promise<Uint8Array> {
  const { name, size, method, packed } = entry;
  if (entry.encrypted || (method !== 0 && method !== 8)) {
    throw source.refusal(
      `holds ${quote(name)} under a password or an unusual compression. ` +
        "Unpack it, or pack it as a plain .zip.",
    );
  }
  source.work(COST.inflate * (size + packed.length));
  const { Inflate } = await import("fflate");
  const unzip = (): Uint8Array => {
    const bytes = method === 0 ? packed : new Uint8Array(size);
    let length = 0;
    const inflate = new Inflate((piece) => {
      bytes.set(piece, length);
      length += piece.length;
    });
    if (method === 8) pour(source, packed, inflate);
    if (bytes.length !== size || crc32(bytes) !== entry.checksum) throw new RangeError("checksum");
    return bytes;
  };
  return unlessFaulty(source, unzip, DAMAGED);
}

const wordAt = (bytes: Uint8Array, at: number): number =>
  new DataView(bytes.buffer, bytes.byteOffset, bytes.length).getUint32(at, true);

const endsMember = (packed: Uint8Array, end: number, member: Uint8Array, crc: number): boolean =>
  wordAt(packed, end - TRAILER) === crc && wordAt(packed, end - 4) === member.length;

/**
 * Tapes and some uploaders pad a file with zeros, but its trailer may end in zeros too. These are
 * the places where the last member can end: an empty one has ten or so zeros of its own.
 */
function possibleEnds(packed: Uint8Array): number[] {
  const first = packed.findLastIndex((byte) => byte !== 0) + 1;
  const count = Math.min(packed.length - first, TRAILER + 3) + 1;
  return Array.from({ length: count }, (_, i) => first + i);
}

/** Bytes that grow as pieces come. A .gz need not tell its size truly, so that is only a hint. */
class Growing {
  bytes: Uint8Array;
  length = 0;
  private readonly source: Source;
  private readonly most: number;

  constructor(source: Source, hint: number) {
    this.source = source;
    this.most = LIMITS.bytes[source.reading.meter.tier];
    this.bytes = new Uint8Array(hint <= this.most ? hint : 0);
  }

  add(piece: Uint8Array): void {
    const length = this.length + piece.length;
    this.source.check("bytes", (this.source.reading.spent.bytes ?? 0) + length);
    this.source.work(COST.inflate * piece.length);
    if (length > this.bytes.length) {
      const larger = new Uint8Array(Math.min(2 * length, this.most));
      larger.set(this.bytes);
      this.bytes = larger;
    }
    this.bytes.set(piece, this.length);
    this.length = length;
  }
}

/** Every member, each checked against its own checksum. */
export async function gunzip(source: Source, packed: Uint8Array): Promise<Uint8Array> {
  const { Gunzip } = await import("fflate");
  const unzip = (): Uint8Array => {
    source.work(COST.inflate * packed.length);
    const ends = possibleEnds(packed);
    const hint = wordAt(packed, packed.length - 4);
    const unpacked = new Growing(source, Math.min(hint, MOST_PACKED * packed.length));
    let start = 0;
    const checkMember = (possible: number[]): void => {
      const member = unpacked.bytes.subarray(start, unpacked.length);
      const crc = crc32(member);
      if (!possible.some((end) => endsMember(packed, end, member, crc)))
        throw new RangeError("crc");
      start = unpacked.length;
      source.work(MEMBER_COST);
    };
    const stream = new Gunzip((piece) => unpacked.add(piece));
    stream.onmember = (offset) => checkMember([offset]);
    // fflate would take padding for another member. It never reads a trailer, so that may be short.
    pour(source, packed.subarray(0, Math.min(ends[0] + 3, packed.length)), stream);
    checkMember(ends);
    return unpacked.bytes.subarray(0, unpacked.length);
  };
  return unlessFaulty(source, unzip, DAMAGED);
}
