// The list of designs on /compare, in which the user chooses, adds and removes them.
import { LETTERS } from "../../../shared/answers/compare/letters.ts";
import { all, one } from "../dom.ts";
import type { ComparisonAction, ComparisonStore } from "../state/comparison.ts";
import { watch } from "../state/store.ts";

export function connectList(store: ComparisonStore): void {
  const rows = all("#designs li");

  /** The pressed button may disappear, so the focus moves to the chosen design. */
  function changeList(action: ComparisonAction): void {
    store.dispatch(action);
    one("input", rows[store.get().chosen]).focus({ preventScroll: true });
  }

  for (const [index, row] of rows.entries()) {
    one("input", row).onchange = () => store.dispatch({ type: "design chosen", index });
    one("button", row).onclick = () => changeList({ type: "design removed", index });
  }
  one("#add-design").onclick = () => changeList({ type: "design added" });

  watch(
    store,
    ({ designs, chosen }) => [designs.length, chosen],
    ([count, chosen]) => {
      for (const [n, row] of rows.entries()) {
        row.hidden = n >= count;
        one<HTMLInputElement>("input", row).checked = n === chosen;
        one("button", row).hidden = count <= 2;
      }
      one("#add-design").hidden = count === LETTERS.length;
      for (const letter of all("[data-chosen]")) letter.textContent = LETTERS[chosen];
    },
  );
  watch(
    store,
    ({ results }) => results.view?.value,
    (view) => {
      if (!view?.compared) return;
      for (const [n, row] of rows.entries()) {
        one(".title", row).textContent = view.compared.titles[n] ?? "";
        one(".needs", row).hidden = !view.faults[n];
      }
    },
  );
}
