// The whole antenna by the moment method: the check on the rays. Mirrors, and a built feed, are
// metal; a model or a file drives them through its spherical waves.
import type { PerPlane } from "../planes.ts";
import type { Antenna } from "../reflector/index.ts";
import { type Cost, costOf, solveEach } from "../solver/revolution/index.ts";
import { type Noise, noiseOf } from "../station/system.ts";
import { decibels, TAU } from "../units.ts";
import { ringSteps } from "./first-order.ts";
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

/** An antenna at one frequency, solved. */
export interface FullWave {
  /** Along the axis, with `unsolved` in it. */
  directivity: number;
  /** The factor of all that is not metal in the solve. */
  unsolved: number;
  /** Of the metal alone, at even angles from −π to π about the beam. */
  cuts: PerPlane<number[]>;
  noise: Noise | null;
}

/** A cut's steps from the beam to its back: whole parts of a degree, and eight to a sidelobe. */
export function cutSteps(diameter: number, wavenumber: number): number {
  const lobes = (Math.PI * diameter * wavenumber) / TAU;
  return 180 * Math.max(2, Math.ceil((8 * lobes) / 180));
}

/** What solving a plan for the antenna's nth frequency will take. */
export function costOfPlan({ fields, dish }: Antenna, n: number, plan: Plan): Cost {
  const field = fields[n];
  const cost = costOf(plan.problem, plan.others.length);
  const rings = cutSteps(dish.diameter, field.k);
  const othersSteps = otherOrdersShare(field) > 0 ? ringSteps(field) : 0;
  const solvedSteps = (1 + plan.others.length) * (20_000 + 20 * rings);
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

/** Check `costOfPlan` first: nothing here refuses the work. */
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
  const on = withUnsolvedGround(shareOnGround(whole, elevation), { antenna, n, metal }, elevation);
  const gain = { diameter: dish.diameter, directivityDbi: decibels(directivity) };
  const noise = noiseOf(stationAt(whole.field.frequencyHz), elevation, on, gain);
  return { directivity, unsolved, cuts, noise };
}
