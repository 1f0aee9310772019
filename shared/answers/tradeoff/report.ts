import { say } from "../../message.ts";
import { setting } from "../../parameters/mention.ts";
import { frequencyTable, paragraph, type Report } from "../output/report.ts";
import type { TradeoffAnswer } from "./schema.ts";
import { PEAK_COLUMNS } from "./words.ts";

export function tradeoffReport({ results }: TradeoffAnswer): Report {
  const caption = say`The table gives the peak of spillover times taper. For the whole curve, give
    ${setting("format", "csv")}.`;
  // The last column describes the given dish, so it is left out if there is none.
  const columns = results[0].dish ? PEAK_COLUMNS : PEAK_COLUMNS.slice(0, -1);
  return [[paragraph(caption)], [frequencyTable(results, columns)]];
}
