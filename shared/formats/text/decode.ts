const PIECE = 1 << 16;
const UTF8 = new TextDecoder();
const WINDOWS = new TextDecoder("windows-1252");

export const startsWith = (bytes: Uint8Array, ...mark: number[]): boolean =>
  mark.every((byte, i) => bytes[i] === byte);

/** Without a byte-order mark, UTF-16 shows in the zero half of each ASCII character. */
function wideEncoding(bytes: Uint8Array): string | undefined {
  if (startsWith(bytes, 0xff, 0xfe)) return "utf-16le";
  if (startsWith(bytes, 0xfe, 0xff)) return "utf-16be";
  const head = bytes.subarray(0, 400);
  const zeros = (parity: number): number =>
    head.filter((byte, i) => byte === 0 && i % 2 === parity).length;
  const even = zeros(0);
  const odd = zeros(1);
  if (odd > 0.4 * head.length && even < 0.05 * head.length) return "utf-16le";
  return even > 0.4 * head.length && odd < 0.05 * head.length ? "utf-16be" : undefined;
}

export const isWide = (bytes: Uint8Array): boolean => wideEncoding(bytes) !== undefined;

/** Piece by piece, so that the whole file is never one string. */
function transcode(bytes: Uint8Array, encoding: string): Uint8Array {
  const decoder = new TextDecoder(encoding);
  const encoder = new TextEncoder();
  const eachPiece = (use: (text: string) => number): number => {
    let length = 0;
    for (let at = 0; at < bytes.length; at += PIECE) {
      const stream = at + PIECE < bytes.length;
      length += use(decoder.decode(bytes.subarray(at, at + PIECE), { stream }));
    }
    return length;
  };
  const narrow = new Uint8Array(eachPiece((text) => encoder.encode(text).length));
  let rest = narrow;
  eachPiece((text) => {
    const { written } = encoder.encodeInto(text, rest);
    rest = rest.subarray(written);
    return written;
  });
  return narrow;
}

/** Bytes in which ASCII stands for itself, without a byte-order mark or DOS's padding. */
export function narrowText(bytes: Uint8Array): Uint8Array {
  const encoding = wideEncoding(bytes);
  const narrow = encoding ? transcode(bytes, encoding) : bytes;
  let start = 0;
  let end = narrow.length;
  while (startsWith(narrow.subarray(start), 0xef, 0xbb, 0xbf)) start += 3;
  while (narrow[end - 1] === 0 || narrow[end - 1] === 0x1a) end--;
  // A plain view, whatever subclass came: the scanner's loop then sees one kind of array.
  return new Uint8Array(narrow.buffer, narrow.byteOffset + start, Math.max(end - start, 0));
}

/** One line, as UTF-8 or else as Windows-1252, with plain minus signs and spaces. */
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
