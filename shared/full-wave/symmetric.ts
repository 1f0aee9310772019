// A rotationally symmetric antenna, by the round solver. A feed that is given as a pattern
// illuminates the reflectors through its spherical-wave expansion.
import type { Dimensions } from "../feed/kinds/index.ts";
import { ringSteps } from "../pattern/first-order.ts";
import { type Antenna, discShadow } from "../reflector/index.ts";
import { type Cost, costOf, solveEach } from "../solver/revolution/index.ts";
import { type Plan, planOf } from "./plan.ts";
import { cutSteps, type Solvable } from "./solvable.ts";
import {
  axialDirectivity,
  cutsOf,
  otherOrdersShare,
  shareOnGround,
  type WholePattern,
} from "./whole-pattern.ts";

/** For the work meter: the steps for the far field in one direction, which grow with the dish. */
const FAR_FIELD_STEPS = { base: 20_000, perRing: 20 };

/** The work and the memory needed to solve the antenna at its nth frequency. */
function costOfPlan({ fields, dish }: Antenna, n: number, plan: Plan): Cost {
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

export function symmetricAntenna(antenna: Antenna, n: number, built: Dimensions | null): Solvable {
  const { dish, surroundings } = antenna;
  const plan = planOf(antenna, n, built);
  const { steps, bytes } = costOfPlan(antenna, n, plan);
  return {
    steps,
    bytes,
    shadow: discShadow(Math.min(plan.disc, dish.shadow.disc), dish.diameter),
    hole: plan.hole,
    expansion: plan.expansion,
    isPointTooClose: false,
    solve(onProgress) {
      const whole = solvePlan(antenna, n, plan, onProgress);
      return {
        directivity: axialDirectivity(whole),
        cuts: cutsOf(whole, cutSteps(dish.diameter, whole.field.k)),
        onGround: surroundings ? shareOnGround(whole, surroundings.elevation) : 0,
      };
    },
  };
}
