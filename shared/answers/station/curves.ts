// The station's noise as the charts show it.
import { linspace } from "../../numeric/search.ts";
import { sensitivityAt } from "../../reflector/index.ts";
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

/** At the nth frequency. Without a receiver only the antenna's own temperatures mean anything. */
export function noiseBudget(request: Request, n: number): NoiseBudget {
  const antenna = antennaOf(request);
  const around = antenna.surroundings ?? surroundingsWith(request, 1);
  return {
    frequencyGHz: gigahertz(antenna.fields[n].frequencyHz),
    elevationDeg: degrees(around.elevation),
    noise: sensitivityAt(antenna, n, around),
  };
}

export type SunMoonPoint = Record<
  "elevationDeg" | "sunDb" | "moonDb" | "systemK" | "skyK" | "atmosphereDb",
  number
>;

/** Closer near the horizon, where the air and the ground change fastest. */
const ELEVATIONS_DEG = [0, 0.25, 0.5, 1, 1.5, ...linspace(2, 9, 8), ...linspace(10, 90, 33)];

/** At the nth frequency, as the elevation varies. Null without a receiver. */
export function sunMoonCurve(request: Request, n: number): SunMoonPoint[] | null {
  const antenna = antennaOf(request);
  const around = antenna.surroundings;
  if (!around) return null;
  return ELEVATIONS_DEG.map((elevationDeg) => {
    const tipped = { ...around, elevation: radians(elevationDeg) };
    const { sunDb, moonDb, systemK, skyK, atmosphereDb } = sensitivityAt(antenna, n, tipped);
    return { elevationDeg, sunDb, moonDb, systemK, skyK, atmosphereDb };
  });
}
