// The whole antenna by the method of moments, as a check on geometrical optics. The reflectors, and
// a feed given by its dimensions, are solved as metal.

import type { PerPlane } from "../planes.ts";
import { type Antenna, directivityDbiAt, illuminationOf, receptionOf } from "../reflector/index.ts";
import { type Noise, noiseOf } from "../station/system.ts";
import { decibels } from "../units.ts";
import type { Solvable } from "./solvable.ts";
import { metalOnly, unsolvedFactor, withUnsolvedGround } from "./unsolved.ts";

export { asymmetricAntenna } from "./asymmetric/antenna.ts";
export { mirrorsCost } from "./plan.ts";
export { cutSteps, type Solvable } from "./solvable.ts";
export { symmetricAntenna } from "./symmetric.ts";
export { otherOrdersShare } from "./whole-pattern.ts";

/** The full-wave result at one frequency. */
export interface FullWave {
  /** The directivity along the axis, including the factor `unsolved`. */
  directivity: number;
  /** The efficiency factor of all that the full-wave model leaves out, such as mesh and struts. */
  unsolved: number;
  /** The directivity without that factor, at equal steps from −π to π about the beam's axis. */
  cuts: PerPlane<number[]>;
  noise: Noise | null;
}

/** Solves the antenna at its nth frequency. Spend the plan's steps first. */
export function fullWaveAt(
  antenna: Antenna,
  n: number,
  plan: Solvable,
  onProgress?: (share: number) => void,
): FullWave {
  const { fields, surroundings } = antenna;
  const solved = plan.solve(onProgress);
  const metal = metalOnly(antenna, n, plan.shadow);
  const unsolved = unsolvedFactor(antenna, n, metal);
  const directivity = solved.directivity * unsolved;
  const { cuts } = solved;
  if (!surroundings) return { directivity, unsolved, cuts, noise: null };

  const { elevation, stationAt } = surroundings;
  const on = withUnsolvedGround(solved.onGround, { antenna, n, metal }, surroundings);
  // The Sun and the Moon lie in the main beam, whose shape geometrical optics gives well.
  const ofRays = receptionOf(illuminationOf(antenna, n), antenna.z, directivityDbiAt(antenna, n));
  const reception = { ...ofRays, directivityDbi: decibels(directivity) };
  const noise = noiseOf(stationAt(fields[n].frequencyHz), elevation, on, reception);
  return { directivity, unsolved, cuts, noise };
}
