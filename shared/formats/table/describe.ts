import { degreesPer, levelUnit } from "./column-units.ts";
import { type Column, roleOf, type Table } from "./columns.ts";
import type { Trace } from "./traces.ts";

const LEVEL_UNITS = {
  dB: "dB",
  dBBelow: "dB below the peak",
  field: "linear field",
  power: "linear power",
};

const MOST_COLUMNS = 12;

function columnWords(table: Table, column: Column, isUsed: boolean): string {
  const { kind } = column;
  if (kind === "angle" || kind === "elevation" || (kind === "phase" && isUsed)) {
    const unit = degreesPer(table, column) === 1 ? "degrees" : "radians";
    return `${roleOf(column)} (${unit})`;
  }
  if (isUsed) return `${roleOf(column)} (${LEVEL_UNITS[levelUnit(table, column).kind]})`;
  const isKey =
    kind === "phi" || kind === "plane" || kind === "frequency" || kind === "polarization";
  return isKey ? kind : "unused";
}

function acrossWords([{ theta, frequencyHz, signals }]: Trace[]): string {
  if (theta !== undefined) return signals[0].first.axis === "elevation" ? "elevation" : "θ";
  return frequencyHz === undefined ? "φ" : "frequency";
}

/** A sentence on how a table's columns and units were interpreted. */
export function describe(table: Table, traces: Trace[]): string {
  const { columns, layout } = table;
  const signals = traces.flatMap((trace) => trace.signals);
  const used = new Set(signals.flatMap(({ first, second }) => [first, second]));
  const wordsOf = (column: Column): string => columnWords(table, column, used.has(column));
  if (layout.matrix) {
    const down = wordsOf(columns.find(({ kind }) => kind !== "skip") ?? columns[0]);
    const cells = wordsOf(signals[0].first);
    return `A matrix of ${cells}, with ${down} down the rows and ${acrossWords(traces)} across`;
  }
  const listed = columns.slice(0, MOST_COLUMNS).map(wordsOf).join(", ");
  const rest = columns.length > MOST_COLUMNS ? ` and ${columns.length - MOST_COLUMNS} more` : "";
  const projected = traces[0].signals.length === 3 ? "; x, y and z projected on θ and φ" : "";
  return `Columns: ${listed}${rest}${projected}`;
}
