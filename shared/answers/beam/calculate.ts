import { perPlane } from "../../planes.ts";
import { type BeamCut, beamAt } from "../../reflector/index.ts";
import { decibels, degrees, gigahertz } from "../../units.ts";
import { antennaOf } from "../antenna/antenna.ts";
import { describe } from "../antenna/describe.ts";
import type { Request } from "../request/request.ts";
import { spendOnAnswer } from "../request/size.ts";
import { antennaWarnings } from "../warnings/antenna.ts";
import { beamWarnings } from "../warnings/beam.ts";
import type { BeamAnswer, BeamRow } from "./schema.ts";

/** Rounded, so that a search that ends at 3e-12 answers 0. */
const peakDeg = (angle: number): number => Number(degrees(angle).toFixed(7)) + 0;

function cutOf({ angle, directivity, peak }: BeamCut): BeamRow["cuts"]["e"] {
  const peakDbi = decibels(peak.directivity);
  return {
    angleDeg: angle.map(degrees),
    levelDb: directivity.map((value) => decibels(value) - peakDbi),
    peakDeg: peakDeg(peak.angle),
    peakDbi,
  };
}

const inDegrees = (angle: number | null): number | null => (angle === null ? null : degrees(angle));
const inDb = (ratio: number | null): number | null => (ratio === null ? null : decibels(ratio));

/** A CSV row repeats its cut's figures, so it is as long as this many numbers in JSON. */
const NUMBERS_IN_A_ROW = 7;

function rowAt(request: Request, n: number): BeamRow {
  const antenna = antennaOf(request);
  const { cuts, peak } = beamAt(antenna, n);
  const perAngle = request.parameters.format === "csv" ? NUMBERS_IN_A_ROW : 2;
  spendOnAnswer(request, 2 * perAngle * cuts.e.angle.length);
  return {
    frequencyGHz: gigahertz(antenna.fields[n].frequencyHz),
    halfPowerBeamwidthDeg: perPlane((plane) => inDegrees(cuts[plane].halfPowerWidth)),
    firstSidelobeDb: perPlane((plane) => inDb(cuts[plane].firstSidelobe)),
    shoulderDb: perPlane((plane) => inDb(cuts[plane].shoulder)),
    peak: {
      angleDeg: perPlane((plane) => peakDeg(peak.angle[plane])),
      directivityDbi: decibels(peak.directivity),
    },
    cuts: perPlane((plane) => cutOf(cuts[plane])),
  };
}

/** The beam at every frequency, or at the nth alone. */
export function beam(request: Request, only?: number): BeamAnswer {
  const antenna = antennaOf(request);
  const indices = only === undefined ? [...antenna.fields.keys()] : [only];
  const results = request.meter.map(indices, (n) => rowAt(request, n));
  const warnings = [...antennaWarnings(request, antenna), ...beamWarnings(results)];
  return { ...describe(request, antenna), results, warnings };
}
