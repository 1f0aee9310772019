// The columns of tables for a person to read, on the page and from the command.
import { PLANES } from "../../planes.ts";
import { decimalsOfMm, topGHzOf } from "./format.ts";

export type Column<Row> = [
  title: string,
  unit: string,
  decimals: number,
  value: (row: Row) => number | null | undefined,
];

/** The same columns, with lengths given as finely as the rows' highest frequency needs. */
export function fineEnough<Row extends { frequencyGHz: number }>(
  columns: readonly Column<Row>[],
  results: readonly Row[],
): Column<Row>[] {
  const needed = decimalsOfMm(topGHzOf({ results }));
  return columns.map(([title, unit, decimals, value]) => {
    return [title, unit, unit === "mm" ? Math.max(decimals, needed) : decimals, value];
  });
}

export function planeColumns<Row>(
  title: string,
  unit: string,
  decimals: number,
  of: (row: Row) => Record<"e" | "h", number | null>,
): Column<Row>[] {
  return PLANES.map((plane) => [
    `${title}, ${plane.toUpperCase()}`,
    unit,
    decimals,
    (row) => of(row)[plane],
  ]);
}

export const DIRECTIVITY: Column<{ directivityDbi: number }> = [
  "Directivity",
  "dBi",
  2,
  (row) => row.directivityDbi,
];
