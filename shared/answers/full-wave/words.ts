// The full-wave answer in words.

import type { Column } from "../output/columns.ts";
import { fixed, inGHz } from "../output/format.ts";
import type { FullWaveRow } from "./schema.ts";

type Figures = Omit<FullWaveRow, "summary">;

/** Between the directivities as they are printed, so that a reader's subtraction agrees. */
export const printedDifferenceDb = ({ directivityDbi, raysDirectivityDbi }: Figures): number =>
  (Math.round(100 * directivityDbi) - Math.round(100 * raysDirectivityDbi)) / 100;

function comparison(row: Figures): string {
  const difference = printedDifferenceDb(row);
  if (difference === 0) return "the same as the rays";
  const way = difference > 0 ? "more" : "less";
  const rays = `${fixed(row.raysDirectivityDbi, 2)} dBi`;
  return `${fixed(Math.abs(difference), 2)} dB ${way} than the rays' ${rays}`;
}

export function directivityText(row: Figures): string {
  const solved = `the full-wave solution gives ${fixed(row.directivityDbi, 2)} dBi`;
  return `At ${inGHz(row.frequencyGHz)} ${solved}, ${comparison(row)}.`;
}

export function summaryOf(row: Figures): string {
  const { unsolvedLossDb, noise, raysNoise } = row;
  const sentences = [directivityText(row)];
  if (unsolvedLossDb >= 0.005) {
    const charge = `${fixed(unsolvedLossDb, 2)} dB`;
    sentences.push(`Both take the rays' ${charge} for what is not metal in the solve.`);
  }
  if (noise && raysNoise) {
    const rays = `${fixed(raysNoise.spilloverK, 1)} K`;
    sentences.push(`The ground adds ${fixed(noise.spilloverK, 1)} K, where the rays give ${rays}.`);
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
