import { parametersIn, type Route, STATION_PARAMETERS } from "../route.ts";
import { feeds } from "./calculate.ts";
import { feedsReport } from "./report.ts";
import { type FeedsAnswer, feedsAnswer } from "./schema.ts";
import { feedsTable } from "./table.ts";

export const feedsRoute: Route<FeedsAnswer> = {
  summary: "The named feeds, ranked on a dish, with their dimensions",
  parameters: [
    ...parametersIn("Dish", "Shadows"),
    "frequencyGHz",
    "sweep",
    "designGHz",
    "polarization",
    ...STATION_PARAMETERS,
    "objective",
  ],
  example: { frequencyGHz: 1.296, diameterM: 3, fOverD: 0.4 },
  schema: feedsAnswer,
  run: feeds,
  table: feedsTable,
  report: feedsReport,
};
