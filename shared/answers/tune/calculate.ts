// Tunes a feed for a dish: its shape, a check on a finer mesh, its probe, and its tolerances.
import { greatest } from "d3-array";
import { searchPeaks } from "../../numeric/peaks/index.ts";
import type { DimensionName } from "../../parameters/built.ts";
import { changed, withoutListsOfOne } from "../advice/trial.ts";
import { losses } from "../losses/calculate.ts";
import type { Request } from "../request/request.ts";
import { type Ending, tuningWarnings } from "../warnings/tuning.ts";
import type { TuneAnswer } from "./schema.ts";
import { isAllowed } from "./search/limits.ts";
import { withFirstProbe } from "./search/match.ts";
import { fitProbe } from "./search/probe.ts";
import { recheck } from "./search/recheck.ts";
import { type ShapeSurvey, shapeSurvey, tooLong, tryShape } from "./search/shape.ts";
import { type Task, taskOf, withSolver } from "./search/task.ts";
import { tolerancesOf } from "./search/tolerance.ts";
import { changeTo, isUsable, placedChange, type Trial, tryDesign } from "./search/trial.ts";
import { type Design, hasProbe, isOfProbe, withoutProbe } from "./search/variables.ts";
import { isOutOfWork, keeping, unlessOutOfWork } from "./search/work.ts";
import { bestSoFarText } from "./words.ts";

/** The best design so far. Its probe is not fitted yet. */
export interface TuningProgress {
  /** The share of the search that is done, up to 1. */
  share: number;
  gainDb: number;
  dimensions: Design;
  /** The same in a line of text. */
  best: string;
}

/**
 * A tuning run that pauses after every one or two trial designs. Calling `next(true)` ends the
 * search at the best design so far.
 */
export type TuningSteps = Generator<TuningProgress, TuneAnswer, boolean | undefined>;

/**
 * The work reserved for later stages, in multiples of the work of calculating the starting feed.
 */
const KEPT = { answer: 2, tolerance: 8, checkAndProbe: 12 };

/** If little work is left, the later stages may reserve at most these shares of it. */
const KEPT_SHARE = { tolerances: 0.35, checkAndProbe: 0.3 };

/** Calculates the starting feed in full, which refuses a bad request, and returns its steps. */
function stepsOfStart(task: Task): number {
  const { request, given, names } = task;
  const before = request.meter.spent;
  const start = names.some(isOfProbe) && !hasProbe(given) ? withFirstProbe(task, given) : given;
  const asked = withSolver(task);
  losses(changed(asked, changeTo(task, start)));
  return request.meter.spent - before;
}

function* searchShape(
  { names }: Task,
  survey: ShapeSurvey,
  startDb: number,
): Generator<TuningProgress, Ending, boolean | undefined> {
  try {
    for (const share of searchPeaks(survey, survey.start)) {
      const trial = survey.best();
      if (!trial) continue;
      const gainDb = trial.scoreDb - startDb;
      const best = bestSoFarText(gainDb, trial.design, names);
      if (yield { share, gainDb, dimensions: trial.design, best }) return "stopped";
    }
    return "converged";
  } catch (error) {
    if (isOutOfWork(error)) return "out of work";
    throw error;
  }
}

/**
 * The best design on each peak that beats the starting feed, followed by the starting feed itself
 * if it is within the limits.
 */
function finalistsOf(task: Task, survey: ShapeSurvey, start: Trial, ending: Ending): Trial[] {
  const isValid = isUsable(start) && isAllowed(start.design, task.limits);
  const better = survey.peaks().filter(({ scoreDb }) => !isValid || scoreDb > start.scoreDb);
  const finalists = isValid ? [...better, start] : better;
  if (finalists.length > 0) return finalists;
  if (ending === "out of work") task.request.meter.foresee(Number.POSITIVE_INFINITY);
  throw tooLong();
}

