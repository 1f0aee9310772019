import { beamCuts } from "../reflector/beam.ts";
import { sceneOf } from "../reflector/sums.ts";
import type { Request } from "../request.ts";
import { decibels, degrees, gigahertz } from "../units.ts";
import type { BeamAnswer } from "./schema.ts";
import { describe, type Setup, setupOf, warningsOf } from "./setup.ts";

type BeamRow = BeamAnswer["results"][number];

/** The beam at the band's nth frequency. */
export function beamRow({ band, dish, z }: Setup, n: number): BeamRow {
  const field = band.fields[n];
  const [e, h] = beamCuts(sceneOf(field, dish, band.meter), z).map(
    ({ angle, directivity, peak, halfPowerWidth, firstSidelobe }) => ({
      cut: {
        angleDeg: angle.map(degrees),
        levelDb: directivity.map((value) => decibels(value) - decibels(peak.directivity)),
        peakDeg: Number(degrees(peak.angle).toFixed(7)) + 0,
        peakDbi: decibels(peak.directivity),
      },
      width: halfPowerWidth === null ? null : degrees(halfPowerWidth),
      sidelobe: firstSidelobe === null ? null : decibels(firstSidelobe),
    }),
  );
  return {
    frequencyGHz: gigahertz(field.frequencyHz),
    halfPowerBeamwidthDeg: { e: e.width, h: h.width },
    firstSidelobeDb: { e: e.sidelobe, h: h.sidelobe },
    cuts: { e: e.cut, h: h.cut },
  };
}

export function beam(request: Request): BeamAnswer {
  const setup = setupOf(request);
  return {
    ...describe(setup),
    results: setup.band.fields.map((_, n) => beamRow(setup, n)),
    warnings: warningsOf(setup),
  };
}
