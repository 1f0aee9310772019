import type { Parameters } from "../../parameters/index.ts";
import type { LossesRow } from "../losses/schema.ts";
import { frequencyTable, paragraph, type Report } from "../output/report.ts";
import { gainColumns, NOISE_COLUMNS, partColumns, sourceColumns, sunMoonText } from "./words.ts";

/** The gains and the noise at every frequency, and the Sun and the Moon at that of `described`. */
export function stationReport(
  results: readonly LossesRow[],
  described: LossesRow,
  { solarFluxSfu }: Parameters,
): Report {
  const { frequencyGHz, noise } = described;
  const gains = gainColumns(results);
  if (!noise) return gains.length > 0 ? [[frequencyTable(results, gains)]] : [];
  return [
    [frequencyTable(results, [...gains, ...NOISE_COLUMNS])],
    [frequencyTable(results, partColumns(results))],
    [frequencyTable(results, sourceColumns(results))],
    [paragraph(sunMoonText(frequencyGHz, noise, solarFluxSfu === undefined))],
  ];
}
