import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { follow, freshValue } from "../../../site/client/state/results.ts";
import { createStore, reduceSimplePage } from "../../../site/client/state/store.ts";

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

/** A page that squares its number. Each calculation waits until the test finishes or drops it. */
function squaring(delayMs) {
  const store = createStore(reduceSimplePage, { number: 1, results: {} });
  const started = [];
  const work = (number, signal) =>
    new Promise((resolve, reject) => {
      started.push({ number, signal, finish: () => resolve(number ** 2), drop: reject });
    });
  follow(store, "square", { inputs: ({ number }) => number, work, delayMs });
  return {
    started,
    enter: (number) => store.dispatch({ type: "changed", changes: { number } }),
    stored: () => store.get().results.square?.value,
    fresh: () => freshValue(store.get().results.square, store.get().number),
  };
}

async function then(step) {
  step();
  await vi.advanceTimersByTimeAsync(0);
}

test("newer inputs abort the work, and only the newest are calculated next", async () => {
  const { started, enter, stored, fresh } = squaring();
  for (const number of [2, 3]) enter(number);
  expect(started.map(({ signal }) => signal.aborted)).toEqual([true]);
  await then(started[0].finish);
  expect([stored(), fresh()]).toEqual([1, undefined]);
  await then(started[1].finish);
  expect([started.map(({ number }) => number), fresh()]).toEqual([[1, 3], 9]);
});

test("dropped work is started again if its inputs have come back", async () => {
  const { started, enter, fresh } = squaring();
  for (const number of [2, 1]) enter(number);
  await then(started[0].drop);
  await then(started[1].finish);
  await then(() => enter(1));
  expect([started.length, fresh()]).toEqual([2, 1]);
});

test("delayed work starts only after a pause in the inputs", async () => {
  const { started, enter } = squaring(200);
  await vi.advanceTimersByTimeAsync(150);
  enter(2);
  await vi.advanceTimersByTimeAsync(199);
  expect(started).toEqual([]);
  await vi.advanceTimersByTimeAsync(1);
  expect(started.map(({ number }) => number)).toEqual([2]);
});
