// The table in which a feed is typed from its datasheet, with one row for each frequency.
import type { Fault } from "../../engine/protocol.ts";
import { PAPER_FEED, type State } from "../../lib/calculators.ts";
import { fromTyped } from "../text.ts";

/** The columns from left to right, by the parameter that each gives. */
export const COLUMNS = [
  { name: "frequencyGHz", label: "Frequency", unit: "GHz" },
  { name: "feedDirectivityDbi", label: "Gain", unit: "dBi" },
  { name: "eBeamwidthDeg", label: "E-plane beamwidth", unit: "°" },
  { name: "hBeamwidthDeg", label: "H-plane beamwidth", unit: "°" },
  { name: "ePhaseCenterMm", label: "E-plane phase centre", unit: "mm" },
  { name: "hPhaseCenterMm", label: "H-plane phase centre", unit: "mm" },
];
export const FIRST_CENTRE_COLUMN = COLUMNS.findIndex(({ name }) => name === "ePhaseCenterMm");

/** Every parameter that the table can show. */
export const TABLE_PARAMETERS = [
  ...COLUMNS.map(({ name }) => name),
  "beamwidthDeg",
  "phaseCenterMm",
];

/** For each plane's column: the other plane's column, and the parameter that gives both planes. */
const PLANES: Record<string, { other: string; both: string }> = {
  eBeamwidthDeg: { other: "hBeamwidthDeg", both: "beamwidthDeg" },
  hBeamwidthDeg: { other: "eBeamwidthDeg", both: "beamwidthDeg" },
  ePhaseCenterMm: { other: "hPhaseCenterMm", both: "phaseCenterMm" },
  hPhaseCenterMm: { other: "ePhaseCenterMm", both: "phaseCenterMm" },
};

export interface Datasheet {
  /** The cells as they were typed. The last row is always empty, for the next frequency. */
  rows: string[][];
  /** Whether the rows are still those of the wide-band example. */
  hasExampleRows: boolean;
  /** Whether the beamwidth level is still the example's, which the user has not confirmed. */
  hasExampleLevel: boolean;
  /** Whether the example's phase centres were removed when the user typed another feed. */
  lostExampleCentres: boolean;
}

export const cellLabel = (row: number, column: number): string =>
  `${COLUMNS[column].label}, row ${row + 1}`;

/** `rows` with `cells` written from the given row and column on. Rows are added as needed. */
export function withCells(rows: string[][], cells: string[][], top = 0, left = 0): string[][] {
  const length = Math.max(rows.length, top + cells.length);
  const filled = Array.from({ length }, (_, row) =>
    COLUMNS.map((_, column) => cells[row - top]?.[column - left] ?? rows[row]?.[column] ?? ""),
  );
  const endsEmpty = filled.at(-1)?.every((cell) => cell === "");
  return endsEmpty ? filled : [...filled, COLUMNS.map(() => "")];
}

/** The table that shows these parameters. A single value is repeated in every row. */
export function datasheetOf(state: State): Datasheet {
  const columns = COLUMNS.map(({ name }) =>
    (state[name] ?? state[PLANES[name]?.both] ?? "").split(","),
  );
  const cells = columns[0].map((_, row) => columns.map((column) => column[row] ?? column[0]));
  const hasExampleRows = COLUMNS.every(({ name }) => state[name] === PAPER_FEED[name]);
  return {
    rows: withCells([], cells),
    hasExampleRows,
    hasExampleLevel: hasExampleRows && state.beamwidthLevelDb === undefined,
    lostExampleCentres: false,
  };
}

/** Whether a modelled feed belongs in the table, rather than in the fields for one beamwidth. */
export function suitsDatasheet(state: State): boolean {
  // Only the table leaves the level empty, while it waits for the user to choose one.
  if (state.beamwidthLevelDb === "") return true;
  const count = (name: string): number => state[name]?.split(",").length ?? 0;
  const listsFit = TABLE_PARAMETERS.every(
    (name) => count(name) <= 1 || count(name) === count("frequencyGHz"),
  );
  const planesArePaired = Object.entries(PLANES).every(
    ([name, { other, both }]) => !state[name] || (state[other] && !state[both]),
  );
  const hasSeveralRows = state.ePhaseCenterMm || state.sweep || count("beamwidthDeg") > 1;
  const needsTable = Boolean(state.eBeamwidthDeg || (state.beamwidthDeg && hasSeveralRows));
  return needsTable && listsFit && planesArePaired;
}

export interface DatasheetReading {
  state: State;
  /** The first cell or column that is missing. */
  fault: Fault | undefined;
  rowCount: number;
}

/** An empty column takes the other plane's values. Empty rows are skipped. */
export function readDatasheet({ rows }: Datasheet): DatasheetReading {
  const values = rows.map((row) => row.map((cell, n) => fromTyped(cell, false, COLUMNS[n].unit)));
  const usedRows = [...values.keys()].filter((row) => values[row].some(Boolean));
  const given: State = {};
  let fault: Fault | undefined;
  for (const [column, { name }] of COLUMNS.entries()) {
    const list = usedRows.map((row) => values[row][column]);
    if (!list.some(Boolean)) continue;
    given[name] = list.join(",");
    const bad = list.findIndex((value) => value === "" || Number.isNaN(Number(value)));
    if (bad < 0) continue;
    const cell = cellLabel(usedRows[bad], column);
    const message = `${cell} needs one number. Fill it in, or empty its whole row or column.`;
    fault ??= { message, parameters: [name] };
  }
  const state = { ...given };
  for (const [name, { other }] of Object.entries(PLANES))
    if (given[other]) state[name] ??= given[other];
  if (!state.frequencyGHz || !state.eBeamwidthDeg) {
    const message = "Each row needs a frequency, and the beamwidth in at least one plane.";
    fault ??= { message, parameters: ["frequencyGHz"] };
  }
  return { state, fault, rowCount: usedRows.length };
}
