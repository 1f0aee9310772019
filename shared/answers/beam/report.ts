import { antennaSection } from "../antenna/report.ts";
import { frequencyTable, type Report } from "../output/report.ts";
import type { BeamAnswer } from "./schema.ts";
import { BEAM_COLUMNS } from "./words.ts";

export const beamReport = (answer: BeamAnswer): Report => [
  antennaSection(answer),
  [frequencyTable(answer.results, BEAM_COLUMNS)],
];
