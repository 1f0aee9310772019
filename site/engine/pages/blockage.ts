// The page about the shadows of the feed and its struts.
import { losses } from "../../../shared/answers/losses/calculate.ts";
import type { LossesRow } from "../../../shared/answers/losses/schema.ts";
import { EFFICIENCY } from "../../../shared/answers/losses/words.ts";
import { type Column, DIRECTIVITY } from "../../../shared/answers/output/columns.ts";
import { fixed, inGHz } from "../../../shared/answers/output/format.ts";
import type { Request } from "../../../shared/answers/request/request.ts";
import { brief } from "../../../shared/units.ts";
import { lossesTable } from "../tables.ts";
import { dB, type PageContent, type Summary, shownRow } from "./summary.ts";

const NO_SHADOW =
  "This dish has no shadows yet. Under “Shadows”, give the size of the feed, of a planar feed's " +
  "board, or of the struts.";

/** Why the shadows cost more or less than their area suggests, at one frequency. */
function shadowReason({ frequencyGHz, blockageLossDb, lossDb }: LossesRow): string {
  const where = `At ${inGHz(frequencyGHz)}`;
  if (blockageLossDb < 0) {
    const why = "they hide a part of the aperture that is out of phase with the rest";
    return `${where} the shadows gain ${dB(-blockageLossDb)}, because ${why}.`;
  }
  const area =
    `${where} the shadows cost ${dB(blockageLossDb)}. ` +
    `Their area alone would suggest ${dB(lossDb.unblockedArea)}`;
  if (blockageLossDb >= lossDb.unblockedArea)
    return `${area}, but the power that falls in a shadow is lost too.`;
  return `${area}, but the part of the aperture that they hide adds little to the beam.`;
}

function asCost(costDb: number): string {
  const kind = costDb < 0 ? "a gain" : "a loss";
  return `${kind} of ${dB(Math.abs(costDb))}`;
}

function summary(request: Request): Summary {
  const row = shownRow(request);
  const shaded = 1 - row.efficiency.unblockedArea;
  const costs = losses(request).results.map(({ blockageLossDb }) => blockageLossDb);
  const range = `from ${asCost(Math.min(...costs))} to ${asCost(Math.max(...costs))}`;
  const band = costs.length > 1 ? `Over the band their effect ranges ${range}.` : null;
  const effect = row.blockageLossDb < 0 ? "Shadows gain" : "Shadows cost";
  return {
    figures: [
      [`${effect} at ${inGHz(row.frequencyGHz)}`, dB(Math.abs(row.blockageLossDb))],
      ["Area in shadow", `${brief(100 * shaded, 2)}%`],
      ["Directivity", `${fixed(row.directivityDbi, 1)} dBi`],
    ],
    sentences: shaded === 0 ? [NO_SHADOW] : [shadowReason(row), band],
  };
}

const COLUMNS: Column<LossesRow>[] = [
  ["Shadows cost", "dB", 3, (row) => row.blockageLossDb],
  EFFICIENCY,
  DIRECTIVITY,
];

export const blockagePage: PageContent = {
  summary,
  table: (request) => lossesTable(request, COLUMNS),
};
