// The answer of `beam` as CSV. A program may expect rows for the E- and H-planes alone, so the
// diagonal cut, which has the same angles, is in columns of its own.
import { PLANES, type PlaneName } from "../../planes.ts";
import { codes, flatten, type Row, type Rows } from "../output/rows.ts";
import type { BeamAnswer, BeamRow } from "./schema.ts";

export function beamTable({ results, warnings }: BeamAnswer): Rows {
  const rowsOf = (result: BeamRow, plane: PlaneName): Row[] => {
    const { angleDeg, levelDb, crossLevelDb, ...cutPeak } = result.cuts[plane];
    const { d } = result.cuts;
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
      crossLevelDb: crossLevelDb?.[i] ?? null,
      crossPolarDb: result.crossPolarDb,
      "d.levelDb": d.levelDb[i],
      "d.crossLevelDb": d.crossLevelDb?.[i] ?? null,
      "d.peakDeg": d.peakDeg,
      "d.peakDbi": d.peakDbi,
    }));
  };
  return {
    *[Symbol.iterator]() {
      for (const result of results) for (const plane of PLANES) yield* rowsOf(result, plane);
    },
  };
}
