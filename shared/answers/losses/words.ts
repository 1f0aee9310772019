// The answer of `losses` for a person to read, on the page and from the command.

import type { Column } from "../output/columns.ts";
import { DIRECTIVITY } from "../output/columns.ts";
import { fixed, inGHz } from "../output/format.ts";
import { LOSS_NAMES, largestLossKey, shownLosses } from "./names.ts";
import type { LossesRow } from "./schema.ts";

/** Names the largest loss at one frequency. That need not be the one that is best to reduce. */
export function largestLoss(row: LossesRow): string {
  const key = largestLossKey(row);
  const loss = `${LOSS_NAMES[key].toLowerCase()}, ${fixed(row.lossDb[key] ?? 0, 2)} dB`;
  return `At ${inGHz(row.frequencyGHz)} the largest loss is ${loss}.`;
}

export const EFFICIENCY: Column<LossesRow> = [
  "Efficiency",
  "",
  3,
  (row) => row.efficiency.aperture,
];
export const BEST_FOCUS: Column<LossesRow> = [
  "Best focus",
  "mm",
  1,
  (row) => row.phaseCenterMm.best,
];

export const ledgerColumns = (results: readonly LossesRow[]): Column<LossesRow>[] => [
  ...shownLosses(results).map(
    (key): Column<LossesRow> => [LOSS_NAMES[key], "dB", 2, (row) => row.lossDb[key]],
  ),
  ["Total", "dB", 2, (row) => row.lossDb.aperture],
  EFFICIENCY,
  DIRECTIVITY,
];
