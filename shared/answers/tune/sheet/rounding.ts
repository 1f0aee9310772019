// Rounds a design's sizes as far as their tolerances allow, by trying each rounded size.
import { returnLossToReflection } from "../../../station/receiver.ts";
import { isAllowed } from "../search/limits.ts";
import { worstReflection } from "../search/match.ts";
import type { Task } from "../search/task.ts";
import { tryDesign } from "../search/trial.ts";
import {
  type Design,
  freeVariables,
  hasProbe,
  isPosition,
  nameOfVariable,
  type Variable,
  valueIn,
  withoutProbe,
  withValue,
} from "../search/variables.ts";
import { decimalsIn, UNITS, type UnitName } from "./units.ts";

/** Rounding one size, and rounding all, may cost this much. The rest is left for the builder. */
const MOST_LOSS_DB = { each: 0.015, all: 0.04 };

/** Rounding may raise a probe's reflection to this value, or by this factor if that allows more. */
const KEPT_MATCH = { reflection: returnLossToReflection(25), growth: 1.1 };

/** A rounding step is at most this share of the size, or for a position, of a wavelength. */
const COARSEST_SHARE = 0.1;

/** The rounding steps in each decade: whole and half units, as on a ruler. */
const MARKS = [1, 0.5];

/** The rounding steps to try, from `coarsest` down to this many decimals. */
function stepsUpTo(coarsest: number, decimals: number): number[] {
  const top = Math.floor(Math.log10(coarsest)) + 1;
  const decades = Array.from({ length: Math.max(0, top + decimals) + 1 }, (_, n) => top - n);
  const steps = decades.flatMap((power) => MARKS.map((mark) => mark * 10 ** power));
  return steps.filter((step) => step <= coarsest);
}

/** The rounded values to try, the roundest first. Each step gives its nearer neighbour first. */
function roundedValues(task: Task, design: Design, variable: Variable, unit: UnitName): number[] {
  const name = nameOfVariable(variable);
  const isLength = name.endsWith("Mm");
  const scale = isLength ? UNITS[unit].inMm : 1;
  const value = valueIn(design, variable) / scale;
  const size = isPosition(name) ? task.wavelengthMm / scale : value;
  const decimals = isLength ? decimalsIn(unit, task.wavelengthMm) : 2;
  const values = stepsUpTo(COARSEST_SHARE * size, decimals).flatMap((step) => {
    const marks = value / step;
    const nearer = Math.round(marks);
    const other = Math.abs(nearer - marks) < 1e-9 ? nearer : nearer + Math.sign(marks - nearer);
    return [nearer, other].map((count) => Number((count * step * scale).toPrecision(12)) + 0);
  });
  return [...new Set(values)];
}

/** The task's feed with its free sizes rounded, and what that changes in the objective. */
export function roundedDesign(task: Task, unit: UnitName): { design: Design; changeDb: number } {
  const { given, limits } = task;
  const exact = tryDesign(task, withoutProbe(given));
  const ownReflection = hasProbe(given) ? worstReflection(task, given) : 0;
  const mostReflection = Math.max(KEPT_MATCH.reflection, KEPT_MATCH.growth * ownReflection);
  let design = given;
  let { scoreDb } = exact;
  for (const variable of freeVariables(task, task.names)) {
    for (const value of roundedValues(task, design, variable, unit)) {
      const other = withValue(design, variable, value);
      if (!isAllowed(other, limits)) continue;
      const trial = tryDesign(task, withoutProbe(other));
      const leastDb = Math.max(scoreDb - MOST_LOSS_DB.each, exact.scoreDb - MOST_LOSS_DB.all);
      if (trial.scoreDb < leastDb || (trial.bulk > 0 && exact.bulk === 0)) continue;
      if (hasProbe(other) && worstReflection(task, other) > mostReflection) continue;
      design = other;
      scoreDb = trial.scoreDb;
      break;
    }
  }
  return { design, changeDb: scoreDb - exact.scoreDb };
}
