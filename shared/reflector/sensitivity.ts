import type { Noise } from "../station/system.ts";
import { decibels } from "../units.ts";
import { type Antenna, illuminationOf } from "./antenna.ts";
import { atOneFrequency, scoreOf } from "./band.ts";
import { idealDirectivity } from "./equations.ts";
import { noiseWith, type Surroundings } from "./noise.ts";

export interface Sensitivity extends Noise {
  directivityDbi: number;
}

/** The directivity and the noise at the antenna's nth frequency, without the losses one by one. */
export function sensitivityAt(antenna: Antenna, n: number, around: Surroundings): Sensitivity {
  const lit = illuminationOf(antenna, n);
  const alone = { ...atOneFrequency(antenna, n), objective: "mean" as const };
  const aperture = scoreOf(alone, antenna.dish, antenna.z);
  const directivityDbi = decibels(idealDirectivity(lit.field, antenna.dish) * aperture);
  return { directivityDbi, ...noiseWith(lit, around, directivityDbi) };
}
