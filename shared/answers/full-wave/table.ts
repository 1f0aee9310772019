// The answer of `full-wave` as CSV.
import { PLANES, type PlaneName } from "../../planes.ts";
import type { Row, Rows } from "../output/rows.ts";
import { codes } from "../output/rows.ts";
import type { FullWaveAnswer, FullWaveRow } from "./schema.ts";

function rowsOf(result: FullWaveRow, plane: PlaneName, warned: Row): Row[] {
  const { frequencyGHz, cuts, noise, raysNoise, summary: _, ...figures } = result;
  const common = {
    ...figures,
    "noise.spilloverK": noise?.spilloverK ?? null,
    "noise.systemK": noise?.systemK ?? null,
    "noise.gOverTDbK": noise?.gOverTDbK ?? null,
    "raysNoise.spilloverK": raysNoise?.spilloverK ?? null,
    ...warned,
  };
  const { angleDeg, levelDbi } = cuts[plane];
  return angleDeg.map((angle, i) => ({
    frequencyGHz,
    plane,
    angleDeg: angle,
    levelDbi: levelDbi[i],
    ...common,
  }));
}

/** A row for each direction of each cut, as the beam's table has. */
export const fullWaveTable = ({ results, warnings }: FullWaveAnswer): Rows => ({
  *[Symbol.iterator]() {
    for (const result of results)
      for (const plane of PLANES) yield* rowsOf(result, plane, codes(warnings));
  },
});
