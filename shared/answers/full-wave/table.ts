// The full-wave answer as tables: for `format=csv`, and for a person to read.
import { PLANES, type PlaneName } from "../../planes.ts";
import type { Column } from "../columns.ts";
import type { Row, Rows } from "../csv.ts";
import type { FullWaveAnswer } from "../schema.ts";
import type { FullWaveRow } from "../schemas/full-wave.ts";
import { codes } from "../tables.ts";
import { printedDifferenceDb } from "./summary.ts";

function rowsOf(result: FullWaveRow, plane: PlaneName, warned: Row): Row[] {
  const { frequencyGHz, cuts, noise, raysNoise, summary: _, ...figures } = result;
  const common = {
    ...figures,
    "noise.spilloverK": noise?.spilloverK ?? null,
    "noise.systemK": noise?.systemK ?? null,
    "noise.gOverTDbK": noise?.gOverTDbK ?? null,
    "raysNoise.spilloverK": raysNoise?.spilloverK ?? null,
    ...warned,
  };
  const { angleDeg, levelDbi } = cuts[plane];
  return angleDeg.map((angle, i) => ({
    frequencyGHz,
    plane,
    angleDeg: angle,
    levelDbi: levelDbi[i],
    ...common,
  }));
}

/** A row for each direction of each cut, as the beam's table has. */
export const fullWaveTable = ({ results, warnings }: FullWaveAnswer): Rows => ({
  *[Symbol.iterator]() {
    for (const result of results)
      for (const plane of PLANES) yield* rowsOf(result, plane, codes(warnings));
  },
});

const DIRECTIVITY_COLUMNS: Column<FullWaveRow>[] = [
  ["Full wave", "dBi", 2, (row) => row.directivityDbi],
  ["Rays", "dBi", 2, (row) => row.raysDirectivityDbi],
  ["Difference", "dB", 2, printedDifferenceDb],
  ["Front to back", "dB", 1, (row) => row.frontToBackDb],
];

const GROUND_COLUMNS: Column<FullWaveRow>[] = [
  ["Ground", "K", 1, (row) => row.noise?.spilloverK],
  ["Ground by rays", "K", 1, (row) => row.raysNoise?.spilloverK],
  ["G/T", "dB/K", 2, (row) => row.noise?.gOverTDbK],
  ["G/T by rays", "dB/K", 2, (row) => row.raysNoise?.gOverTDbK],
];

export const fullWaveColumns = ([{ noise }]: readonly FullWaveRow[]): Column<FullWaveRow>[] =>
  noise ? [...DIRECTIVITY_COLUMNS, ...GROUND_COLUMNS] : DIRECTIVITY_COLUMNS;
