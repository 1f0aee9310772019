import { type InputError, quote } from "../../errors.ts";
import { COST } from "../costs.ts";
import type { Source } from "../source.ts";
import { EXPORT_AGAIN, Lines, TRUNCATED } from "./lines.ts";
import { type Cursor, isGap, scanLines } from "./numbers.ts";
import { scanScientific } from "./scientific.ts";

/** A file's format is recognised from this many lines at its start. */
const HEAD_LINES = 200;

/** Progress is reported after this many rows. */
const ROWS_PER_SCAN = 8192;

const COMMENT = /(\/\/|\*\*|[#!%]).*/s;
const ENCODER = new TextEncoder();
const [POINT, COMMA, PLUS, MINUS] = ENCODER.encode(".,+-");
const WORD = /(?<![\d.])[a-z]{3,}/i;
const COMMENT_MARKS = ENCODER.encode("/*#!%");

const isLetter = (byte: number): boolean => (byte | 0x20) >= 97 && (byte | 0x20) <= 122;

function hasDecimalCommas(lines: readonly string[]): boolean {
  const rows = lines.filter((line) => /^[-+\d\s.,;"eE]+$/.test(line));
  const commaInNumber = (row: string): boolean =>
    /\d,\d/.test(row) && /\d([\s;]+|",")[-+]?\d/.test(row);
  return rows.some(commaInNumber) && !rows.some((row) => /\.\d.*\.\d/.test(row));
}

/** Reads numbers directly from a text's bytes, without making strings of them. */
export class Scanner extends Lines {
  /** The first lines that are not empty, trimmed. */
  readonly head: string;
  /**
   * One character for each line of `head` that is not a comment: how many numbers it has, up to 9,
   * or `t` for text.
   */
  readonly shape: string;
  /** The numbers of the line read last. */
  readonly values = new Float64Array(64);
  private readonly point: number = POINT;
  /** Scratch space for `numbersIn`. */
  private encoded = new Uint8Array();
  private readonly cursor: Cursor = { at: 0, count: 0, stop: 0, leading: 0 };

  constructor(source: Source, bytes: Uint8Array) {
    super(source, bytes);
    const lines: string[] = [];
    while (lines.length < HEAD_LINES && this.more()) lines.push(this.text().slice(0, 400));
    source.work(COST.headLine * lines.length + COST.byte * bytes.length);
    this.head = lines.join("\n");
    if (this.head.includes(",") && hasDecimalCommas(lines)) this.point = COMMA;
    const counts = lines.map((line) => this.numbersIn(line.replace(COMMENT, "")));
    this.shape = counts.map((count) => (count < 0 ? "t" : Math.min(count, 9) || "")).join("");
    this.rewind();
  }

  /**
   * Reads the next line if it has only numbers, and returns how many. Otherwise it returns −1 and
   * does not advance.
   */
  numbers(out: Float64Array = this.values, first = 0, most = this.values.length): number {
    const { cursor } = this;
    if (this.scan(this.wholeLines, this.at, out, first, most) >= 0) {
      this.leaveLine(cursor.stop);
      return cursor.count;
    }
    // The slow path, for rare lines: those with a Unicode minus or space, a comment, or no line
    // break.
    const count = this.numbersIn(this.peek().replace(COMMENT, ""), out, first, most);
    if (count >= 0) this.skip();
    return count;
  }

  /** Like `numbers`, but the row may have one word among its numbers, such as LINEAR. */
  numbersAmongWords(): number {
    const { cursor, wholeLines, values } = this;
    let count = this.scan(wholeLines, this.at, values, 0, values.length);
    const { leading } = cursor;
    if (count < 0 && leading > 0 && leading < values.length) {
      let at = cursor.stop;
      while (isLetter(wholeLines[at])) at++;
      const rest = this.scan(wholeLines, at, values, leading, values.length - leading);
      if (rest >= 0 && at > this.at && isLetter(wholeLines[at - 1])) count = leading + rest;
    }
    if (count >= 0) {
      this.leaveLine(cursor.stop);
      return count;
    }
    count = this.numbersIn(this.peek().replace(COMMENT, "").replace(WORD, " "));
    if (count >= 0) this.skip();
    return count;
  }

  startsWithNumber(): boolean {
    const { bytes } = this;
    let at = this.at;
    while (isGap(bytes[at])) at++;
    if (bytes[at] > 127) return /^[\s",;]*[-+]?[.,]?\d/.test(this.peek());
    if (bytes[at] === PLUS || bytes[at] === MINUS) at++;
    if (bytes[at] === this.point) at++;
    return bytes[at] >= 48 && bytes[at] <= 57;
  }

  /** How many numbers a text holds, or −1 if it holds anything else. */
  numbersIn(
    text: string,
    out: Float64Array = this.values,
    first = 0,
    most = this.values.length,
  ): number {
    this.source.work(COST.textLine);
    // One character takes at most three bytes in UTF-8.
    if (this.encoded.length < 3 * text.length + 2)
      this.encoded = new Uint8Array(6 * text.length + 2);
    ENCODER.encodeInto(`${text}\n`, this.encoded);
    return this.scan(this.encoded, 0, out, first, most);
  }

  /**
   * Reads a line of `width` numbers, after any empty lines and comments. `what` names them in a
   * refusal.
   */
  row(width: number, what: string): Float64Array {
    if (!this.take(width, what, this.values)) throw this.cutShort(what);
    return this.values;
  }

  /** Reads `count` lines of `width` numbers each into one array. */
  rows(count: number, width: number, what: string): Float64Array {
    this.source.spend("samples", count);
    // A header may announce more rows than the file can hold, so the array is limited by the file's
    // size.
    const most = Math.ceil((this.bytes.length - this.at) / (2 * width)) + 1;
    const field = new Float64Array(width * Math.min(count, most));
    const { wholeLines, cursor, point } = this;
    const view = new DataView(wholeLines.buffer, wholeLines.byteOffset, wholeLines.length);
    for (let i = 0; i < count; ) {
      const wanted = Math.min(count - i, ROWS_PER_SCAN);
      cursor.at = this.at;
      let taken =
        point === POINT ? scanScientific(view, cursor, field, width * i, width, wanted) : 0;
      taken += scanLines(
        wholeLines,
        cursor,
        point,
        field,
        width * (i + taken),
        width,
        wanted - taken,
      );
      this.at = cursor.at;
      this.line += taken;
      this.report();
      i += taken;
      if (taken === wanted) continue;
      if (!this.take(width, what, field, width * i)) {
        throw this.cutShort(`row ${i + 1} of the ${count} that its header announces`);
      }
      i++;
    }
    return field;
  }

  /** Skips empty lines and comments, and returns whether anything is left. */
  moreRows(): boolean {
    while (this.more()) {
      let at = this.at;
      while (isGap(this.bytes[at])) at++;
      if (!COMMENT_MARKS.includes(this.bytes[at])) return true;
      if (/[^\s",;]/.test(this.peek().replace(COMMENT, ""))) return true;
      this.skip();
    }
    return false;
  }

  /** Refuses whatever follows the rows that the header announced. */
  finish(): void {
    if (this.moreRows())
      throw this.unexpected("the end of the file, according to the counts in its header");
  }

  /** A refusal that points at the next line, which is not the `what` that was expected. */
  unexpected(what: string): InputError {
    if (this.ended) return this.cutShort(what);
    const found = quote(this.peek().trim().replace(/\s+/g, " "), 100);
    const advice = this.isUnfinished ? TRUNCATED : EXPORT_AGAIN;
    return this.source.refusalAt(this.line, `expected ${what}, but found ${found}. ${advice}`);
  }

  private scan(
    bytes: Uint8Array,
    at: number,
    out: Float64Array,
    first: number,
    most: number,
  ): number {
    const { cursor } = this;
    cursor.at = at;
    cursor.count = -1;
    cursor.leading = -1;
    scanLines(bytes, cursor, this.point, out, first, most, 1);
    return cursor.count;
  }

  private cutShort(what: string): InputError {
    return this.refusal(`the file ends before ${what}. ${TRUNCATED}`);
  }

  private take(width: number, what: string, out: Float64Array, first = 0): boolean {
    while (!this.ended) {
      const { at, line } = this;
      const count = this.numbers(out, first, width);
      if (count === width) return true;
      if (count === 0) continue;
      if (count > 0 && count < width && this.ended) {
        throw this.refusal(`the file ends in the middle of ${what}. ${TRUNCATED}`);
      }
      this.rewind({ at, line });
      const numbers = width === 1 ? "one number" : `${width} numbers`;
      throw this.unexpected(`${numbers} (${what})`);
    }
    return false;
  }
}
