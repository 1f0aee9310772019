import { ANTENNA_PARAMETERS, type Route } from "../route.ts";
import { beam } from "./calculate.ts";
import { beamReport } from "./report.ts";
import { type BeamAnswer, beamAnswer } from "./schema.ts";
import { beamTable } from "./table.ts";

export const beamRoute: Route<BeamAnswer> = {
  summary: "The dish's own beam: its cuts, half-power width, first sidelobe and cross-polar lobes",
  parameters: ANTENNA_PARAMETERS,
  example: { feed: "can", frequencyGHz: 1.42, diameterM: 3, fOverD: 0.4 },
  schema: beamAnswer,
  run: (request) => beam(request),
  table: beamTable,
  report: beamReport,
};
