import { type BeamCut, beamCuts } from "../reflector/index.ts";
import { decibels, degrees, gigahertz } from "../units.ts";
import { antennaOf } from "./antenna.ts";
import { describe } from "./describe.ts";
import type { Request } from "./request.ts";
import type { BeamAnswer, BeamRow } from "./schema.ts";
import { antennaWarnings } from "./warnings/antenna.ts";

function cutOf({ angle, directivity, peak }: BeamCut): BeamRow["cuts"]["e"] {
  const peakDbi = decibels(peak.directivity);
  return {
    angleDeg: angle.map(degrees),
    levelDb: directivity.map((value) => decibels(value) - peakDbi),
    peakDeg: Number(degrees(peak.angle).toFixed(7)) + 0,
    peakDbi,
  };
}

const widthDeg = ({ halfPowerWidth }: BeamCut): number | null =>
  halfPowerWidth === null ? null : degrees(halfPowerWidth);

const sidelobeDb = ({ firstSidelobe }: BeamCut): number | null =>
  firstSidelobe === null ? null : decibels(firstSidelobe);

/** The beam at the band's nth frequency. */
export function beamRow(request: Request, n: number): BeamRow {
  const antenna = antennaOf(request);
  const [e, h] = beamCuts(antenna, n);
  return {
    frequencyGHz: gigahertz(antenna.fields[n].frequencyHz),
    halfPowerBeamwidthDeg: { e: widthDeg(e), h: widthDeg(h) },
    firstSidelobeDb: { e: sidelobeDb(e), h: sidelobeDb(h) },
    cuts: { e: cutOf(e), h: cutOf(h) },
  };
}

export function beam(request: Request): BeamAnswer {
  const antenna = antennaOf(request);
  return {
    ...describe(antenna),
    results: antenna.fields.map((_, n) => beamRow(request, n)),
    warnings: antennaWarnings(request, antenna),
  };
}
