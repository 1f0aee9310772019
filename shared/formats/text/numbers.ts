export const [LF, CR, COMMA, POINT] = [10, 13, 44, 46];
const [TAB, SPACE, QUOTE, PLUS, MINUS, ZERO, SEMICOLON] = [9, 32, 34, 43, 45, 48, 59];
const TENS = Float64Array.from({ length: 309 }, (_, power) => Number(`1e${power}`));

export const isGap = (byte: number): boolean =>
  byte === SPACE || byte === TAB || byte === COMMA || byte === SEMICOLON || byte === QUOTE;

function scaled(digits: number, power: number): number {
  if (power >= 0) return digits * (power > 308 ? Number.POSITIVE_INFINITY : TENS[power]);
  return power < -308 ? digits / 1e308 / TENS[Math.min(-308 - power, 308)] : digits / TENS[-power];
}

/**
 * Reads the line at `at` into `out` from `first` on, and returns where it stopped: at the line's end, or at what
 * is no number. `tally[0]` gets how many there were; those past `most` are counted but not kept.
 */
export function scanLine(
  bytes: Uint8Array,
  from: number,
  point: number,
  out: Float64Array,
  first: number,
  most: number,
  tally: Int32Array,
): number {
  const end = bytes.length;
  let at = from;
  let count = 0;
  while (at < end) {
    let byte = bytes[at];
    if (byte === LF || byte === CR) break;
    if (byte !== point && isGap(byte)) {
      at++;
      continue;
    }
    const start = at;
    const sign = byte === MINUS ? -1 : 1;
    if (byte === MINUS || byte === PLUS) at++;
    let digits = 0;
    let power = 0;
    let figures = at;
    for (; at < end && (bytes[at] - ZERO) >>> 0 < 10; at++) digits = digits * 10 + (bytes[at] - ZERO);
    const hasPoint = at < end && bytes[at] === point;
    if (hasPoint) {
      const fraction = ++at;
      for (; at < end && (bytes[at] - ZERO) >>> 0 < 10; at++) digits = digits * 10 + (bytes[at] - ZERO);
      power = fraction - at;
      figures++;
    }
    let sound = at > figures;
    byte = at < end ? bytes[at] : LF;
    const lettered = (byte | 0x21) === 0x65;
    // Fortran writes E or D, and drops the letter before three digits.
    if (lettered || (hasPoint && (byte === MINUS || byte === PLUS) && isBareExponent(bytes, at + 1, point))) {
      if (lettered) at++;
      const down = at < end && bytes[at] === MINUS;
      if (down || (at < end && bytes[at] === PLUS)) at++;
      let exponent = 0;
      figures = at;
      for (; at < end && (bytes[at] - ZERO) >>> 0 < 10; at++) exponent = exponent * 10 + (bytes[at] - ZERO);
      sound &&= at > figures;
      power += down ? -exponent : exponent;
      byte = at < end ? bytes[at] : LF;
    }
    const value = sign * scaled(digits, power);
    // In Fortran's fixed columns a minus sign can touch the number before it.
    const ended = byte === LF || byte === CR || (byte !== point && isGap(byte)) || (hasPoint && byte === MINUS);
    if (!(sound && ended && Number.isFinite(value))) {
      at = start;
      break;
    }
    if (count < most) out[first + count] = value;
    count++;
  }
  tally[0] = count;
  return at;
}

function isBareExponent(bytes: Uint8Array, at: number, point: number): boolean {
  const isDigit = (i: number): boolean => (bytes[at + i] - ZERO) >>> 0 < 10 && at + i < bytes.length;
  return isDigit(0) && isDigit(1) && isDigit(2) && !isDigit(3) && bytes[at + 3] !== point;
}
