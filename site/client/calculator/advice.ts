// The card of advice, which is calculated after the answer.
import { one, replaceHtml } from "../dom.ts";
import type { Engine } from "../engine.ts";
import { answeredDesign, type CalculatorStore, isExample } from "../state/calculator.ts";
import { designOf, usedFiles } from "../state/editor.ts";
import { follow, isPending } from "../state/results.ts";
import { watch } from "../state/store.ts";

/** The advice tries many changes, so it waits for a pause in the typing. */
const DELAY_MS = 200;

export function connectAdvice(store: CalculatorStore, engine: Engine): void {
  const pieces = one("#pieces");
  follow(store, "advice", {
    inputs: answeredDesign,
    delayMs: DELAY_MS,
    work({ state }, signal) {
      const { name, editor } = store.get();
      return engine.run("advice", { page: name }, { state, files: usedFiles(editor), signal });
    },
  });
  watch(
    store,
    (page) => [page.results.advice?.value, isExample(page)],
    ([outcome, showsExample]) => {
      // The page is built with the advice for its example.
      if (!outcome && showsExample) return;
      if (!outcome) pieces.replaceChildren();
      else if ("result" in outcome) replaceHtml(pieces, outcome.result);
      else pieces.textContent = `The advice could not be calculated. ${outcome.fault.message}`;
    },
  );
  watch(
    store,
    ({ results, editor }) => isPending(results.advice, designOf(editor)),
    (isStale) => {
      one("#advice").ariaBusy = String(isStale);
      // The buttons of stale advice must not work.
      pieces.inert = isStale;
    },
  );
}
