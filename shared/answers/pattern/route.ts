import { FEED_PARAMETERS, type Route } from "../route.ts";
import { pattern } from "./calculate.ts";
import { patternReport } from "./report.ts";
import { type PatternAnswer, patternAnswer } from "./schema.ts";
import { patternTable } from "./table.ts";

export const patternRoute: Route<PatternAnswer> = {
  summary: "How a file was read, and the feed's own directivity, beamwidths and phase centres",
  parameters: FEED_PARAMETERS,
  example: { feed: "lpda" },
  schema: patternAnswer,
  run: pattern,
  table: patternTable,
  report: patternReport,
};
