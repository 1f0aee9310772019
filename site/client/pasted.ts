// Reads cells that were copied from a spreadsheet or a datasheet, as rows for the feed's table.

import { COLUMNS } from "./state/datasheet.ts";

export interface Pasted {
  rows: string[][];
  /** Whether the cells had titles, by which they were sorted into the table's columns. */
  titled: boolean;
  /** The level at which the beamwidths are taken, if the titles give it. */
  levelDb?: "3" | "10" | undefined;
}

const isTitle = (cell = ""): boolean => /[a-z]{4}|hpbw|^[a-z]/i.test(cell.trim());

function cellsOf(line: string): string[] {
  if (/[\t;]/.test(line)) return line.split(/[\t;]/).map((cell) => cell.trim());
  if (/^\S+,\S+,/.test(line) || /\d, /.test(line)) return line.split(/,\s*/);
  // Split at spaces before a number, so that a unit or a title of several words stays whole.
  return line.trim().split(/\s+(?=[-+−.\d])(?![\d.]+\s*dB\b)/);
}

/** The column that a title names, or −1. */
function columnOf(title: string): number {
  const plane = /\bh\b|h-?plane|horiz|\baz/i.test(title) ? 1 : 0;
  if (/freq|hz\b/i.test(title)) return 0;
  if (/gain|direct|dbi/i.test(title)) return 1;
  if (/cent(re|er)/i.test(title)) return 4 + plane;
  return /width|bw|plane|\b[eh]\b|horiz|vert|\baz|\bel/i.test(title) ? 2 + plane : -1;
}

function byTitles([titles, ...body]: string[][]): Pasted | undefined {
  const columns = titles.map(columnOf);
  if (!columns.includes(0) || body.some((row) => row.length > titles.length)) return undefined;
  const rows = body.map((row) =>
    COLUMNS.map((_, column) => {
      const from = columns.indexOf(column);
      const cell = row[from] ?? "";
      const unit = /\b([kM]Hz|cm|inch)/i.exec(titles[from] ?? "")?.[1];
      return unit && /\d$/.test(cell) ? `${cell} ${unit}` : cell;
    }),
  );
  const widths = titles.filter((_, n) => columns[n] === 2 || columns[n] === 3).join(" ");
  const halfPower = /\b3\s*dB|half|hpbw/i.test(widths) ? "3" : undefined;
  return { rows, titled: true, levelDb: /\b10\s*dB/i.test(widths) ? "10" : halfPower };
}

/** Titles may head the columns or the rows. A single cell is not a table, and gives undefined. */
export function readPasted(text: string): Pasted | undefined {
  const lines = text.split(/\r?\n/).filter((line) => line.trim() !== "");
  const cells = lines.map(cellsOf);
  if (cells.flat().length < 2) return undefined;
  const sideways = cells.length > 1 && cells.every((row) => isTitle(row[0]));
  const table = sideways ? cells[0].map((_, n) => cells.map((row) => row[n] ?? "")) : cells;
  const untitled = { rows: table.filter((row) => !isTitle(row[0])), titled: false };
  return (isTitle(table[0][0]) && byTitles(table)) || untitled;
}
