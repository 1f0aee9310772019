import { least } from "d3-array";
import { antennaSection } from "../antenna/report.ts";
import { matchReport } from "../match/words.ts";
import { percent } from "../output/format.ts";
import { frequencyTable, paragraph, type Report, settingsBlock } from "../output/report.ts";
import type { Request } from "../request/request.ts";
import { stationReport, verdictReport } from "../station/report.ts";
import type { LossesAnswer, LossesRow } from "./schema.ts";
import { BEST_FOCUS, largestLoss, ledgerColumns } from "./words.ts";

/** The frequency to describe in words: the one nearest to `atGHz`, or else the worst. */
function describedRow(results: readonly LossesRow[], atGHz: number | undefined): LossesRow {
  const rank = (row: LossesRow): number =>
    atGHz === undefined ? row.efficiency.aperture : Math.abs(row.frequencyGHz - atGHz);
  return least(results, rank) ?? results[0];
}

export function lossesReport(answer: LossesAnswer, { parameters }: Request): Report {
  const { results, band } = answer;
  const { dimensions } = answer.feed;
  const row = describedRow(results, parameters.atGHz);
  const largest = largestLoss(row);
  const overBand =
    `The efficiency averages ${percent(band.meanEfficiency)} and falls to ` +
    `${percent(band.worstEfficiency)}.`;
  return [
    ...verdictReport(results, row),
    antennaSection(answer),
    ...(dimensions ? [[paragraph("The feed's sizes:"), settingsBlock(dimensions)]] : []),
    [frequencyTable(results, [...ledgerColumns(results), BEST_FOCUS])],
    [paragraph(results.length > 1 ? `${overBand} ${largest}` : largest)],
    ...matchReport(answer),
    ...stationReport(results, row, parameters),
  ];
}
