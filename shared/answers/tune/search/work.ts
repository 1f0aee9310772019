// Shares out a request's work, so that a search ends while there is enough left to answer.
import { InputError } from "../../../errors.ts";
import { LIMITS, Meter } from "../../../limits.ts";
import type { Request } from "../../request/request.ts";
import type { Task } from "./task.ts";

/** Thrown when a part of the tuning has used its share of the work. */
class OutOfWork extends Error {}

export const stepsLeft = ({ request: { meter }, keptSteps }: Task): number =>
  Math.max(0, meter.left - keptSteps);

/**
 * The task with `steps` more reserved for later stages, but at most `mostShare` of what is left.
 */
export const keeping = (task: Task, steps: number, mostShare = 1): Task => ({
  ...task,
  keptSteps: task.keptSteps + Math.min(steps, mostShare * stepsLeft(task)),
});

/**
 * Does `work` on a meter of its own, which runs out before the request's does, and then counts it
 * on the request's. `work` gets the request with that meter and the task's solver.
 */
export function metered<Result>(task: Task, work: (request: Request) => Result): Result {
  const { request, solver } = task;
  const allowed = stepsLeft(task);
  const meter = new Meter(request.meter.tier);
  const before = LIMITS.work[meter.tier] - allowed;
  meter.spent = before;
  try {
    return work({ ...request, meter, resources: { ...request.resources, solver } });
  } catch (error) {
    throw error instanceof InputError && error.code === "too-much-work" ? new OutOfWork() : error;
  } finally {
    request.meter.spend(Math.floor(Math.min(allowed, meter.spent - before)));
  }
}

export const isOutOfWork = (error: unknown): boolean => error instanceof OutOfWork;

/** The result of `work`, or null if the work ran out first. */
export function unlessOutOfWork<Result>(work: () => Result): Result | null {
  try {
    return work();
  } catch (error) {
    if (isOutOfWork(error)) return null;
    throw error;
  }
}
