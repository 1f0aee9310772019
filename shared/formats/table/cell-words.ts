import { COST } from "../costs.ts";
import { decodeLine } from "../text/decode.ts";
import { isBreak } from "../text/numbers.ts";
import type { Scanner } from "../text/scanner.ts";
import { numberOf, split, unitAfter } from "./cells.ts";
import { COMMENT, type Layout } from "./layout.ts";

/** A decoded cell, or the end of one, and the bytes at which it was first seen. */
export interface Word {
  start: number;
  end: number;
  text: string;
  /** The cell's value, or NaN if it is not a number. */
  value: number;
  isComment: boolean;
  /** Whether the text is a unit. `afterZero` is then that unit written after the number 0. */
  isUnit: boolean;
  afterZero: string;
}

/**
 * The size of the cache. Planes, polarisations and units repeat often, but timestamps would fill it
 * without end.
 */
const MOST_WORDS = 2000;

const [TAB, SPACE, QUOTE] = new TextEncoder().encode('\t "');

/**
 * Decodes the cells of a table that are not plain numbers, with a cache so that each text is
 * decoded once.
 */
export class CellWords {
  private readonly scanner: Scanner;
  private readonly mark: string;
  private readonly separator: number;
  private readonly known = new Map<number, Word>();

  constructor(scanner: Scanner, { delimiter, mark }: Layout) {
    this.scanner = scanner;
    this.mark = mark;
    this.separator = delimiter.charCodeAt(0);
  }

  /**
   * The text from `start` to the end of its cell. Undefined if a quote is still open at the end of
   * the line.
   */
  at(start: number): Word | undefined {
    const { separator, known } = this;
    const bytes = this.scanner.wholeLines;
    const alias = separator === SPACE ? TAB : separator;
    let hash = 0;
    let isOpen = false;
    let end = start;
    for (; !isBreak(bytes[end]); end++) {
      const byte = bytes[end];
      if (byte === QUOTE && (isOpen || end === start)) isOpen = !isOpen;
      else if (!isOpen && (byte === separator || byte === alias)) break;
      hash = (Math.imul(hash, 31) + byte) & 0x3fffffff;
    }
    if (isOpen) return undefined;
    const seen = known.get(hash);
    if (seen && this.isAt(seen, start, end)) return seen;
    const word = this.decode(start, end);
    if (known.size < MOST_WORDS) known.set(hash, word);
    return word;
  }

  private decode(start: number, end: number): Word {
    const { source, wholeLines } = this.scanner;
    source.work(COST.textCell + COST.textByte * (end - start));
    const [text = ""] = split(decodeLine(wholeLines.subarray(start, end)), "\t", 1);
    const afterZero = `0${text}`;
    const isUnit = /^[^\d.,e]/i.test(text) && unitAfter(afterZero) !== undefined;
    const value = numberOf(text, this.mark);
    return { start, end, text, value, isComment: COMMENT.test(text), isUnit, afterZero };
  }

  private isAt(word: Word, start: number, end: number): boolean {
    const bytes = this.scanner.wholeLines;
    if (word.end - word.start !== end - start) return false;
    for (let i = 0; i < end - start; i++) {
      if (bytes[word.start + i] !== bytes[start + i]) return false;
    }
    return true;
  }
}
