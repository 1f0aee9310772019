import type { InputError } from "../../errors.ts";
import { COST } from "../costs.ts";
import type { Source } from "../source.ts";
import { decodeLine } from "./decode.ts";
import { isBreak, isGap, LONG_LINE } from "./numbers.ts";

const BYTES_PER_REPORT = 1 << 20;
const ENCODER = new TextEncoder();
const [LF, CR] = ENCODER.encode("\n\r");

export const EXPORT_AGAIN = "Export the file again, and do not edit it.";
export const MAY_BE_TRUNCATED = "Check that the file is not truncated.";
export const TRUNCATED = "The file seems truncated: copy or export it again.";

export interface Place {
  at: number;
  line: number;
}

/** Reads a text line by line, and reports its progress. */
export class Lines {
  readonly source: Source;
  readonly bytes: Uint8Array;
  /** The bytes up to the last line break, so that an inner loop need not test for the end. */
  readonly wholeLines: Uint8Array;
  /** The number of the line that comes next, and where in `bytes` it begins. */
  line = 1;
  at = 0;
  /** The position in the bytes up to which progress has been reported. */
  private reported = 0;

  constructor(source: Source, bytes: Uint8Array) {
    this.source = source;
    this.bytes = bytes;
    this.wholeLines = bytes.subarray(0, bytes.findLastIndex(isBreak) + 1);
  }

  /** Goes back to an earlier place, or by default to the start. */
  rewind({ at, line }: Place = { at: 0, line: 1 }): void {
    this.at = at;
    this.line = line;
  }

  get place(): Place {
    return { at: this.at, line: this.line };
  }

  get ended(): boolean {
    return this.at >= this.bytes.length;
  }

  /** Skips empty lines, and returns whether any text is left. */
  more(): boolean {
    const { bytes } = this;
    for (let at = this.at; at < bytes.length; ) {
      if (isBreak(bytes[at])) at = this.leaveLine(at);
      else if (isGap(bytes[at])) at++;
      else return true;
    }
    this.at = bytes.length;
    return false;
  }

  /** Returns the next line without advancing. */
  peek(): string {
    const line = this.bytes.subarray(this.at, this.lineEnd());
    this.source.work(COST.textLine + COST.textByte * line.length);
    return decodeLine(line);
  }

  skip(): void {
    this.leaveLine(this.lineEnd());
  }

  /** Moves past the line break at `end`, and returns where the next line begins. */
  leaveLine(end: number): number {
    const { bytes } = this;
    this.checkLength(end);
    const isPair = end + 1 < bytes.length && bytes[end] === CR && bytes[end + 1] === LF;
    this.line++;
    this.at = isPair ? end + 2 : end + 1;
    this.report();
    return this.at;
  }

  /** Reads the next line unchanged. */
  raw(): string {
    const text = this.peek();
    this.skip();
    return text;
  }

  /**
   * Reads the next line, without the spaces, quotes and empty cells that a spreadsheet may add
   * around it.
   */
  text(): string {
    const text = this.raw();
    let start = 0;
    let end = text.length;
    while (isGap(text.charCodeAt(start))) start++;
    while (end > start && isGap(text.charCodeAt(end - 1))) end--;
    return text.slice(start, end);
  }

  /** Whether some ASCII text is anywhere in the file. */
  includes(text: string): boolean {
    const { bytes } = this;
    const wanted = ENCODER.encode(text);
    this.source.work(COST.byte * bytes.length);
    for (let at = bytes.indexOf(wanted[0]); at >= 0; at = bytes.indexOf(wanted[0], at + 1)) {
      let same = 1;
      while (same < wanted.length && bytes[at + same] === wanted[same]) same++;
      if (same === wanted.length) return true;
    }
    return false;
  }

  /** A refusal that points at the line that was read last. */
  refusal(problem: string): InputError {
    const mayBeCutOff = this.ended && this.isUnfinished && !problem.includes("truncated");
    const doubt = mayBeCutOff ? " The file ends within this line, so it may be truncated." : "";
    return this.source.refusalAt(Math.max(this.line - 1, 1), problem + doubt);
  }

  /**
   * Returns a count from the line that was read last, and refuses it unless it is a positive whole
   * number.
   */
  count(value: number, what: string): number {
    if (Number.isInteger(value) && value > 0) return value;
    throw this.refusal(
      `the number of ${what} is ${value}, but must be a whole number above 0. ${EXPORT_AGAIN}`,
    );
  }

  /** Refuses data that disagree with the header's count of them. */
  checkCount(what: string, announced: number, found: number): void {
    if (found === announced) return;
    const advice = found < announced ? TRUNCATED : EXPORT_AGAIN;
    throw this.refusal(
      `the header announces ${announced} ${what}, but there are ${found}. ${advice}`,
    );
  }

  /** Whether the reader has reached a last line that has no line break. */
  protected get isUnfinished(): boolean {
    return this.at >= this.wholeLines.length && this.wholeLines.length < this.bytes.length;
  }

  protected report(): void {
    if (this.at - this.reported < BYTES_PER_REPORT) return;
    this.reported = this.at;
    this.source.report(Math.min(this.at / this.bytes.length, 1));
  }

  private lineEnd(): number {
    const { bytes } = this;
    let at = this.at;
    while (at < bytes.length && !isBreak(bytes[at])) at++;
    this.checkLength(at);
    return at;
  }

  private checkLength(end: number): void {
    if (end - this.at > LONG_LINE) this.source.check("lineBytes", end - this.at);
  }
}
