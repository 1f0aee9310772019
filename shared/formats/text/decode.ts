const CHUNK_BYTES = 1 << 16;
const UTF8 = new TextDecoder();
const WINDOWS = new TextDecoder("windows-1252");

export const startsWith = (bytes: Uint8Array, ...mark: number[]): boolean =>
  mark.every((byte, i) => bytes[i] === byte);

/**
 * In UTF-16 text, nearly half of the bytes are zero, and nearly all of those are in the same half
 * of a pair.
 */
const MANY_ZEROS = 0.4;
const FEW_ZEROS = 0.05;

/**
 * Detects UTF-16 from its byte-order mark or, without one, from the zero byte in each ASCII
 * character.
 */
function utf16Encoding(bytes: Uint8Array): string | undefined {
  if (startsWith(bytes, 0xff, 0xfe)) return "utf-16le";
  if (startsWith(bytes, 0xfe, 0xff)) return "utf-16be";
  const head = bytes.subarray(0, 400);
  if (!head.includes(0)) return undefined;
  const zeros = (parity: number): number =>
    head.filter((byte, i) => byte === 0 && i % 2 === parity).length;
  const even = zeros(0);
  const odd = zeros(1);
  if (odd > MANY_ZEROS * head.length && even < FEW_ZEROS * head.length) return "utf-16le";
  return even > MANY_ZEROS * head.length && odd < FEW_ZEROS * head.length ? "utf-16be" : undefined;
}

export const isUtf16 = (bytes: Uint8Array): boolean => utf16Encoding(bytes) !== undefined;

/** Converts to UTF-8 in chunks, so that the whole file is never held as one string. */
function transcode(bytes: Uint8Array, encoding: string): Uint8Array {
  const decoder = new TextDecoder(encoding);
  const encoder = new TextEncoder();
  const eachChunk = (use: (text: string) => number): number => {
    let length = 0;
    for (let at = 0; at < bytes.length; at += CHUNK_BYTES) {
      const stream = at + CHUNK_BYTES < bytes.length;
      length += use(decoder.decode(bytes.subarray(at, at + CHUNK_BYTES), { stream }));
    }
    return length;
  };
  const narrow = new Uint8Array(eachChunk((text) => encoder.encode(text).length));
  let rest = narrow;
  eachChunk((text) => {
    const { written } = encoder.encodeInto(text, rest);
    rest = rest.subarray(written);
    return written;
  });
  return narrow;
}

/**
 * The file in an encoding with one byte for each ASCII character, without a byte-order mark or
 * DOS's end-of-file padding.
 */
export function toEightBitText(bytes: Uint8Array): Uint8Array {
  const encoding = utf16Encoding(bytes);
  const narrow = encoding ? transcode(bytes, encoding) : bytes;
  let start = 0;
  let end = narrow.length;
  while (startsWith(narrow.subarray(start), 0xef, 0xbb, 0xbf)) start += 3;
  while (narrow[end - 1] === 0 || narrow[end - 1] === 0x1a) end--;
  // Always a plain Uint8Array, never a subclass such as Buffer, so that the scanner is compiled for
  // one type.
  return new Uint8Array(narrow.buffer, narrow.byteOffset + start, Math.max(end - start, 0));
}

/**
 * Decodes a line as UTF-8, or else as Windows-1252. Typographic dashes, spaces and quotes become
 * their ASCII forms.
 */
export function decodeLine(bytes: Uint8Array): string {
  const text = UTF8.decode(bytes);
  if (!/[\u0080-\uffff]/.test(text)) return text;
  // The first replacement is for a degree sign that an earlier conversion has mangled.
  return (text.includes("\ufffd") ? WINDOWS.decode(bytes) : text)
    .replace(/ï¿½|Â°/g, "°")
    .replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize("NFKC"))
    .replace(/[\u2212\u2010-\u2014\u0096]/g, "-")
    .replace(/[\u00a0\u2000-\u200a\u202f\u3000]/g, " ")
    .replace(/[\u200b-\u200f\ufeff]/g, "")
    .replace(/[\u201c-\u201e]/g, '"')
    .replace(/[\u2018\u2019]/g, "'");
}
