import { HERTZ } from "../../units.ts";
import { levelUnitOf } from "../units.ts";

/** The separators between cells. A space stands for any number of spaces. */
export const DELIMITERS = ["\t", ";", ",", "|", " "] as const;
export type Delimiter = (typeof DELIMITERS)[number];

const NUMBER = /^'?([-+]? ?(?:\d+(?:[.,]\d*)?|[.,]\d+)(?:[ed][-+]?\d+)?) ?([a-zµμ°º˚/]{0,8})$/i;

const PERHAPS_THOUSANDS = /^\D*[1-9]\d{0,2}[.,]\d{3}$/;

/** The standard spelling of a unit, or undefined if the text is not a unit. */
export function unitNamed(text: string): string | undefined {
  const word = text.toLowerCase().replace(/[\s.]/g, "");
  if (/^(°|º|˚|degs?|degrees?|degr[eé]s|grad[io]?s?)$/.test(word)) return "deg";
  if (/^(rads?|radians?)$/.test(word)) return "rad";
  return Object.hasOwn(HERTZ, word) || /^(lin|linear)$/.test(word) || levelUnitOf(word)
    ? word
    : undefined;
}

/** The unit written after a number, as in 10° or 2.4GHz. */
export const unitAfter = (cell: string): string | undefined =>
  unitNamed(NUMBER.exec(cell)?.[2] ?? "");

/**
 * A cell's value. NaN if it is not a number, or if it has the other decimal mark where that could
 * be a thousands separator.
 */
export function numberOf(cell: string, mark: string): number {
  const plain = mark === "." && cell !== "" && !/^0[box]/i.test(cell) ? Number(cell) : Number.NaN;
  if (!Number.isNaN(plain)) return plain;
  if (/^-(inf|infinity|∞)$/i.test(cell)) return Number.NEGATIVE_INFINITY;
  const [, digits, unit] = NUMBER.exec(cell) ?? [];
  if (!digits || (unit && !unitNamed(unit))) return Number.NaN;
  if (!digits.includes(mark) && PERHAPS_THOUSANDS.test(digits)) return Number.NaN;
  return Number(digits.replace(",", ".").replace(/d/i, "e").replace(" ", ""));
}

export const isNumber = (cell: string): boolean =>
  !Number.isNaN(numberOf(cell, cell.includes(",") ? "," : "."));

export const filled = (cells: string[]): string[] => cells.filter((cell) => cell !== "");

export const isData = (cells: string[]): boolean => cells.filter(isNumber).length > 1;

/**
 * Like `isData`, but badly written numbers count too, so that such a row is refused and not taken
 * for titles.
 */
export const isMeantAsData = (cells: string[]): boolean =>
  cells.filter((cell) => isNumber(cell) || /^[-+(]?\d[\d.,]{0,40}[-)]?$/.test(cell)).length > 1;

/**
 * The decimal mark that most cells use. Cells in which it could be a thousands separator count only
 * if there are no others.
 */
export function markOf(cells: string[], delimiter: Delimiter): "." | "," {
  const marked = cells.filter((cell) => /[.,]/.test(cell) && isNumber(cell));
  const certain = marked.filter((cell) => !PERHAPS_THOUSANDS.test(cell));
  const voters = certain.length > 0 || delimiter === "," ? certain : marked;
  return 2 * voters.filter((cell) => cell.includes(",")).length > voters.length ? "," : ".";
}

/** Splits a line into at most `most` cells, trimmed and without their quotes. */
export function split(line: string, delimiter: Delimiter, most: number): string[] {
  if (!line.includes('"')) {
    return delimiter === " "
      ? line.trim().split(/\s+/, most)
      : line.split(delimiter, most).map((cell) => cell.trim());
  }
  const cells: string[] = [];
  const ended = (delimiter === " " ? line.trim() : line) + delimiter;
  let cell = "";
  let quoted = false;
  for (const [piece] of ended.matchAll(/[^"\s;,|]+|./gs)) {
    if (piece === '"' && (quoted || cell.trim() === "")) quoted = !quoted;
    else if (quoted || !(piece === delimiter || (delimiter === " " && piece === "\t")))
      cell += piece;
    else if (delimiter !== " " || cell !== "") {
      if (cells.push(cell.trim()) === most) return cells;
      cell = "";
    }
  }
  return quoted ? [...cells, cell.slice(0, -1).trim()] : cells;
}

/**
 * Splits titles that are separated by spaces and may also contain spaces. It picks the way that
 * gives `width` titles.
 */
export function splitTitles(line: string, width: number): string[] {
  const text = line.slice(0, 1e5).trim();
  const ways = [
    split(text, " ", width + 1),
    text.split(/\s{2,}|\t/),
    text.replace(/\s+/g, " ").split(/ (?![[(])(?![^[(]{0,20}[\])])/),
    text.replace(/\s+/g, " ").split(/(?<=[\])]) (?![[(])/),
  ];
  return ways.find(({ length }) => length === width) ?? ways[0];
}
