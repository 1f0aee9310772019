// Shows the form's state in its fields and panels, and turns typing into actions.
import { all, create, one } from "../dom.ts";
import { givenBy } from "../state/controls.ts";
import { activeControls, type Form, isShown, TABLE_LEVEL } from "../state/form.ts";
import type { PageStore } from "../state/page.ts";
import { watch } from "../state/store.ts";
import { type Elements, type Input, idOf, panelOf } from "./markup.ts";

/** These parameters nearly always have a value, so a value is no reason to open their fold. */
const ROUTINE = ["feed", "sweep", "sweepThrough", "sky"];

function showText(input: Input, text: string): void {
  if (input instanceof HTMLInputElement && input.type === "radio") {
    input.checked = input.value === text;
    return;
  }
  // Setting a field's value moves its caret, even if the value is the same.
  if (input.value === text) return;
  if (input instanceof HTMLSelectElement && ![...input.options].some((it) => it.value === text))
    input.add(new Option(text, text));
  input.value = text;
}

function showPanels(root: HTMLElement, form: Form): void {
  for (const element of all<HTMLFieldSetElement>("[data-panel]", root)) {
    const panel = panelOf(element);
    if (!(panel.of in form.texts)) continue;
    element.hidden = !isShown(form, panel);
    element.disabled = element.hidden;
  }
}

function openFoldsWithValues(form: Form, elements: Elements): void {
  for (const control of activeControls(form)) {
    const given = Object.keys(givenBy(control, form.texts[control.id]));
    if (given.every((name) => ROUTINE.includes(name))) continue;
    elements.get(control.id)?.[0].closest("details")?.setAttribute("open", "");
  }
}

function showExtras(store: PageStore): void {
  const chips = Object.entries(store.get().editor.form.extras).map(([name, value]) => {
    const onclick = (): void => store.dispatch({ type: "extra removed", name });
    const chip = { type: "button", className: "chip", title: "Remove it", onclick } as const;
    return create("button", chip, `${name}=${value} ✕`);
  });
  one("#extras").replaceChildren(...(chips.length > 0 ? ["Also in the link: ", ...chips] : []));
}

export function connectFields(root: HTMLElement, elements: Elements, store: PageStore): void {
  root.addEventListener("submit", (event) => event.preventDefault());
  for (const input of [...elements.values()].flat()) {
    const id = idOf(input);
    // A click on the level that is already chosen confirms it, but sends no input event.
    const event = id === TABLE_LEVEL ? "click" : "input";
    input.addEventListener(event, () => store.dispatch({ type: "typed", id, text: input.value }));
  }
  watch(
    store,
    ({ editor }) => editor.form,
    (form) => {
      for (const [id, inputs] of elements)
        for (const input of inputs) showText(input, form.texts[id]);
      showPanels(root, form);
    },
  );
  watch(
    store,
    ({ editor }) => JSON.stringify(editor.form.extras),
    () => showExtras(store),
  );
  watch(
    store,
    ({ editor }) => editor.fillCount,
    (_, { editor }) => openFoldsWithValues(editor.form, elements),
  );
}
