// The fast path for rows of numbers such as -2.2342e+01, which is how solvers write their fields.
// It reads four characters at a time, as the bytes of one 32-bit integer (the first is the lowest).
// Characters are written as their codes: 10 line feed, 13 carriage return, 32 space, 45 minus.
// "| 0" tells the compiler that a sum fits in 32 bits, which saves it a check.
import { type Cursor, LONG_LINE } from "./numbers.ts";

const MOST_DECIMALS = 20;
const LARGEST_EXPONENT = 99;

/** 10ⁿ at 2n, and −10ⁿ at 2n + 1. */
const SIGNED_POWERS = Float64Array.from(
  { length: 2 * (MOST_DECIMALS + LARGEST_EXPONENT + 1) },
  (_, i) => Number(`${i % 2 === 0 ? "" : "-"}1e${i >> 1}`),
);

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
 * same count of decimals and a two-digit exponent. It stops at the start of any other line.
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
  if (decimals < 1 || decimals > MOST_DECIMALS) return 0;
  // The first group of decimals has one to four digits, and each later group has four.
  const firstGroup = ((decimals - 1) & 3) + 1;
  const firstShift = 8 * (4 - firstGroup);
  const firstScale = (10 ** firstGroup) | 0;
  const powers = SIGNED_POWERS;
  const end = (view.byteLength - decimals - MARGIN) | 0;
  let at = cursor.at | 0;
  let to = first | 0;
  let lineStart = at;
  let taken = 0;
  let column = 0;
  while (taken < lines && at < end) {
    const sign = view.getUint8(at);
    if (sign === 32) {
      at = (at + 1) | 0;
      continue;
    }
    // Signs are unpredictable, so they are read without a branch.
    const minus = +(sign === 45);
    at = (at + minus) | 0;
    // An exclusive-or with "0." or "0000" leaves the values of the digits.
    const units = view.getUint16(at, true) ^ 0x2e30;
    let group = (view.getInt32((at + 2) | 0, true) ^ 0x30303030) << firstShift;
    // Adding 0x76 sets the top bit of any byte above 9.
    let faults = group | (group + 0x76767676);
    let pairs = (Math.imul(group, 10) + (group >> 8)) & 0x00ff00ff;
    let digits = (Math.imul(units, firstScale) + Math.imul(pairs & 0xff, 100) + (pairs >> 16)) | 0;
    const exponentAt = (at + 2 + decimals) | 0;
    for (at = (at + 2 + firstGroup) | 0; at < exponentAt; at = (at + 4) | 0) {
      group = view.getInt32(at, true) ^ 0x30303030;
      faults |= group | (group + 0x76767676);
      pairs = (Math.imul(group, 10) + (group >> 8)) & 0x00ff00ff;
      digits = digits * 10000 + ((Math.imul(pairs & 0xff, 100) + (pairs >> 16)) | 0);
    }
    // An exclusive-or with "e+00" leaves 0 for the letter, 0 or 6 for the sign, and two digits.
    const exponent = (view.getInt32(exponentAt, true) | 0x20) ^ 0x30302b65;
    const isNegative = (exponent >> 10) & 1;
    const rest = exponent ^ Math.imul(isNegative, 0x600);
    faults |= rest | (rest + 0x76767f7f);
    if (units > 9 || (faults & 0x80808080) !== 0) break;
    const size = (Math.imul((exponent >> 16) & 0xff, 10) + (exponent >>> 24)) | 0;
    const places = (decimals - ((size ^ ((0 - isNegative) | 0)) + isNegative)) | 0;
    // Dividing by an exact power of ten rounds correctly, as multiplying by its inverse would not.
    if (places >= 0) out[to] = digits / powers[(places << 1) | minus];
    else out[to] = digits * powers[((0 - places) << 1) | minus];
    to = (to + 1) | 0;
    column = (column + 1) | 0;
    const separator = view.getUint8((exponentAt + 4) | 0);
    at = (exponentAt + 5) | 0;
    if (column < width) {
      if (separator === 32) continue;
      break;
    }
    if (separator === 13 && view.getUint8(at) === 10) at = (at + 1) | 0;
    else if (separator !== 10) break;
    if (at - lineStart > LONG_LINE) break;
    lineStart = at;
    column = 0;
    taken = (taken + 1) | 0;
  }
  cursor.at = lineStart;
  return taken;
}
