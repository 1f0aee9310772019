// The fast path for rows of numbers such as -2.2342e+01, which is how solvers write their fields.
// It reads four characters at a time, as the bytes of one 32-bit integer (the first is the lowest).
// Characters are written as their codes: 10 line feed, 13 carriage return, 32 space, 45 minus.
// "| 0" tells the compiler that a sum fits in 32 bits, which saves it a check.
import { type Cursor, LONG_LINE } from "./numbers.ts";

const FEWEST_DECIMALS = 4;
const MOST_DECIMALS = 20;
const LARGEST_EXPONENT = 99;

/** 10ⁿ at 2n, and −10ⁿ at 2n + 1. */
const SIGNED_POWERS = Float64Array.from(
  { length: 2 * (MOST_DECIMALS + LARGEST_EXPONENT + 1) },
  (_, i) => Number(`${i % 2 === 0 ? "" : "-"}1e${i >> 1}`),
);

/** For the two bytes of "00" to "99", that number. For any other two bytes, −1. */
const DIGIT_PAIRS = new Int8Array(1 << 16).fill(-1);
for (let n = 0; n <= LARGEST_EXPONENT; n++) {
  DIGIT_PAIRS[0x3030 + Math.floor(n / 10) + ((n % 10) << 8)] = n;
}

/** A number and the line break after it take up at most this many bytes besides the decimals. */
const MARGIN = 12;

/** How many decimals the first number from `start` on has. */
function decimalsAt(view: DataView, start: number): number {
  const end = Math.min(view.byteLength, start + 2 * MOST_DECIMALS);
  let point = start;
  while (point < end && view.getUint8(point) !== 46) point++;
  let at = point + 1;
  while (at < end && (view.getUint8(at) ^ 48) <= 9) at++;
  return at - point - 1;
}

/**
 * Works as `scanLines` does, but only on numbers that all have one layout: one digit, a point, the
 * same count of four or more decimals, and a two-digit exponent. It stops at the start of any other
 * line.
 */
export function scanScientific(
  view: DataView,
  cursor: Cursor,
  out: Float64Array,
  first: number,
  width: number,
  lines: number,
): number {
  const decimals = decimalsAt(view, cursor.at) | 0;
  if (lines < 1 || decimals < FEWEST_DECIMALS || decimals > MOST_DECIMALS) return 0;
  const end = (view.byteLength - decimals - MARGIN) | 0;
  let at = cursor.at | 0;
  let to = first | 0;
  let rowEnd = (to + width) | 0;
  let lineStart = at;
  let taken = 0;
  let next = view.getUint8(at);
  numbers: while (at < end) {
    if (next === 32) {
      at = (at + 1) | 0;
      next = view.getUint8(at);
      continue;
    }
    // Signs are unpredictable, so they are read without a branch.
    const minus = +(next === 45);
    at = (at + minus) | 0;
    // In "2.2342e+01 -", the head is "2.23", the middle is "42e+" and the tail is "01 -".
    const middleAt = (at + decimals) | 0;
    const tail = view.getInt32((middleAt + 4) | 0, true);
    const middle = view.getInt32(middleAt, true);
    const head = view.getInt32(at, true);
    // An exclusive-or with "0." or "0" leaves the value of the digit.
    const units = (head & 0xffff) ^ 0x2e30;
    const firstPair = DIGIT_PAIRS[head >>> 16];
    const lastPair = DIGIT_PAIRS[middle & 0xffff];
    const exponent = DIGIT_PAIRS[tail & 0xffff];
    // "e+" and "E+" give 0, and "e-" and "E-" give 0x200.
    const sign = (((middle >> 16) & 0xffdf) - 0x2b45) | 0;
    if (units > 9 || (firstPair | lastPair | exponent) < 0 || (sign & ~0x200) !== 0) break;
    let digits = (Math.imul(units, 100) + firstPair) | 0;
    if (decimals > FEWEST_DECIMALS) {
      for (at = (at + 4) | 0; at < middleAt - 1; at = (at + 2) | 0) {
        const pair = DIGIT_PAIRS[view.getUint16(at, true)];
        if (pair < 0) break numbers;
        digits = digits * 100 + pair;
      }
      if (at < middleAt) {
        const digit = view.getUint8(at) ^ 0x30;
        if (digit > 9) break;
        digits = digits * 10 + digit;
      }
    }
    digits = digits * 100 + lastPair;
    const places = (decimals + Math.imul(exponent, (sign >> 8) - 1)) | 0;
    // Dividing by an exact power of ten rounds correctly, as multiplying by its inverse would not.
    if (places >= 0) out[to] = digits / SIGNED_POWERS[(places << 1) | minus];
    else out[to] = digits * SIGNED_POWERS[((0 - places) << 1) | minus];
    to = (to + 1) | 0;
    const separator = (tail >> 16) & 0xff;
    next = tail >>> 24;
    at = (middleAt + 7) | 0;
    if (to < rowEnd) {
      if (separator === 32) continue;
      break;
    }
    if (separator === 13 && next === 10) {
      at = (at + 1) | 0;
      next = view.getUint8(at);
    } else if (separator !== 10) break;
    if (at - lineStart > LONG_LINE) break;
    lineStart = at;
    rowEnd = (to + width) | 0;
    taken = (taken + 1) | 0;
    if (taken >= lines) break;
  }
  cursor.at = lineStart;
  return taken;
}
