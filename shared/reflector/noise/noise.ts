// The noise of an antenna at one frequency. The temperatures are added up in station/system.ts.

import {
  type Noise,
  noiseOf,
  type Reception,
  type Temperatures,
  temperaturesOf,
} from "../../station/system.ts";
import { beamMeansOver } from "../beam/source-disc.ts";
import { equalAreaDiameter } from "../geometry/outline.ts";
import { idealDirectivity } from "../losses/equations.ts";
import type { Illumination } from "../losses/illumination.ts";
import { onGround } from "./ground.ts";
import type { Surroundings } from "./surroundings.ts";

/** The temperatures with the feed's point z at the focus: by default, about its phase centre. */
export function temperatures(
  lit: Illumination,
  around: Surroundings,
  z = lit.field.origin,
): Temperatures {
  const station = around.stationAt(lit.field.frequencyHz);
  return temperaturesOf(station, around.elevation, onGround(lit, around, z));
}

/** How the antenna receives the Sun and the Moon. It does not depend on the elevation. */
export function receptionOf(lit: Illumination, z: number, directivityDbi: number): Reception {
  const efficiency = 10 ** (directivityDbi / 10) / idealDirectivity(lit.field, lit.dish);
  const [sun, moon] = beamMeansOver(lit, z, efficiency, ["sun", "moon"]);
  return { diameter: equalAreaDiameter(lit.dish), directivityDbi, beamMeans: { sun, moon } };
}

export function noiseWith(
  lit: Illumination,
  around: Surroundings,
  z: number,
  reception: Reception,
): Noise {
  const station = around.stationAt(lit.field.frequencyHz);
  return noiseOf(station, around.elevation, onGround(lit, around, z), reception);
}
