// Fits a horn's probe, for the least reflection at the worst frequency.

import { sum } from "d3-array";
import type { Complex } from "../../../numeric/complex.ts";
import { type Point, topWithin } from "../../../numeric/peaks/index.ts";
import { returnLossToReflection } from "../../../station/receiver.ts";
import { isAllowed, type Limits } from "./limits.ts";
import { guideWavelength, impedancesOf, withFirstProbe, worstOf } from "./match.ts";
import { tryShape } from "./shape.ts";
import type { Task } from "./task.ts";
import { isUsable, type Trial } from "./trial.ts";
import {
  type Design,
  designAt,
  feedOf,
  hasProbe,
  isOfProbe,
  nameOfVariable,
  pointOf,
  type Variable,
  valueIn,
  variablesOf,
  withValue,
} from "./variables.ts";
import { unlessOutOfWork } from "./work.ts";

/** A worse match makes the fit try other positions, and other lengths of the first section. */
const GOOD_MATCH = returnLossToReflection(20);

/** The fit ends at this reflection, or when a step is predicted to gain under `LEAST_PROMISE`. */
const PERFECT_MATCH = returnLossToReflection(40);
const LEAST_PROMISE = 0.003;

/** In shares of a variable's range: the step that finds a slope, and the fit's longest step. */
const SLOPE_STEP = 0.01;
const LONGEST_STEP = 0.2;
const MOST_STEPS = 12;

/** Other positions to start from, as shares of the range. */
const OTHER_POSITIONS = [0.2, 0.8];

/**
 * Changes to try in the length of the horn's first section, in guide wavelengths. They span half a
 * guide wavelength, after which the reflection from the mouth repeats.
 */
const OTHER_LENGTHS = [-1 / 4, -3 / 16, -1 / 8, -1 / 16, 1 / 16, 1 / 8, 3 / 16, 1 / 4];

/** A change of length that improves the match may reduce the objective by at most this much. */
const MOST_FOR_A_MATCH_DB = 0.1;

export interface Fitted {
  design: Design;
  reflection: number;
}

interface Fitting {
  task: Task;
  variables: Variable[];
  limits: Limits;
  /** The best fit so far, which stands if the work runs out. */
  best: Fitted;
}

/** The impedances near `point` as linear functions of the variables, from one step along each. */
function linearModel(
  point: Point,
  here: readonly Complex[],
  solve: (point: Point) => Complex[] | null,
): (near: Point) => Complex[] {
  const steps = point.map((value) => (value > 0.5 ? -SLOPE_STEP : SLOPE_STEP));
  const beside = point.map((value, n) => solve(point.with(n, value + steps[n])) ?? here);
  return (near) =>
    here.map((impedance, f) => {
      const shift = (part: keyof Complex): number =>
        sum(beside, (z, n) => ((z[f][part] - impedance[part]) * (near[n] - point[n])) / steps[n]);
      return { re: impedance.re + shift("re"), im: impedance.im + shift("im") };
    });
}

/** Newton's method on the impedance, with steps that shrink where they fail. */
function descend(fitting: Fitting, from: Design): void {
  const { task, variables, limits } = fitting;
  const at = (point: Point): Design => designAt(from, variables, point);
  const allows = (point: Point): boolean => isAllowed(at(point), limits);
  function solve(point: Point): Complex[] | null {
    const impedances = impedancesOf(task, at(point));
    const reflection = worstOf(impedances);
    const isBest = reflection < fitting.best.reflection && allows(point);
    if (isBest) fitting.best = { design: at(point), reflection };
    return impedances;
  }

  let point = pointOf(from, variables);
  let here = allows(point) ? solve(point) : null;
  let radius = LONGEST_STEP;
  for (let step = 0; here && step < MOST_STEPS && worstOf(here) > PERFECT_MATCH; step++) {
    const model = linearModel(point, here, solve);
    const height = (near: Point): number => -(worstOf(model(near)) ** 2);
    const rough = topWithin({ height, allows }, point, radius);
    const aim = topWithin({ height, allows }, rough.point, radius / 10);
    if (worstOf(here) - Math.sqrt(-aim.height) < LEAST_PROMISE) return;
    const there = solve(aim.point);
    if (worstOf(there) >= worstOf(here)) {
      radius /= 3;
    } else {
      point = aim.point;
      here = there;
    }
  }
}

function tryOtherPositions(fitting: Fitting, first: Design): void {
  const position = fitting.variables.find((each) => nameOfVariable(each) === "probeFromBackMm");
  for (const share of OTHER_POSITIONS) {
    if (!position || fitting.best.reflection <= GOOD_MATCH) return;
    descend(fitting, designAt(first, [position], [share]));
  }
}

/** Tries other lengths of the first section for a better match, at a score of `leastDb` or more. */
function tryOtherLengths(fitting: Fitting, leastDb: number): void {
  const { task, limits } = fitting;
  const mayVary = task.names.includes("hornLengthMm") && !task.held.includes("hornLengthMm");
  if (fitting.best.reflection <= GOOD_MATCH || !mayVary) return;
  const { design } = fitting.best;
  const [first] = variablesOf(task.given, ["hornLengthMm"], task);
  const [low, high] = first.range;
  const trials = OTHER_LENGTHS.map((share) => share * guideWavelength(task, design))
    .map((change) => Number((valueIn(design, first) + change).toPrecision(5)))
    .filter((length) => length >= low && length <= high)
    .map((length) => withValue(design, first, length))
    .filter((other) => isAllowed(other, limits))
    .map((other) => tryShape(task, other))
    .filter((trial) => isUsable(trial) && trial.scoreDb >= leastDb)
    .sort((a, b) => b.scoreDb - a.scoreDb);
  for (const trial of trials) {
    if (fitting.best.reflection > GOOD_MATCH) descend(fitting, trial.design);
  }
}

/** The tuned shape with its probe fitted. `isWhole` is false if the work ran out first. */
export function fitProbe(task: Task, shape: Trial, startDb: number): Fitted & { isWhole: boolean } {
  const isAdded = !hasProbe(shape.design);
  const first = isAdded ? withFirstProbe(task, shape.design) : shape.design;
  const fitting: Fitting = {
    task,
    variables: variablesOf(first, task.names.filter(isOfProbe), task),
    limits: isAdded ? { ...task.limits, given: feedOf(first) } : task.limits,
    best: { design: first, reflection: 1 },
  };
  const floorDb = Math.min(startDb, shape.scoreDb);
  const isWhole = unlessOutOfWork(() => {
    descend(fitting, first);
    tryOtherPositions(fitting, first);
    tryOtherLengths(fitting, Math.max(floorDb, shape.scoreDb - MOST_FOR_A_MATCH_DB));
    return true;
  });
  return { ...fitting.best, isWhole: isWhole ?? false };
}
