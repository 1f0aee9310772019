import { ANTENNA_PARAMETERS, type Route, STATION_PARAMETERS } from "../route.ts";
import { optimum } from "./calculate.ts";
import { optimumReport } from "./report.ts";
import { type OptimumAnswer, optimumAnswer } from "./schema.ts";
import { optimumTable } from "./table.ts";

export const optimumRoute: Route<OptimumAnswer> = {
  summary: "The best f/D and feed position over the band",
  parameters: [...ANTENNA_PARAMETERS, ...STATION_PARAMETERS, "objective", "atGHz"],
  example: { feed: "vivaldi", diameterM: 3, objective: "worst" },
  schema: optimumAnswer,
  run: optimum,
  table: optimumTable,
  report: optimumReport,
};
