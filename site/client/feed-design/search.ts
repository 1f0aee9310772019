// Tunes the candidates one after another in the Web Worker, and reports each step to the store.
import type { BeamPolarization } from "../../../shared/answers/tune/proposals.ts";
import type { BestSoFar, Candidate, TunedCard } from "../../engine/feed-design/orders.ts";
import type { Fault, Outcome } from "../../engine/protocol.ts";
import type { Engine } from "../engine.ts";
import type { DesignerStore, Order, Progress } from "../state/feed-design.ts";

const MOST_CARDS = 3;

const NO_FEED: Fault = {
  message:
    "None of the known feeds suits this dish within these limits. Check the frequency and the " +
    "dish's size, or allow a larger feed.",
  parameters: [],
};

const STOPPED: Fault = { message: "Stopped before a design was found.", parameters: [] };

interface Run {
  store: DesignerStore;
  engine: Engine;
  order: Order;
  signal: AbortSignal;
}

/** Stopping ends the worker, so a second job then checks and finishes the best design so far. */
async function tuned(
  run: Run,
  candidate: Candidate,
  cards: TunedCard[],
): Promise<Outcome<TunedCard>> {
  const { store, engine, order, signal } = run;
  const { title, state } = candidate;
  let best: BestSoFar | undefined;
  const report = (): void =>
    store.dispatch({ type: "progressed", order, progress: { cards, tuning: { title, best } } });
  engine.onBest = (latest) => {
    best = latest;
    report();
  };
  report();
  const outcome = await engine.run("tuneFeed", { candidate }, { state, signal });
  if (!store.get().isStopping || "result" in outcome) return outcome;
  if (!best) return { fault: STOPPED };
  return engine.run("tuneFeed", { candidate, found: best.dimensions }, { state, signal });
}

export async function search(run: Run): Promise<Progress> {
  const { store, engine, order, signal } = run;
  const { beam = "linear", ...state } = order.state;
  const listed = await engine.run(
    "candidates",
    { beam: beam as BeamPolarization },
    { state, signal },
  );
  if ("fault" in listed)
    return { cards: [], fault: store.get().isStopping ? STOPPED : listed.fault };
  const waiting = [...listed.result];
  let cards: TunedCard[] = [];
  let firstFault: Fault | undefined;
  while (cards.length < MOST_CARDS && !store.get().isStopping) {
    // The first card must be a complete feed. One that is refused makes way for the next.
    const next = waiting.findIndex(({ isComplete }) => isComplete || cards.length > 0);
    if (next < 0) break;
    const outcome = await tuned(run, waiting.splice(next, 1)[0], cards);
    if ("result" in outcome) cards = [...cards, outcome.result];
    else firstFault ??= outcome.fault;
  }
  return cards.length > 0 ? { cards } : { cards, fault: firstFault ?? NO_FEED };
}
