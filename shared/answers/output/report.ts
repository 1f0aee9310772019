// An answer laid out for a person to read, as plain data. The command prints it.
import type { Wording } from "../../message.ts";
import { brief } from "../../units.ts";
import type { Change } from "../request/change.ts";
import { type Column, fineEnough } from "./columns.ts";

export interface TableColumn {
  title: string;
  unit: string;
  decimals: number;
  values: (number | null)[];
}

export interface Table {
  /** The first column, which names each row. */
  labels: { title: string; unit: string; texts: string[] };
  columns: TableColumn[];
}

export type Block =
  | { kind: "paragraph"; text: Wording; isIndented: boolean }
  | { kind: "settings"; settings: Change; isIndented: boolean }
  | ({ kind: "table" } & Table);

/** Blocks that belong together, and are printed with no empty line between them. */
export type Section = Block[];
export type Report = Section[];

export function paragraph(text: Wording, isIndented = false): Block {
  return { kind: "paragraph", text, isIndented };
}

/** Parameters in a form that the reader can copy into the next request. */
export function settingsBlock(settings: Change, isIndented = false): Block {
  return { kind: "settings", settings, isIndented };
}

export function labelledTable<Row>(
  labels: Table["labels"],
  rows: readonly Row[],
  columns: readonly Column<Row>[],
): Block {
  const filled = columns.map(([title, unit, decimals, value]) => {
    return { title, unit, decimals, values: rows.map((row) => value(row) ?? null) };
  });
  return { kind: "table", labels, columns: filled };
}

/** A table with a row for each frequency. */
export function frequencyTable<Row extends { frequencyGHz: number }>(
  rows: readonly Row[],
  columns: readonly Column<Row>[],
): Block {
  const texts = rows.map(({ frequencyGHz }) => brief(frequencyGHz, 6));
  return labelledTable({ title: "Frequency", unit: "GHz", texts }, rows, fineEnough(columns, rows));
}
