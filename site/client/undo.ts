import { changed, type State } from "../lib/calculators.ts";
import { one } from "./dom.ts";
import type { Form } from "./form.ts";

/**
 * Makes the change of any button with `data-change`, and offers to undo it until the user types
 * again. Returns the function that withdraws the offer.
 */
export function wireChanges(form: Form, onChange: () => void): () => void {
  const bar = one("#undo");
  const undo = one("#undo-button");
  let earlier: State[] = [];

  function withdraw(): void {
    earlier = [];
    bar.hidden = true;
  }

  function go(state: State, steps: State[]): void {
    form.write(state);
    onChange();
    earlier = steps;
    bar.hidden = steps.length === 0;
    // The button that was pressed goes with the answer that it belonged to.
    (bar.hidden ? one("#content") : undo).focus({ preventScroll: true });
  }

  one("#calculator").addEventListener("click", ({ target }) => {
    const change = (target as Element).closest<HTMLElement>("[data-change]")?.dataset.change;
    if (!change) return;
    const { state } = form.read();
    go(changed(state, JSON.parse(change)), [...earlier, state]);
  });
  undo.addEventListener("click", () => go(earlier[earlier.length - 1], earlier.slice(0, -1)));
  one("#undo-close").addEventListener("click", withdraw);
  return withdraw;
}
