// Whether readings of the Sun and the ground can be true of this station.
import type { Measured } from "../../station/readings.ts";
import type { Noise } from "../../station/system.ts";
import { brief, decibels } from "../../units.ts";
import { fixed, percent } from "../output/format.ts";

/** A station that seems better than a perfect one by more than this has been misread. */
const MOST_BETTER_DB = 1.5;

/** With more attenuation than this, the weather decides a Sun reading more than the station. */
const MOST_ATMOSPHERE_DB = 10;

/** The measured system temperature over the predicted one, in dB. */
export const excessNoiseDb = (noise: Noise, { systemK }: Measured): number | null =>
  systemK === null ? null : decibels(systemK / noise.systemK);

/** Why the readings cannot be trusted, as the end of a sentence. Null if they can. */
export function implausibility(noise: Noise): string | null {
  const { measured, atmosphereDb } = noise;
  if (!measured) return null;
  const { shortfallDb, groundDb, systemK, efficiency } = measured;
  if (shortfallDb !== null && atmosphereDb > MOST_ATMOSPHERE_DB) {
    return `the atmosphere takes ${brief(atmosphereDb, 3)} dB, so the weather decides the result`;
  }
  if (shortfallDb !== null && shortfallDb < -MOST_BETTER_DB) {
    return `the Sun reading implies a G/T ${fixed(-shortfallDb, 1)} dB above a perfect station's`;
  }
  if (groundDb !== null && systemK === null) {
    return "the ground is no warmer than the sky that the antenna sees, so the noise cannot rise";
  }
  const noiseDb = excessNoiseDb(noise, measured) ?? 0;
  if (noiseDb < -MOST_BETTER_DB) {
    return `the ground reading implies ${fixed(-noiseDb, 1)} dB less noise than predicted`;
  }
  if (efficiency !== null && efficiency > 1) {
    return `the two readings imply an aperture efficiency of ${percent(efficiency)}`;
  }
  return null;
}
