// The full-wave answer in words.

import type { Column } from "../output/columns.ts";
import { fixed, inGHz } from "../output/format.ts";
import type { FullWaveRow } from "./schema.ts";

type Figures = Omit<FullWaveRow, "summary">;

/** The difference between the rounded directivities, so that it agrees with the printed figures. */
const printedDifferenceDb = ({ directivityDbi, raysDirectivityDbi }: Figures): number =>
  (Math.round(100 * directivityDbi) - Math.round(100 * raysDirectivityDbi)) / 100;

function comparison(row: Figures): string {
  const difference = printedDifferenceDb(row);
  if (difference === 0) return "the same as geometrical optics (rays)";
  const way = difference > 0 ? "more" : "less";
  const rays = `the ${fixed(row.raysDirectivityDbi, 2)} dBi of geometrical optics (rays)`;
  return `${fixed(Math.abs(difference), 2)} dB ${way} than ${rays}`;
}

export function directivityText(row: Figures): string {
  const solved = `the full-wave solution gives ${fixed(row.directivityDbi, 2)} dBi`;
  return `At ${inGHz(row.frequencyGHz)} ${solved}, ${comparison(row)}.`;
}

/** A smaller loss would be printed as 0.00 dB. */
const LEAST_PRINTED_DB = 0.005;

export function summaryOf(row: Figures): string {
  const { unsolvedLossDb, noise, raysNoise } = row;
  const sentences = [directivityText(row)];
  if (unsolvedLossDb >= LEAST_PRINTED_DB) {
    sentences.push(
      `Both figures include a loss of ${fixed(unsolvedLossDb, 2)} dB for what the full-wave ` +
        "model leaves out, such as struts, mesh and surface error.",
    );
  }
  if (noise && raysNoise) {
    const [solved, estimated] = [noise, raysNoise].map(({ spilloverK }) => fixed(spilloverK, 1));
    sentences.push(`The ground noise is ${solved} K by full wave, and ${estimated} K by rays.`);
  }
  return sentences.join(" ");
}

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
