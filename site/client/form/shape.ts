// The parts of the form that follow the dish's shape, besides its panels.
import { all, one } from "../dom.ts";
import { readForm } from "../state/form.ts";
import type { PageStore } from "../state/page.ts";
import { hasSides, isRimInDoubt } from "../state/shape.ts";
import { watch } from "../state/store.ts";

export function connectShape(store: PageStore): void {
  const question = one("#shape-question");
  for (const button of all<HTMLButtonElement>("button", question)) {
    const shape = button.value === "grid" ? "grid" : "sheet";
    button.addEventListener("click", () => {
      store.dispatch({ type: "shape answered", shape });
      // The pressed button is now hidden, so the focus moves to the next thing to give.
      one(shape === "grid" ? "#grid-outline" : "#sheet-offsetAngleDeg").focus();
    });
  }
  watch(
    store,
    ({ editor }) => isRimInDoubt(readForm(editor.form).state),
    (isInDoubt) => question.toggleAttribute("hidden", !isInDoubt),
  );
  watch(
    store,
    ({ editor }) => hasSides(editor.form.texts.dish),
    (canTurn) => {
      for (const option of all("#made-polarization [value=y], #band-polarization [value=y]"))
        option.hidden = !canTurn;
    },
  );
}
