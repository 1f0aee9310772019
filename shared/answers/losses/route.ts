import { advice } from "../advice/calculate.ts";
import { adviceReport } from "../advice/report.ts";
import { ANTENNA_PARAMETERS, type Route, STATION_PARAMETERS } from "../route.ts";
import { losses } from "./calculate.ts";
import { lossesReport } from "./report.ts";
import { type LossesAnswer, lossesAnswer } from "./schema.ts";
import { lossesTable } from "./table.ts";

export const lossesRoute: Route<LossesAnswer> = {
  summary: "The losses and directivity of a feed on a dish, at each frequency",
  parameters: [...ANTENNA_PARAMETERS, ...STATION_PARAMETERS, "objective", "atGHz"],
  example: { feed: "cosHalf", beamwidthDeg: 130, frequencyGHz: 2.4, diameterM: 3, depthM: 0.45 },
  schema: lossesAnswer,
  run: losses,
  table: lossesTable,
  report: (answer, request) => [...lossesReport(answer, request), ...adviceReport(advice(request))],
};
