import { type InputError, quote } from "../../errors.ts";
import type { Source } from "../source.ts";
import { decodeLine } from "./decode.ts";

const [TAB, LF, CR, SPACE, QUOTE, PLUS, COMMA, MINUS, POINT, ZERO, SEMICOLON] = [
  9, 10, 13, 32, 34, 43, 44, 45, 46, 48, 59,
];
const TENS = Float64Array.from({ length: 309 }, (_, power) => Number(`1e${power}`));
const HEAD_LINES = 200;
const REMARK = /\s*(\/\/|[#!%]).*/;

export const EXPORT_AGAIN = "Export the file again, and do not edit it.";

const isGap = (byte: number): boolean =>
  byte === SPACE || byte === TAB || byte === COMMA || byte === SEMICOLON || byte === QUOTE;

function scaled(digits: number, power: number): number {
  if (power >= 0) return digits * (power > 308 ? Number.POSITIVE_INFINITY : TENS[power]);
  return power < -308 ? digits / 1e308 / TENS[Math.min(-308 - power, 308)] : digits / TENS[-power];
}

/**
 * Reads the line at `at` into `out` from `first` on, and returns where it stopped: at the line's end, or at what
 * is no number. `tally[0]` gets how many there were; those past `most` are counted but not kept.
 */
function scanLine(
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

/** Walks a text line by line, and reads its numbers straight from the bytes. */
export class Scanner {
  readonly source: Source;
  /** The first lines that are not empty, trimmed. */
  readonly head: string;
  /** The number of the line that comes next. */
  line = 1;
  /** The numbers of the line read last. */
  readonly values = new Float64Array(16);
  private at = 0;
  private readonly bytes: Uint8Array;
  private readonly point: number = POINT;
  private readonly tally = new Int32Array(1);

  constructor(source: Source, bytes: Uint8Array) {
    this.source = source;
    this.bytes = bytes;
    const lines: string[] = [];
    while (lines.length < HEAD_LINES && this.more()) lines.push(this.text().slice(0, 400));
    this.head = lines.join("\n");
    const rows = lines.filter((line) => /^[-+\d\s.,;"eE]+$/.test(line));
    const commaInNumber = (row: string): boolean => /\d,\d/.test(row) && /\d([\s;]+|",")[-+]?\d/.test(row);
    if (rows.some(commaInNumber) && !rows.some((row) => /\.\d.*\.\d/.test(row))) this.point = COMMA;
    this.rewind();
  }

  rewind(): void {
    this.at = 0;
    this.line = 1;
  }

  get ended(): boolean {
    return this.at >= this.bytes.length;
  }

  /** Skips empty lines, and says whether anything is left. */
  more(): boolean {
    const { bytes } = this;
    for (let at = this.at; at < bytes.length; ) {
      if (bytes[at] === LF || bytes[at] === CR) at = this.leaveLine(at);
      else if (isGap(bytes[at])) at++;
      else return true;
    }
    this.at = bytes.length;
    return false;
  }

  /** The next line as it stands. */
  peek(): string {
    return decodeLine(this.bytes.subarray(this.at, this.lineEnd()));
  }

  skip(): void {
    this.leaveLine(this.lineEnd());
  }

  /** Takes the next line, without the padding, quotes and empty cells that a spreadsheet puts around it. */
  text(): string {
    const text = this.peek();
    this.skip();
    let [start, end] = [0, text.length];
    while (isGap(text.charCodeAt(start))) start++;
    while (end > start && isGap(text.charCodeAt(end - 1))) end--;
    return text.slice(start, end);
  }

  /** Takes the next line if it holds only numbers, and says how many. Otherwise it stays, and the answer is −1. */
  numbers(out: Float64Array = this.values, first = 0, most = this.values.length): number {
    const { bytes, tally } = this;
    const stop = scanLine(bytes, this.at, this.point, out, first, most, tally);
    if (stop === bytes.length || bytes[stop] === LF || bytes[stop] === CR) {
      this.leaveLine(stop);
      return tally[0];
    }
    // Rare, so it may be slow: a Unicode minus or space, or a remark after the numbers.
    const count = this.numbersIn(this.peek().replace(REMARK, ""), out, first, most);
    if (count >= 0) this.skip();
    return count;
  }

  /** The same for text that has been taken already. */
  numbersIn(text: string, out: Float64Array = this.values, first = 0, most = this.values.length): number {
    const bytes = new TextEncoder().encode(text);
    return scanLine(bytes, 0, this.point, out, first, most, this.tally) === bytes.length ? this.tally[0] : -1;
  }

  /** Takes a line of `width` numbers, past empty lines and remarks. `what` names them for the refusal. */
  row(width: number, what: string): Float64Array {
    if (!this.take(width, what, this.values, 0, width)) throw this.cutShort(what);
    return this.values;
  }

  /** Takes `count` such lines, and keeps the first four numbers of each. */
  fieldRows(count: number, width: number, what: string): Float64Array {
    this.source.spend("samples", count);
    // A header may promise more than the bytes can hold; the rows then run out before this does.
    const field = new Float64Array(4 * Math.min(count, Math.ceil((this.bytes.length - this.at) / (2 * width)) + 1));
    for (let i = 0; i < count; i++) {
      if (!this.take(width, what, field, 4 * i, 4)) throw this.cutShort(`row ${i + 1} of the ${count} announced`);
    }
    return field;
  }

  /** Refuses whatever follows the rows that the header announced. */
  finish(): void {
    while (!this.ended) {
      const [at, line] = [this.at, this.line];
      if (this.numbers() === 0) continue;
      [this.at, this.line] = [at, line];
      throw this.unexpected("the end of the file, by the counts in its header");
    }
  }

  /** The refusal for the line that comes next. */
  unexpected(what: string): InputError {
    if (this.ended) return this.cutShort(what);
    const found = quote(this.peek().trim().replace(/\s+/g, " "), 100);
    return this.source.refusalAt(this.line, `expected ${what}, but found ${found}. ${EXPORT_AGAIN}`);
  }

  /** The refusal for the line taken last. */
  refusal(problem: string): InputError {
    return this.source.refusalAt(Math.max(this.line - 1, 1), problem);
  }

  private cutShort(what: string): InputError {
    return this.refusal(`the file ends before ${what}. It seems truncated: copy or export it again.`);
  }

  private take(width: number, what: string, out: Float64Array, first: number, most: number): boolean {
    while (!this.ended) {
      const { at, line } = this;
      const count = this.numbers(out, first, most);
      if (count === width) return true;
      if (count === 0) continue;
      if (count > 0 && count < width && this.ended) {
        throw this.refusal(`the file ends in the middle of ${what}. It seems truncated: copy or export it again.`);
      }
      this.at = at;
      this.line = line;
      throw this.unexpected(`${width === 1 ? "one number" : `${width} numbers`} (${what})`);
    }
    return false;
  }

  private lineEnd(): number {
    const { bytes } = this;
    let at = this.at;
    while (at < bytes.length && bytes[at] !== LF && bytes[at] !== CR) at++;
    this.checkLength(at);
    return at;
  }

  private checkLength(end: number): void {
    if (end - this.at > 0xffff) this.source.check("lineBytes", end - this.at);
  }

  private leaveLine(end: number): number {
    const { bytes } = this;
    this.checkLength(end);
    this.line++;
    this.at = end + 1 < bytes.length && bytes[end] === CR && bytes[end + 1] === LF ? end + 2 : end + 1;
    return this.at;
  }
}
