import { lossesReport } from "../losses/report.ts";
import { frequencyTable, paragraph, type Report } from "../output/report.ts";
import type { Request } from "../request/request.ts";
import type { OptimumAnswer } from "./schema.ts";
import { optimumText, RULE_CAPTION, RULE_COLUMNS } from "./words.ts";

export const optimumReport = (answer: OptimumAnswer, request: Request): Report => [
  [paragraph(optimumText(answer))],
  ...lossesReport(answer, request),
  [paragraph(`${RULE_CAPTION}:`)],
  [frequencyTable(answer.optimum.rule, RULE_COLUMNS)],
];
