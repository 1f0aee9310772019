import { greatest } from "d3-array";
import { say } from "../../message.ts";
import { setting } from "../../parameters/mention.ts";
import { antennaSection } from "../antenna/report.ts";
import { frequencyTable, paragraph, type Report } from "../output/report.ts";
import type { FullWaveAnswer } from "./schema.ts";
import { fullWaveColumns } from "./words.ts";

export function fullWaveReport(answer: FullWaveAnswer): Report {
  const { results } = answer;
  const furthestApart = greatest(results, (row) => Math.abs(row.differenceDb)) ?? results[0];
  const closing = say`${furthestApart.summary} For the pattern cuts, give
    ${setting("format", "csv")} or draw the chart full-wave.`;
  return [
    antennaSection(answer),
    [frequencyTable(results, fullWaveColumns(results))],
    [paragraph(closing)],
  ];
}
