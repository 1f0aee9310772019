// Curves of the losses that only the charts and the pages show.

import {
  astigmatismAt,
  defocusAt,
  type ShadowCosts,
  shadowCostsAt,
} from "../../reflector/index.ts";
import { gigahertz, millimetres, TAU } from "../../units.ts";
import { antennaOf } from "../antenna/antenna.ts";
import type { Request } from "../request/request.ts";
import { lossDb } from "./calculate.ts";

/** The phase loss in dB, for the whole pattern and for the E- and H-planes. */
interface DefocusPoint {
  focusAtMm: number;
  wavelengths: number;
  whole: number;
  e: number | null;
  h: number | null;
}

export interface DefocusCurve {
  frequencyGHz: number;
  wavelengthMm: number;
  bestMm: number;
  focusAtMm: number;
  points: DefocusPoint[];
}

/** The phase loss at the nth frequency as the feed moves along its axis. Null without phase. */
export function defocusCurve(request: Request, n: number): DefocusCurve | null {
  const antenna = antennaOf(request);
  const defocus = defocusAt(antenna, n);
  if (!defocus) return null;
  const { best, positions, whole, planes } = defocus;
  const { k, frequencyHz } = antenna.fields[n];
  const wavelength = TAU / k;
  return {
    frequencyGHz: gigahertz(frequencyHz),
    wavelengthMm: millimetres(wavelength),
    bestMm: millimetres(best),
    focusAtMm: millimetres(antenna.z),
    points: positions.map((at, i) => ({
      focusAtMm: millimetres(at),
      wavelengths: (at - best) / wavelength,
      whole: lossDb(whole[i]),
      e: planes && lossDb(planes.e[i]),
      h: planes && lossDb(planes.h[i]),
    })),
  };
}

/** The distance between the best feed positions for the E- and H-planes, if both are known. */
export function astigmatismMm(request: Request, n: number): number | null {
  const apart = astigmatismAt(antennaOf(request), n);
  return apart === null ? null : millimetres(apart);
}

export type BlockagePoint = ShadowCosts & { frequencyGHz: number };

/** The blockage loss in dB at each frequency, for the whole pattern and for each plane. */
export function blockageCurve(request: Request): BlockagePoint[] {
  const antenna = antennaOf(request);
  return antenna.fields.map(({ frequencyHz }, n) => ({
    frequencyGHz: gigahertz(frequencyHz),
    ...shadowCostsAt(antenna, n),
  }));
}
