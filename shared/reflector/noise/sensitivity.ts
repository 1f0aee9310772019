import type { Noise } from "../../station/system.ts";
import { decibels } from "../../units.ts";
import { type Antenna, illuminationOf } from "../antenna.ts";
import { idealDirectivity } from "../losses/equations.ts";
import { atOneFrequency, scoreOf } from "../search/band.ts";
import { noiseWith, type Surroundings } from "./noise.ts";

export interface Sensitivity extends Noise {
  directivityDbi: number;
}

/** The directivity at the antenna's nth frequency, without the losses one by one. */
export function directivityDbiAt(antenna: Antenna, n: number): number {
  const alone = { ...atOneFrequency(antenna, n), objective: "mean" as const };
  const aperture = scoreOf(alone, antenna.dish, antenna.z);
  return decibels(idealDirectivity(antenna.fields[n], antenna.dish) * aperture);
}

/** That, and the noise. */
export function sensitivityAt(antenna: Antenna, n: number, around: Surroundings): Sensitivity {
  const directivityDbi = directivityDbiAt(antenna, n);
  return { directivityDbi, ...noiseWith(illuminationOf(antenna, n), around, directivityDbi) };
}
