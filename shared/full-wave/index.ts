// The whole antenna by the method of moments, as a check on geometrical optics. The reflectors, and
// a feed given by its dimensions, are solved as metal. A feed given as a pattern illuminates the
// reflectors through its spherical-wave expansion.

import { ringSteps } from "../pattern/first-order.ts";
import type { PerPlane } from "../planes.ts";
import { type Antenna, directivityDbiAt, illuminationOf, receptionOf } from "../reflector/index.ts";
import { type Cost, costOf, solveEach } from "../solver/revolution/index.ts";
import { type Noise, noiseOf } from "../station/system.ts";
import { decibels, TAU } from "../units.ts";
import type { Plan } from "./plan.ts";
import { metalOnly, unsolvedFactor, withUnsolvedGround } from "./unsolved.ts";
import {
  axialDirectivity,
  cutsOf,
  otherOrdersShare,
  shareOnGround,
  type WholePattern,
} from "./whole-pattern.ts";

export { type Expansion, mirrorsCost, type Plan, planOf } from "./plan.ts";
export { otherOrdersShare };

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

/** A cut has at least this many samples in each sidelobe. */
const SAMPLES_PER_LOBE = 8;

/** For the work meter: the steps for the far field in one direction, which grow with the dish. */
const FAR_FIELD_STEPS = { base: 20_000, perRing: 20 };

/** The number of steps in a cut from 0° to 180°. A whole number of them makes one degree. */
export function cutSteps(diameter: number, wavenumber: number): number {
  const lobes = (Math.PI * diameter * wavenumber) / TAU;
  return 180 * Math.max(2, Math.ceil((SAMPLES_PER_LOBE * lobes) / 180));
}

/** The work and the memory needed to solve the antenna at its nth frequency. */
export function costOfPlan({ fields, dish }: Antenna, n: number, plan: Plan): Cost {
  const field = fields[n];
  const cost = costOf(plan.problem, plan.others.length);
  const rings = cutSteps(dish.diameter, field.k);
  const othersSteps = otherOrdersShare(field) > 0 ? ringSteps(field) : 0;
  const farFieldSteps = FAR_FIELD_STEPS.base + FAR_FIELD_STEPS.perRing * rings;
  const solvedSteps = (1 + plan.others.length) * farFieldSteps;
  return { ...cost, steps: cost.steps + rings * (othersSteps + solvedSteps) };
}

export function solvePlan(
  { fields, dish }: Antenna,
  n: number,
  { problem, others, expansion }: Plan,
  onProgress?: (share: number) => void,
): WholePattern {
  const field = fields[n];
  const share = otherOrdersShare(field);
  return {
    field,
    solutions: solveEach(problem, others, onProgress),
    unscattered: expansion ? (expansion.power * share) / (1 - share) : 0,
    beamTheta: dish.kind === "dual" ? 0 : Math.PI,
  };
}

/**
 * Solves the antenna at its nth frequency. It does not check the work limit: call `costOfPlan`
 * first.
 */
export function fullWaveAt(
  antenna: Antenna,
  n: number,
  plan: Plan,
  onProgress?: (share: number) => void,
): FullWave {
  const { dish, surroundings } = antenna;
  const whole = solvePlan(antenna, n, plan, onProgress);
  const metal = metalOnly(antenna, n, plan.disc);
  const unsolved = unsolvedFactor(antenna, n, metal);
  const directivity = axialDirectivity(whole) * unsolved;
  const cuts = cutsOf(whole, cutSteps(dish.diameter, whole.field.k));
  if (!surroundings) return { directivity, unsolved, cuts, noise: null };

  const { elevation, stationAt } = surroundings;
  const on = withUnsolvedGround(
    shareOnGround(whole, elevation),
    { antenna, n, metal },
    surroundings,
  );
  // The Sun and the Moon lie in the main beam, whose shape geometrical optics gives well.
  const ofRays = receptionOf(illuminationOf(antenna, n), antenna.z, directivityDbiAt(antenna, n));
  const reception = { ...ofRays, directivityDbi: decibels(directivity) };
  const noise = noiseOf(stationAt(whole.field.frequencyHz), elevation, on, reception);
  return { directivity, unsolved, cuts, noise };
}