/** The design and its gain over the start. If the start had no probe, the mismatch is left out. */
function judged(task: Task, design: Design, start: Trial): { trial: Trial; gainDb: number } {
  const compared = hasProbe(task.given) ? design : withoutProbe(design);
  const trial = { ...tryDesign(task, compared), design };
  return { trial, gainDb: trial.scoreDb - start.scoreDb };
}

/** Runs a calculation that the answer needs. The request is refused if the work runs out. */
function needed<Result>({ request }: Task, work: () => Result): Result {
  const result = unlessOutOfWork(work);
  if (result === null) request.meter.foresee(Number.POSITIVE_INFINITY);
  return result as Result;
}

export interface TuningSettings {
  /** It may return "stop", which ends the search at the best design so far. */
  onProgress?: ((progress: TuningProgress) => unknown) | undefined;
  /** The best design of a search that was stopped elsewhere. It is only checked and finished. */
  found?: Design | undefined;
  /** The dimensions whose first entry must not change. */
  held?: readonly DimensionName[];
  /** Leaves the tolerances out, for a caller that rounds the design before it wants them. */
  skipsTolerances?: boolean;
}

export function* tuningSteps(
  request: Request,
  { found, held, skipsTolerances }: TuningSettings = {},
): TuningSteps {
  const task = taskOf(request, held);
  const { given, names } = task;
  const steps = stepsOfStart(task);
  const forTolerances = keeping(task, KEPT.answer * steps);
  const toleranceSteps = KEPT.tolerance * names.length * steps;
  const forProbe = keeping(forTolerances, toleranceSteps, KEPT_SHARE.tolerances);
  const forShape = keeping(forProbe, KEPT.checkAndProbe * steps, KEPT_SHARE.checkAndProbe);

  const asGiven = needed(task, () => tryDesign(task, given));
  const start = needed(task, () => tryShape(task, given));
  const survey = shapeSurvey(forShape);
  let ending: Ending = found ? "stopped" : "converged";
  if (!found && survey.start.length > 0) ending = yield* searchShape(task, survey, start.scoreDb);
  const finalists = found
    ? [needed(task, () => tryShape(task, found))]
    : finalistsOf(task, survey, start, ending);
  const { trial: shape, finerMeshDb } = recheck(forProbe, finalists);

  const fitted = names.some(isOfProbe) ? fitProbe(forProbe, shape, start.scoreDb) : null;
  const tuned = needed(task, () => judged(task, fitted?.design ?? shape.design, asGiven));
  // The mismatch of a given probe counts in G/T, and a new shape may match worse than the old.
  const mayStay = hasProbe(given) && finalists.includes(start);
  const choices = mayStay ? [tuned, { trial: asGiven, gainDb: 0 }] : [tuned];
  const isSameShape = shape === start && task.objective !== "sensitivity";
  const { trial, gainDb } = (isSameShape ? tuned : greatest(choices, (it) => it.gainDb)) ?? tuned;

  const change = withoutListsOfOne(placedChange(task, trial));
  const asked = withSolver(task);
  const { results, warnings, ...answer } = losses(changed(asked, change));
  const tolerance = skipsTolerances ? {} : tolerancesOf(task, trial.design, names);
  const isWhole = finerMeshDb !== null && fitted?.isWhole !== false;
  if (ending === "converged" && (!isWhole || Object.values(tolerance).includes(null))) {
    ending = "out of work";
  }
  const converged = ending === "converged";
  const tuning = { objective: task.objective, gainDb, change, tolerance, converged, finerMeshDb };
  const doubts = tuningWarnings({ request, given, tuned: trial.design, tuning, results, ending });
  return { ...answer, tuning, results, warnings: [...warnings, ...doubts] };
}

export function tune(request: Request, settings: TuningSettings = {}): TuneAnswer {
  const steps = tuningSteps(request, settings);
  let step = steps.next();
  while (!step.done) step = steps.next(settings.onProgress?.(step.value) === "stop");
  return step.value;
}
