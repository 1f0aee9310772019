// The answer of `beam` as CSV.
import { PLANES, type PlaneName } from "../../planes.ts";
import { codes, flatten, type Row, type Rows } from "../output/csv.ts";
import type { BeamAnswer, BeamRow } from "./schema.ts";

export function beamTable({ results, warnings }: BeamAnswer): Rows {
  const rowsOf = (result: BeamRow, plane: PlaneName): Row[] => {
    const { angleDeg, levelDb, ...cutPeak } = result.cuts[plane];
    const common = {
      ...cutPeak,
      halfPowerBeamwidthDeg: result.halfPowerBeamwidthDeg[plane],
      firstSidelobeDb: result.firstSidelobeDb[plane],
      ...codes(warnings),
      shoulderDb: result.shoulderDb[plane],
      ...flatten(result.peak, "peak"),
    };
    return angleDeg.map((angle, i) => ({
      frequencyGHz: result.frequencyGHz,
      plane,
      angleDeg: angle,
      levelDb: levelDb[i],
      ...common,
    }));
  };
  return {
    *[Symbol.iterator]() {
      for (const result of results) for (const plane of PLANES) yield* rowsOf(result, plane);
    },
  };
}
