// Results that arrive later. Each is stored with the inputs that it was calculated from, and it is
// stale when the state asks for other inputs. This is the pages' only test for a stale result.
import type { Calculated, Store } from "./store.ts";

/** `inputs` must be plain JSON data, because they are compared as JSON. */
export interface Result<Inputs, Value> {
  inputs: Inputs;
  value: Value;
}

export const isSame = <Data>(a: Data, b: Data): boolean => JSON.stringify(a) === JSON.stringify(b);

/** The result's value, unless the result is missing or stale. */
export function freshValue<Inputs, Value>(
  result: Result<Inputs, Value> | undefined,
  inputs: Inputs | undefined,
): Value | undefined {
  return result && isSame(result.inputs, inputs) ? result.value : undefined;
}

/** Whether a result is wanted for these inputs, and has not arrived yet. */
export function isPending(result: Result<unknown, unknown> | undefined, inputs: unknown): boolean {
  return inputs !== undefined && !isSame(result?.inputs, inputs);
}

export interface Task<State, Inputs, Value> {
  /** The inputs for which the state wants a result. Undefined if it wants none. */
  inputs: (state: State) => Inputs | undefined;
  /** `signal` aborts when the inputs change. The promise may then be rejected. */
  work: (inputs: Inputs, signal: AbortSignal) => Promise<Value>;
  /** The work starts only when the inputs have been unchanged for this long. */
  delayMs?: number;
}

type TaskFor<State, Stored> =
  Stored extends Result<infer Inputs, infer Value> ? Task<State, Inputs, Value> : never;

function delay(milliseconds: number, signal: AbortSignal): Promise<void> {
  return new Promise((resolve, reject) => {
    setTimeout(resolve, milliseconds);
    signal.addEventListener("abort", () => reject(signal.reason));
  });
}

/**
 * Keeps `state.results[name]` up to date. One calculation runs at a time, so an older result never
 * replaces a newer one, and inputs that change meanwhile are skipped. Aborted work that finishes
 * anyway is stored too, as a stale result: this keeps the charts moving while a slider is dragged.
 */
export function follow<State extends { results: object }, Name extends keyof State["results"]>(
  store: Store<State, Calculated<Partial<Pick<State["results"], Name>>>>,
  name: Name,
  task: TaskFor<State, NonNullable<State["results"][Name]>>,
): void {
  type Results = Partial<Pick<State["results"], Name>>;
  const { inputs: inputsOf, work, delayMs } = task as Task<State, unknown, unknown>;
  let running: { inputs: unknown; controller: AbortController } | undefined;

  async function calculate(inputs: unknown, signal: AbortSignal): Promise<Results> {
    try {
      if (delayMs) await delay(delayMs, signal);
      return { [name]: { inputs, value: await work(inputs, signal) } } as Results;
    } catch (error) {
      if (signal.aborted) return {};
      throw error;
    }
  }

  store.subscribe(async (state) => {
    const inputs = inputsOf(state);
    if (running && !isSame(running.inputs, inputs)) running.controller.abort();
    if (running || !isPending(Reflect.get(state.results, name), inputs)) return;
    running = { inputs, controller: new AbortController() };
    const results = await calculate(inputs, running.controller.signal).finally(() => {
      running = undefined;
    });
    // Even with no result, the action makes this listener start on the newest inputs.
    store.dispatch({ type: "calculated", results });
  });
}
