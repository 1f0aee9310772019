// How far each dimension may be off, either way, with the others held.

import { lastAllowed, type Point } from "../../../numeric/peaks/index.ts";
import { clamp, root } from "../../../numeric/search.ts";
import type { DimensionName } from "../../../parameters/built.ts";
import { returnLossToReflection } from "../../../station/receiver.ts";
import { builtOrNull } from "./limits.ts";
import { worstReflection } from "./match.ts";
import type { Task } from "./task.ts";
import { tryDesign } from "./trial.ts";
import {
  type Design,
  hasProbe,
  isOfProbe,
  isPosition,
  nameOfVariable,
  type Variable,
  valueIn,
  valuesOf,
  variablesOf,
  withoutProbe,
  withValue,
} from "./variables.ts";
import { unlessOutOfWork } from "./work.ts";

/** Each is null if the work ran out before it was found. */
export type Tolerances = { [Name in DimensionName]?: number | number[] | null };

export const TOLERATED_LOSS_DB = 0.1;
export const TOLERATED_RETURN_LOSS_DB = 15;

/**
 * The effect of an error in one dimension, scaled to be about linear and to be 1 at the tolerance.
 */
type Cost = (design: Design) => number;

/** The cost given to a design that is refused, such as one below cutoff. */
const MOST_COST = 3;

/** The first error that is tried, and the most that it grows in one step, both in wavelengths. */
const FIRST_ERROR = { shape: 0.03, probe: 0.01 };
const LONGEST_STRIDE = 0.1;

/** A tolerance is found to this share of itself, and then rounded down to three digits. */
const PRECISION = 0.005;

/**
 * Parts that are closer than this, in wavelengths, count as touching. The error that would close
 * such a gap does not limit the tolerance.
 */
const FLUSH = 0.01;

function shapeCost(task: Task, design: Design): Cost {
  const scoreOf = (each: Design): number => tryDesign(task, withoutProbe(each)).scoreDb;
  const topDb = scoreOf(design);
  return (other) => Math.sqrt(Math.max(0, topDb - scoreOf(other)) / TOLERATED_LOSS_DB);
}

/** Null if the probe is matched worse than the tolerance allows even without an error. */
function probeCost(task: Task, design: Design): Cost | null {
  const own = worstReflection(task, design);
  const spare = returnLossToReflection(TOLERATED_RETURN_LOSS_DB) - own;
  return spare > 0 ? (other) => (worstReflection(task, other) - own) / spare : null;
}

/** The smallest error whose cost reaches 1, or null if no error up to `most` does. */
function firstCostly(
  cost: (error: number) => number,
  first: number,
  stride: number,
  most: number,
): number | null {
  const over = (error: number): number => Math.min(MOST_COST, cost(error)) - 1;
  let safe = { error: 0, over: -1 };
  while (safe.error < most) {
    const aimed = safe.error > 0 ? safe.error * clamp(1.1 / (safe.over + 1), 1.2, 3) : first;
    const error = Math.min(most, aimed, safe.error + stride);
    const next = { error, over: over(error) };
    if (next.over >= 0)
      return root(over, safe.error, error, PRECISION * error, safe.over, next.over);
    safe = next;
  }
  return null;
}

function roundedDown(value: number): number {
  if (!(value > 0)) return 0;
  const step = 10 ** (Math.floor(Math.log10(value)) - 2);
  return Number((Math.floor(value / step + 1e-9) * step).toPrecision(3));
}

/** One variable's tolerance. It is at most half the size, or half a wavelength for a position. */
function toleranceOf(task: Task, design: Design, variable: Variable, cost: Cost): number {
  const name = nameOfVariable(variable);
  const value = valueIn(design, variable);
  // The number of turns is no length, so its errors are tried in shares of itself.
  const unit = name.endsWith("Mm") ? task.wavelengthMm : value;
  const first = unit * FIRST_ERROR[isOfProbe(name) ? "probe" : "shape"];
  let least = isPosition(name) ? unit / 2 : value / 2;
  for (const side of [1, -1]) {
    const off = (error: number): Design => withValue(design, variable, value + side * error);
    const canBeBuilt = ([share]: Point): boolean => builtOrNull(off(share * least)) !== null;
    const most = least * lastAllowed(canBeBuilt, [0], [1])[0];
    const costly = firstCostly((error) => cost(off(error)), first, LONGEST_STRIDE * unit, most);
    if (costly !== null) least = costly * (1 - PRECISION);
    else if (most > Math.min(FLUSH * unit, value / 10)) least = most;
  }
  return roundedDown(least);
}

/** The parameters whose first entry gives the section of the horn that holds the probe. */
const AROUND_A_PROBE = ["hornDiameterMm", "hornWidthMm", "hornHeightMm", "hornLengthMm"];

function costOf(task: Task, design: Design, variable: Variable, keepsMatch: boolean): Cost | null {
  const [{ name, index }] = variable.places;
  if (isOfProbe(name)) return probeCost(task, design);
  const ofShape = shapeCost(task, design);
  const holdsProbe = hasProbe(design) && index === 0 && AROUND_A_PROBE.includes(name);
  const ofMatch = keepsMatch && holdsProbe && probeCost(task, design);
  return ofMatch ? (other) => Math.max(ofShape(other), ofMatch(other)) : ofShape;
}

/** With `keepsMatch`, the section that holds a probe must also keep that probe's return loss. */
export function tolerancesOf(
  task: Task,
  design: Design,
  names: DimensionName[],
  keepsMatch = false,
): Tolerances {
  let found: Design = design;
  const unknown = new Set<DimensionName>();
  for (const variable of variablesOf(design, names, task)) {
    const tolerance = unlessOutOfWork(() => {
      const cost = costOf(task, design, variable, keepsMatch);
      return cost ? toleranceOf(task, design, variable, cost) : 0;
    });
    if (tolerance !== null) found = withValue(found, variable, tolerance);
    else for (const { name } of variable.places) unknown.add(name);
  }
  const valueFor = (name: DimensionName): number | number[] | null => {
    const values = valuesOf(found, name);
    if (unknown.has(name)) return null;
    return values.length > 1 ? values : values[0];
  };
  return Object.fromEntries(names.map((name) => [name, valueFor(name)]));
}
