import { filled, isMeantAsData, isNumber } from "./cells.ts";
import { meaningOf, meaningsOf } from "./titles.ts";

/** A number with no unit after it; one with a unit may be a title, as 2.4 GHz. */
const isFigure = (cell: string): boolean => isNumber(cell) && /[\d.]$/.test(cell);

const namesAnAngle = (cells: string[]): boolean =>
  filled(cells).length > 1 &&
  !cells.some(isFigure) &&
  meaningsOf(cells.slice(0, 40)).some(({ kind }) => kind === "angle");

/** A title that stands over several columns. */
function isGroup(cell: string): boolean {
  const { kind, plane, frequencyHz, component } = meaningOf(cell);
  return kind === "level" && (plane ?? frequencyHz ?? component) !== undefined;
}

const areGroups = (cells: string[] = []): boolean =>
  cells.filter(isGroup).length > (cells[0] === "" ? 0 : 1);

/** Titles may hold numbers too; what marks them is a word above a number. */
function beginsData(cells: string[], next: string[] = []): boolean {
  const isWord = (cell: string): boolean => /\p{L}/u.test(cell) && !isNumber(cell);
  return (
    isMeantAsData(cells) &&
    isMeantAsData(next) &&
    !cells.some((cell, j) => isWord(cell) && isNumber(next[j] ?? ""))
  );
}

/** The rows of titles, as [first, past the last], which are equal where there are none. Undefined without data. */
export function findTitles(rows: string[][]): [number, number] | undefined {
  const clear = rows.findIndex(
    (cells, i) => namesAnAngle(cells) && rows.slice(i + 1, i + 4).some(isMeantAsData),
  );
  const data = rows.findIndex((cells, i) => beginsData(cells, rows[i + 1]));
  const dataComeFirst =
    data >= 0 &&
    data < clear &&
    rows[data].length === rows[clear].length &&
    isNumber(rows[data][0]);
  if (clear >= 0 && !dataComeFirst) {
    const past = rows.findIndex(
      (cells, i) => i > clear && (cells.some(isFigure) || isMeantAsData(cells)),
    );
    return [areGroups(rows[clear - 1]) ? clear - 1 : clear, past];
  }
  if (data < 0) return undefined;
  const [above = [], { length: width }] = [rows[data - 1], rows[data]];
  return [2 * filled(above).length > width && above.length <= width + 1 ? data - 1 : data, data];
}

/** One title for each column, from its group, its own title and its unit. */
export function joinTitles(rows: string[][], width: number): string[] {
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
