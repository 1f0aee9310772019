// The station's noise as the charts show it.
import { linspace } from "../../numeric/search.ts";
import { noiseAt } from "../../reflector/index.ts";
import { degrees, gigahertz, radians } from "../../units.ts";
import { antennaOf } from "../antenna/antenna.ts";
import type { LossesRow } from "../losses/schema.ts";
import type { Request } from "../request/request.ts";
import { surroundingsWith } from "./surroundings.ts";

export interface NoiseBudget {
  frequencyGHz: number;
  elevationDeg: number;
  noise: NonNullable<LossesRow["noise"]>;
}

/** The noise at the nth frequency. Without a receiver, only the antenna temperatures are valid. */
export function noiseBudget(request: Request, n: number): NoiseBudget {
  const antenna = antennaOf(request);
  const around = antenna.surroundings ?? surroundingsWith(request, 1);
  return {
    frequencyGHz: gigahertz(antenna.fields[n].frequencyHz),
    elevationDeg: degrees(around.elevation),
    noise: noiseAt(antenna, n)(around),
  };
}

export type SunMoonPoint = Record<
  "elevationDeg" | "sunDb" | "moonDb" | "systemK" | "skyK" | "atmosphereDb",
  number
>;

/** The elevations are closer together near the horizon, where the noise changes fastest. */
const ELEVATIONS_DEG = [0, 0.25, 0.5, 1, 1.5, ...linspace(2, 9, 8), ...linspace(10, 90, 33)];

/** The Sun and Moon noise against elevation, at the nth frequency. Null without a receiver. */
export function sunMoonCurve(request: Request, n: number): SunMoonPoint[] | null {
  const antenna = antennaOf(request);
  const around = antenna.surroundings;
  if (!around) return null;
  const noiseIn = noiseAt(antenna, n);
  return ELEVATIONS_DEG.map((elevationDeg) => {
    const tipped = { ...around, elevation: radians(elevationDeg) };
    const { sunDb, moonDb, systemK, skyK, atmosphereDb } = noiseIn(tipped);
    return { elevationDeg, sunDb, moonDb, systemK, skyK, atmosphereDb };
  });
}
