import { ANTENNA_PARAMETERS, type Route, STATION_PARAMETERS } from "../route.ts";
import { fullWave } from "./calculate.ts";
import { fullWaveReport } from "./report.ts";
import { type FullWaveAnswer, fullWaveAnswer } from "./schema.ts";
import { fullWaveTable } from "./table.ts";

export const fullWaveRoute: Route<FullWaveAnswer> = {
  summary: "A full-wave solution of the whole antenna, as a check on geometrical optics",
  parameters: [...ANTENNA_PARAMETERS, ...STATION_PARAMETERS],
  example: { feed: "ve4ma", frequencyGHz: 1.296, diameterM: 1.8, fOverD: 0.38 },
  schema: fullWaveAnswer,
  run: (request, onProgress) => fullWave(request, { onProgress }),
  table: fullWaveTable,
  report: fullWaveReport,
};
