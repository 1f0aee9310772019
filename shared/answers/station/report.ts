import type { Parameters } from "../../parameters/index.ts";
import type { LossesRow } from "../losses/schema.ts";
import { inGHz } from "../output/format.ts";
import { frequencyTable, paragraph, type Report } from "../output/report.ts";
import {
  CAUSES_LEAD,
  gainColumns,
  measuredColumns,
  NOISE_COLUMNS,
  partColumns,
  SOURCE_COLUMNS,
  sunMoonText,
} from "./words.ts";

/** The verdict at the frequency of `described`, with which a report opens. Empty without one. */
export function verdictReport(results: readonly LossesRow[], described: LossesRow): Report {
  const { verdict, frequencyGHz } = described;
  if (!verdict) return [];
  const where = results.length > 1 ? [paragraph(`At ${inGHz(frequencyGHz)}:`)] : [];
  const causes = verdict.causes.map(({ message }) => paragraph(message, true));
  return [
    [...where, paragraph(verdict.headline), paragraph(verdict.message)],
    ...(causes.length > 0 ? [[paragraph(CAUSES_LEAD), ...causes]] : []),
  ];
}

/** The tables of gain and noise, and the readings to expect at the frequency of `described`. */
export function stationReport(
  results: readonly LossesRow[],
  described: LossesRow,
  parameters: Parameters,
): Report {
  const { frequencyGHz, noise } = described;
  const gains = gainColumns(results);
  if (!noise) return gains.length > 0 ? [[frequencyTable(results, gains)]] : [];
  const tables = [
    [...gains, ...NOISE_COLUMNS],
    partColumns(results),
    SOURCE_COLUMNS,
    measuredColumns(results),
  ].filter((columns) => columns.length > 0);
  return [
    ...tables.map((columns) => [frequencyTable(results, columns)]),
    [paragraph(sunMoonText(frequencyGHz, noise, parameters))],
  ];
}
