import { say } from "../../message.ts";
import { nameOf } from "../../parameters/mention.ts";
import { decimal, SURELY_HERTZ, WITH_UNIT } from "../frequency.ts";
import type { Source } from "../source.ts";
import { filled, isMeantAsData, isNumber } from "./cells.ts";
import { meaningOf, meaningsOf } from "./titles.ts";

/** Whether a cell is a number without a unit. One with a unit, such as 2.4 GHz, may be a title. */
const isBareNumber = (cell: string): boolean => isNumber(cell) && /[\d.]$/.test(cell);

/** Whether these are a plot digitiser's titles: X and Y for each trace, below the trace's name. */
const areDigitised = (cells: string[] = []): boolean =>
  cells.length > 1 && /^(xy)+$/i.test(cells.join(""));

export function namesAnAngle(cells: string[]): boolean {
  if (filled(cells).length < 2 || cells.some(isBareNumber)) return false;
  const meanings = meaningsOf(filled(cells).slice(0, 12));
  return areDigitised(cells) || meanings.some(({ kind }) => kind === "angle" || kind === "phi");
}

/** Whether a title can stand over several columns, as a plane, a frequency or a component does. */
function isGroup(cell: string): boolean {
  const { kind, plane, frequencyHz, component } = meaningOf(cell);
  return kind === "level" && (plane ?? frequencyHz ?? component) !== undefined;
}

function areGroups(cells: string[] | undefined, titles: string[]): boolean {
  if (!cells) return false;
  if (areDigitised(titles)) return filled(cells).length === filled(titles).length / 2;
  return cells.filter(isGroup).length > (cells[0] === "" ? 0 : 1);
}

/**
 * Whether the data starts at this row. A row of titles may hold numbers too, but it also has a word
 * in a column where the next row has a number.
 */
function beginsData(cells: string[], next: string[] = []): boolean {
  const isWord = (cell: string): boolean => /\p{L}/u.test(cell) && !isNumber(cell);
  const hasWordOverNumber = cells.some((cell, j) => isWord(cell) && isNumber(next[j] ?? ""));
  return isMeantAsData(cells) && isMeantAsData(next) && !hasWordOverNumber;
}

/**
 * The first row of titles, and the row after the last. The two are equal if there are no titles.
 */
interface TitleRows {
  first: number;
  past: number;
  /** Whether the titles name an angle. */
  isClear: boolean;
}

export function findTitles(rows: string[][]): TitleRows | undefined {
  const clear = rows.findIndex(
    (cells, i) => namesAnAngle(cells) && rows.slice(i + 1, i + 4).some(isMeantAsData),
  );
  const data = rows.findIndex((cells, i) => beginsData(cells, rows[i + 1]));
  const isDataFirst =
    data >= 0 &&
    data < clear &&
    rows[data].length === rows[clear].length &&
    isNumber(rows[data][0]);
  if (clear >= 0 && !isDataFirst) {
    const isRow = (cells: string[]): boolean => cells.some(isBareNumber) || isMeantAsData(cells);
    const past = rows.findIndex((cells, i) => i > clear && isRow(cells));
    // A setting such as "Phi cut" may stand above the titles themselves.
    const last = rows.findLastIndex((cells, i) => i >= clear && i < past && namesAxis(cells));
    const first = Math.max(clear, last);
    return {
      first: areGroups(rows[first - 1], rows[first]) ? first - 1 : first,
      past,
      isClear: true,
    };
  }
  if (data < 0) return undefined;
  const above = rows[data - 1] ?? [];
  const width = rows[data].length;
  const isTitled = 2 * filled(above).length > width && above.length <= width + 1;
  return { first: isTitled ? data - 1 : data, past: data, isClear: false };
}

/**
 * Whether a row names both an angle and a level, which distinguishes titles from a row of units.
 */
function namesAxis(cells: string[]): boolean {
  const meanings = meaningsOf(filled(cells).slice(0, 12));
  return meanings.some(({ axis }) => axis) && meanings.some(({ linear }) => linear);
}

/** The frequencies that some titles give, each with its unit if the titles have units. */
function frequenciesOf(titles: string[]): string[] {
  const text = titles.join(" ");
  if (text.replace(WITH_UNIT, "").trim() === "") return text.match(WITH_UNIT) ?? [];
  return titles.every((title) => isBareNumber(title) && decimal(title) > 0) ? titles : [];
}

/**
 * Some ranges write one frequency over each pair of columns, a magnitude and a phase. Given such
 * titles and the row below them, this returns one title for each column. Other cells stay as is.
 */
export function withPairsTitled(source: Source, cells: string[], below: string[] = []): string[] {
  const titles = filled(cells);
  const angleCount = titles.findIndex((title) => /^\d/.test(title));
  const width = filled(below).length;
  if (angleCount < 1 || width <= angleCount + 1 || !filled(below).every(isNumber)) return cells;
  const angles = titles.slice(0, angleCount);
  const frequencies = frequenciesOf(titles.slice(angleCount));
  if (width !== angleCount + 2 * frequencies.length) return cells;
  if (!meaningsOf(angles).every(({ kind }) => kind === "angle" || kind === "phi")) return cells;
  const isBare = isBareNumber(frequencies[0]);
  const areHertz = decimal(frequencies[0]) >= SURELY_HERTZ;
  const unit = source.reading.parameters.frequencyUnit ?? (areHertz ? "Hz" : undefined);
  if (isBare && !unit) {
    // One small number after a word is more likely a setting, such as "Phi 90".
    if (frequencies.length === 1) return cells;
    throw source.refusal(
      say`has a number without a unit over each pair of columns. If these are frequencies, set
        ${nameOf("frequencyUnit")}. If they are values of φ, give every column its own title.`,
      { parameters: ["frequencyUnit"] },
    );
  }
  const withUnits = frequencies.map((frequency) => (isBare ? `${frequency} ${unit}` : frequency));
  return [...angles, ...withUnits.flatMap((each) => [`Level ${each}`, `Phase ${each}`])];
}

function digitisedTitles(names: string[], width: number): string[] {
  const traces = filled(names);
  return Array.from({ length: width }, (_, j) => {
    if (j % 2 === 0) return "Angle";
    const name = traces[(j - 1) / 2] ?? "";
    return traces.length > 1 || isGroup(name) ? `${name} level` : "Level";
  });
}

/**
 * Joins several rows of titles into one title for each column: its group, its own title and its
 * unit.
 */
export function joinTitles(rows: string[][], width: number): string[] {
  if (areDigitised(rows.at(-1))) return digitisedTitles(rows.at(-2) ?? [], width);
  const spread = rows.map((cells, i) => {
    let group = "";
    return Array.from({ length: width }, (_, j) => {
      const cell = cells[j] ?? "";
      if (cell !== "") group = i + 1 < rows.length && isGroup(cell) ? cell : "";
      return cell || (rows[i + 1]?.[j] ? group : "");
    });
  });
  return spread[0].map((_, j) => filled(spread.map((cells) => cells[j])).join(" "));
}
