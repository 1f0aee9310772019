import { ANTENNA_PARAMETERS, parametersIn, type Route, STATION_PARAMETERS } from "../route.ts";
import { tune, tuningSteps } from "./calculate.ts";
import { tuneReport } from "./report.ts";
import { type TuneAnswer, tuneAnswer } from "./schema.ts";
import { tuneTable } from "./table.ts";

export const tuneRoute: Route<TuneAnswer> = {
  summary: "The feed's best dimensions for a dish, with their tolerances and a fitted probe",
  parameters: [
    ...ANTENNA_PARAMETERS,
    ...STATION_PARAMETERS,
    "objective",
    ...parametersIn("Tuning"),
  ],
  example: {
    feed: "ve4ma",
    frequencyGHz: 1.296,
    diameterM: 3,
    fOverD: 0.42,
    vary: ["chokeSetbackMm"],
  },
  schema: tuneAnswer,
  run: (request) => tune(request),
  search: (request) => tuningSteps(request),
  table: tuneTable,
  report: tuneReport,
};
