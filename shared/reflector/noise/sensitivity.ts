import type { Noise, Temperatures } from "../../station/system.ts";
import { decibels } from "../../units.ts";
import { type Antenna, illuminationOf } from "../antenna.ts";
import { idealDirectivity } from "../losses/equations.ts";
import { atOneFrequency, scoreOf } from "../search/band.ts";
import { noiseWith, receptionOf, temperatures } from "./noise.ts";
import type { Surroundings } from "./surroundings.ts";

export interface Sensitivity extends Temperatures {
  directivityDbi: number;
  gOverTDbK: number;
}

/** The directivity at the antenna's nth frequency, computed without the separate loss factors. */
export function directivityDbiAt(antenna: Antenna, n: number): number {
  const alone = { ...atOneFrequency(antenna, n), objective: "mean" as const };
  const aperture = scoreOf(alone, antenna.dish, antenna.z);
  return decibels(idealDirectivity(antenna.fields[n], antenna.dish) * aperture);
}

/** The directivity, the temperatures and G/T. It is quicker than the whole noise. */
export function sensitivityAt(antenna: Antenna, n: number, around: Surroundings): Sensitivity {
  const directivityDbi = directivityDbiAt(antenna, n);
  const found = temperatures(illuminationOf(antenna, n), around, antenna.z);
  return { ...found, directivityDbi, gOverTDbK: directivityDbi - decibels(found.systemK) };
}

/** The whole noise at the nth frequency, in any surroundings. The beam is computed only once. */
export function noiseAt(antenna: Antenna, n: number): (around: Surroundings) => Noise {
  const lit = illuminationOf(antenna, n);
  const reception = receptionOf(lit, antenna.z, directivityDbiAt(antenna, n));
  return (around) => noiseWith(lit, around, antenna.z, reception);
}
