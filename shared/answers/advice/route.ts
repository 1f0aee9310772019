import { ANTENNA_PARAMETERS, type Route, STATION_PARAMETERS } from "../route.ts";
import { advice } from "./calculate.ts";
import { adviceReport } from "./report.ts";
import { type AdviceAnswer, adviceAnswer } from "./schema.ts";
import { adviceTable } from "./table.ts";

export const adviceRoute: Route<AdviceAnswer> = {
  summary: "What to change, with the gain that each change gave when it was tried",
  parameters: [...ANTENNA_PARAMETERS, ...STATION_PARAMETERS, "objective"],
  example: { feed: "can", frequencyGHz: 1.42, diameterM: 3, fOverD: 0.4, focusAtMm: -30 },
  schema: adviceAnswer,
  run: advice,
  table: adviceTable,
  report: adviceReport,
};
