import { FEED_PARAMETERS, parametersIn, type Route } from "../route.ts";
import { tradeoff } from "./calculate.ts";
import { tradeoffReport } from "./report.ts";
import { type TradeoffAnswer, tradeoffAnswer } from "./schema.ts";
import { tradeoffTable } from "./table.ts";

export const tradeoffRoute: Route<TradeoffAnswer> = {
  summary: "Spillover against illumination taper, as f/D varies",
  parameters: [...parametersIn("Dish"), ...FEED_PARAMETERS],
  example: { feed: "cos", exponent: 2, frequencyGHz: 10 },
  schema: tradeoffAnswer,
  run: tradeoff,
  table: tradeoffTable,
  report: tradeoffReport,
};
