// The general inner loop for solvers' formats. For speed, characters are written as their codes: 9
// tab, 10 line feed, 13 carriage return, 32 space, 34 quote, 43 plus, 44 comma, 45 minus, 46 point,
// 48 zero, 59 semicolon.

/**
 * Tables of the powers of ten to multiply and to divide by, for exponents from −616. Dividing by an
 * exact power rounds correctly, whereas multiplying by its inverse does not.
 */
const LOWEST = 616;
const ten = (power: number): number => Number(`1e${power}`);
const TIMES = Float64Array.from({ length: 2 * LOWEST }, (_, i) =>
  ten(i >= LOWEST ? i - LOWEST : Math.min(0, i - LOWEST + 308)),
);
const OVER = Float64Array.from({ length: 2 * LOWEST }, (_, i) =>
  ten(Math.max(0, Math.min(LOWEST - i, 308))),
);

/** Returns digits × 10^power. */
export function scaled(digits: number, power: number): number {
  if (power <= 0 && power > -300) return digits / OVER[power + LOWEST];
  const place = Math.max(0, Math.min(power + LOWEST, 2 * LOWEST - 1));
  return (digits * TIMES[place]) / OVER[place];
}

export const isGap = (byte: number): boolean =>
  byte === 32 || byte === 9 || byte === 44 || byte === 59 || byte === 34;
export const isBreak = (byte: number): boolean => byte === 10 || byte === 13;

/** Only a line with more bytes than this is checked against the limit, which saves time. */
export const LONG_LINE = 0xffff;

/** The position and the result of a scan. */
export interface Cursor {
  /** The start of the first line that was not read. */
  at: number;
  /** How many numbers that line has, or −1 if it has anything else. */
  count: number;
  /**
   * Where the scan stopped: at the line break if the line has only numbers, or else at the word
   * after the `leading` numbers.
   */
  stop: number;
  leading: number;
}

/**
 * Whether an exponent without a letter starts here. Fortran drops the E when the exponent has three
 * digits.
 */
function isBareExponent(bytes: Uint8Array, at: number, point: number): boolean {
  let end = at;
  while (bytes[end] >= 48 && bytes[end] <= 57) end++;
  return end - at === 3 && bytes[end] !== point;
}

/**
 * Reads up to `lines` lines of `width` numbers each into `out`, starting at the index `first`, and
 * returns how many lines it read. It stops at any other line, but still writes that line's first
 * `width` numbers. `bytes` must end with a line break.
 */
export function scanLines(
  bytes: Uint8Array,
  cursor: Cursor,
  point: number,
  out: Float64Array,
  first: number,
  width: number,
  lines: number,
): number {
  let at = cursor.at;
  let to = first;
  for (let taken = 0; ; taken++) {
    const start = at;
    cursor.at = start;
    if (taken === lines || at >= bytes.length) return taken;
    cursor.count = -1;
    let count = 0;
    let byte = bytes[at];
    for (;;) {
      if (byte === 32) byte = bytes[++at];
      while ((byte < 45 || byte === 59) && isGap(byte) && byte !== point) byte = bytes[++at];
      if (byte === 10 || byte === 13) break;
      // Signs are unpredictable, so they are read without a branch.
      const minus = +(byte === 45);
      at += minus | +(byte === 43);
      let figures = at;
      let digits = 0;
      let power = 0;
      for (byte = bytes[at]; byte >= 48 && byte <= 57; byte = bytes[++at])
        digits = digits * 10 + (byte - 48);
      const hasPoint = byte === point;
      if (hasPoint) {
        power = ++at;
        for (byte = bytes[at]; byte >= 48 && byte <= 57; byte = bytes[++at])
          digits = digits * 10 + (byte - 48);
        power -= at;
        figures++;
      }
      if (at === figures) {
        cursor.stop = at;
        cursor.leading = count;
        return taken;
      }
      // The exponent's letter may be E, e, D or d.
      const lettered = (byte | 0x21) === 0x65;
      if (
        lettered ||
        (hasPoint && (byte === 45 || byte === 43) && isBareExponent(bytes, at + 1, point))
      ) {
        if (lettered) byte = bytes[++at];
        const down = +(byte === 45);
        at += down | +(byte === 43);
        figures = at;
        let exponent = 0;
        for (byte = bytes[at]; byte >= 48 && byte <= 57; byte = bytes[++at])
          exponent = (exponent * 10 + byte - 48) | 0;
        if (at === figures || at > figures + 4) return taken;
        power += (1 - 2 * down) * exponent;
      }
      // In Fortran's fixed columns a minus sign can touch the number before it.
      if (byte > 32) {
        const mayFollow = byte === 59 || (hasPoint && byte === 45);
        if (byte > 44 ? !mayFollow : byte === point || byte === 43) return taken;
      }
      const magnitude = scaled(digits, power);
      if (!(magnitude < Infinity)) return taken;
      if (count++ < width) out[to++] = magnitude * (1 - 2 * minus);
    }
    cursor.count = count;
    cursor.stop = at;
    if (count !== width || at - start > LONG_LINE) return taken;
    at += byte === 13 && at + 1 < bytes.length && bytes[at + 1] === 10 ? 2 : 1;
  }
}
