// The inner loop for reading tables. For speed, characters are written as their codes: 9 tab, 10
// line feed, 13 carriage return, 32 space, 34 quote, 43 plus, 45 minus, 48 zero.
import { COST } from "../costs.ts";
import { decodeLine } from "../text/decode.ts";
import { scaled } from "../text/numbers.ts";
import type { Scanner } from "../text/scanner.ts";
import { CellWords } from "./cell-words.ts";
import { isNumber, numberOf, split } from "./cells.ts";
import type { Layout } from "./layout.ts";

/** Parses a table one row at a time, and holds the current row. */
export class Row {
  /** Each cell's number, or NaN. */
  readonly values: Float64Array;
  /**
   * Each cell's text, or undefined for a plain number. A number with a unit may be stored as 0 with
   * that unit.
   */
  readonly texts: (string | undefined)[];
  /** For each column, whether the first rows have numbers there. */
  readonly isNumeric: boolean[];
  /**
   * The fewest cells that a row may have. Some programs omit the empty cells at the end of a row.
   */
  readonly fewestCells: number;
  private readonly scanner: Scanner;
  private readonly layout: Layout;
  private readonly separator: number;
  private readonly point: number;
  private readonly firstNumeric: number;
  private readonly words: CellWords;
  private start = 0;
  private end = 0;

  constructor(scanner: Scanner, layout: Layout) {
    const { width, sample, delimiter, mark } = layout;
    this.scanner = scanner;
    this.layout = layout;
    this.values = new Float64Array(width + 1);
    this.texts = new Array<string | undefined>(width + 1).fill("");
    this.isNumeric = Array.from({ length: width }, (_, j) => isNumber(sample[0]?.[j] ?? ""));
    this.firstNumeric = this.isNumeric.indexOf(true);
    const lengths = sample.slice(0, -1).map(({ length }) => length);
    this.fewestCells = delimiter === " " ? width : Math.min(width, ...lengths);
    this.separator = delimiter.charCodeAt(0);
    this.words = new CellWords(scanner, layout);
    this.point = mark.charCodeAt(0);
  }

  /** The text of one cell as the file has it, for messages. */
  cell(index: number): string {
    const { delimiter, width } = this.layout;
    if (this.end === 0) return this.texts[index] ?? "";
    const line = decodeLine(this.scanner.bytes.subarray(this.start, this.end));
    return split(line, delimiter, width)[index] ?? "";
  }

  /** Sets the row from cells that have already been split as text. */
  set(cells: readonly string[]): void {
    const { width, mark } = this.layout;
    this.scanner.source.work(COST.textCell * width);
    this.end = 0;
    for (let j = 0; j < width; j++) {
      this.texts[j] = cells[j] ?? "";
      this.values[j] = numberOf(cells[j] ?? "", mark);
    }
  }

  /**
   * Reads the next line if it is clearly a row of data. Otherwise it returns false and does not
   * advance.
   */
  take(): boolean {
    const { scanner, values, texts, separator, point, isNumeric } = this;
    const bytes = scanner.wholeLines;
    const { width } = this.layout;
    const isSpaced = separator === 32;
    let at = scanner.at;
    if (at >= bytes.length) return false;
    let count = 0;
    let byte = bytes[at];
    for (;;) {
      while (byte === 32 || (byte === 9 && separator !== 9)) byte = bytes[++at];
      if (isSpaced && (byte === 10 || byte === 13)) break;
      const start = at;
      const isQuoted = byte === 34;
      if (isQuoted) byte = bytes[++at];
      const minus = +(byte === 45);
      at += minus | +(byte === 43);
      let figures = at;
      let digits = 0;
      let power = 0;
      for (byte = bytes[at]; byte >= 48 && byte <= 57; byte = bytes[++at]) {
        digits = digits * 10 + (byte - 48);
      }
      if (byte === point && (isQuoted || point !== separator)) {
        power = ++at;
        for (byte = bytes[at]; byte >= 48 && byte <= 57; byte = bytes[++at]) {
          digits = digits * 10 + (byte - 48);
        }
        power -= at;
        figures++;
      }
      let isPlain = at > figures;
      if (isPlain && (byte | 0x20) === 0x65) {
        byte = bytes[++at];
        const down = +(byte === 45);
        at += down | +(byte === 43);
        figures = at;
        let exponent = 0;
        for (byte = bytes[at]; byte >= 48 && byte <= 57; byte = bytes[++at]) {
          exponent = (exponent * 10 + byte - 48) | 0;
        }
        isPlain = at > figures && at <= figures + 3;
        power += (1 - 2 * down) * exponent;
      }
      if (isQuoted && byte === 34) byte = bytes[++at];
      else if (isQuoted) isPlain = false;
      if (!isSpaced) while (byte === 32) byte = bytes[++at];
      const isEnd = byte === separator || byte === 10 || byte === 13 || (isSpaced && byte === 9);
      if (isPlain && isEnd) {
        if (count === width) return false;
        values[count] = scaled(digits, power) * (1 - 2 * minus);
        texts[count] = undefined;
      } else {
        const number = isPlain && !isQuoted ? scaled(digits, power) * (1 - 2 * minus) : undefined;
        at = this.takeText(start, at, number, count);
        if (at < 0) return false;
        const isText = texts[count] !== "" && Number.isNaN(values[count]);
        if (count === width ? texts[count] !== "" : isText && isNumeric[count]) return false;
        byte = bytes[at];
      }
      if (count < width) count++;
      if (byte === 10 || byte === 13) break;
      byte = bytes[++at];
    }
    if (count < this.fewestCells) return false;
    for (; count < width; count++) {
      values[count] = Number.NaN;
      texts[count] = "";
    }
    if (!(texts[this.firstNumeric] !== "" && this.firstNumeric >= 0)) return false;
    this.start = scanner.at;
    this.end = at;
    scanner.leaveLine(at);
    return true;
  }

  /**
   * Reads the cell at `start` as text, and returns where it ends, or −1 if it may be a comment. The
   * cell may start with a `number` that ends at `rest`.
   */
  private takeText(start: number, rest: number, number: number | undefined, index: number): number {
    const unit = number === undefined ? undefined : this.words.at(rest);
    const isQuantity = unit?.isUnit === true;
    const word = isQuantity ? unit : this.words.at(start);
    if (!word || (index === 0 && word.isComment)) return -1;
    this.values[index] = isQuantity ? Number(number) : word.value;
    this.texts[index] = isQuantity ? word.afterZero : word.text;
    return (isQuantity ? rest : start) + word.end - word.start;
  }
}
