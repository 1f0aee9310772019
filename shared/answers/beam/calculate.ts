import { CUTS, perCut, perPlane } from "../../planes.ts";
import { type BeamCut, beamAt } from "../../reflector/index.ts";
import { decibels, degrees, gigahertz } from "../../units.ts";
import { antennaOf } from "../antenna/antenna.ts";
import { describe } from "../antenna/describe.ts";
import type { Request } from "../request/request.ts";
import { spendOnAnswer } from "../request/size.ts";
import { antennaWarnings } from "../warnings/antenna.ts";
import { beamWarnings } from "../warnings/beam.ts";
import type { BeamAnswer, BeamRow } from "./schema.ts";

/** The angle of a peak in degrees, rounded so that a search's residue such as 3e-12 becomes 0. */
const peakDeg = (angle: number): number => Number(degrees(angle).toFixed(7)) + 0;

function cutOf({ angle, directivity, crossPolar, peak }: BeamCut): BeamRow["cuts"]["e"] {
  const peakDbi = decibels(peak.directivity);
  return {
    angleDeg: angle.map(degrees),
    levelDb: directivity.map((value) => decibels(value) - peakDbi),
    peakDeg: peakDeg(peak.angle),
    peakDbi,
    crossLevelDb: crossPolar?.map((value) => decibels(value) - peakDbi) ?? null,
  };
}

const inDegrees = (angle: number | null): number | null => (angle === null ? null : degrees(angle));
const inDb = (ratio: number | null): number | null => (ratio === null ? null : decibels(ratio));

/**
 * For the limit on an answer's size: how many numbers it holds for each angle. CSV has more,
 * because each of its rows repeats the figures of the whole beam.
 */
const NUMBERS_PER_ANGLE = { json: 3 * CUTS.length, csv: 24 };

function rowAt(request: Request, n: number): BeamRow {
  const antenna = antennaOf(request);
  const { cuts, crossPolar, peak } = beamAt(antenna, n);
  const perAngle = NUMBERS_PER_ANGLE[request.parameters.format === "csv" ? "csv" : "json"];
  spendOnAnswer(request, perAngle * cuts.e.angle.length);
  return {
    frequencyGHz: gigahertz(antenna.fields[n].frequencyHz),
    halfPowerBeamwidthDeg: perPlane((plane) => inDegrees(cuts[plane].halfPowerWidth)),
    firstSidelobeDb: perPlane((plane) => inDb(cuts[plane].firstSidelobe)),
    shoulderDb: perPlane((plane) => inDb(cuts[plane].shoulder)),
    peak: {
      angleDeg: perPlane((plane) => peakDeg(peak.angle[plane])),
      directivityDbi: decibels(peak.directivity),
    },
    crossPolarDb: inDb(crossPolar),
    cuts: perCut((cut) => cutOf(cuts[cut])),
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
