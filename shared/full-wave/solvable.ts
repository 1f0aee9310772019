// What the full-wave check needs from either solver.
import type { PerPlane } from "../planes.ts";
import type { Shadow } from "../reflector/index.ts";
import { TAU } from "../units.ts";
import type { Expansion } from "./plan.ts";

/** The pattern of the metal that is solved, with its feed. */
export interface Solved {
  /** Co-polar, along the dish's axis. */
  directivity: number;
  /** The directivity at equal steps from −π to π about the beam's axis. */
  cuts: PerPlane<number[]>;
  /** The fraction of the power that goes below the horizon, or 0 if the antenna has no site. */
  onGround: number;
}

/** An antenna at one frequency, whose cost is known and which is ready to be solved. */
export interface Solvable {
  steps: number;
  bytes: number;
  /** The part of the dish's shadow that is metal in the solution. */
  shadow: Shadow;
  /** The radius of the hole in a dual reflector's dish, or 0. */
  hole: number;
  /** For a feed pattern in the round solver, which takes its orders m = ±1 as spherical waves. */
  expansion: Expansion | null;
  /** For a feed pattern that is a point source, whether its near field is in doubt. */
  isPointTooClose: boolean;
  /** It does not check the work limit: spend the steps first. */
  solve(onProgress?: (share: number) => void): Solved;
}

/** A cut has at least this many samples in each sidelobe. */
const SAMPLES_PER_LOBE = 8;

/** The number of steps in a cut from 0° to 180°. A whole number of them makes one degree. */
export function cutSteps(diameter: number, wavenumber: number): number {
  const lobes = (Math.PI * diameter * wavenumber) / TAU;
  return 180 * Math.max(2, Math.ceil((SAMPLES_PER_LOBE * lobes) / 180));
}
