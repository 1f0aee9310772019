// The page "Design a feed". This creates its store, and connects its form, search and cards.
import { one } from "../dom.ts";
import { Engine } from "../engine.ts";
import { showFault } from "../form/faults.ts";
import { connectFields } from "../form/fields.ts";
import { elementsIn, formIn } from "../form/markup.ts";
import { showNotes } from "../form/notes.ts";
import { connectShape } from "../form/shape.ts";
import { connectHistory, savedInputs } from "../history.ts";
import { linkedDesign } from "../links.ts";
import { recall, remember } from "../session.ts";
import { designOf } from "../state/editor.ts";
import {
  currentOrder,
  designerOf,
  type Order,
  type Progress,
  reduceDesigner,
} from "../state/feed-design.ts";
import { suffixOf } from "../state/links.ts";
import { type SavedEditor, savedEditor } from "../state/page.ts";
import { follow, isSame, type Result } from "../state/results.ts";
import { createStore, watch } from "../state/store.ts";
import { connectCards, shownProgress } from "./cards.ts";
import { search } from "./search.ts";

const root = one("#calculator");
const elements = elementsIn(root);
const store = createStore(reduceDesigner, designerOf(formIn(root)));
const example = designOf(store.get().editor).state;
const engine = new Engine();

function open(): void {
  const { state } = linkedDesign();
  store.dispatch({ type: "opened", state: Object.keys(state).length > 0 ? state : example });
}

/** A search takes a while, so coming back from a build sheet shows its result again. */
function restoreSearch(): void {
  const last = recall<Result<Order, Progress>>("designed");
  if (!last || !isSame(last.inputs.state, designOf(store.get().editor).state)) return;
  store.dispatch({ type: "started" });
  const inputs = currentOrder(store.get());
  if (inputs) store.dispatch({ type: "calculated", results: { search: { ...last, inputs } } });
}

open();
const saved = savedInputs<SavedEditor>();
if (saved) store.dispatch({ type: "restored", saved });
restoreSearch();
addEventListener("popstate", open);
connectHistory(
  store,
  ({ editor }) => suffixOf(designOf(editor)),
  ({ editor }) => savedEditor(editor),
);

connectFields(root, elements, store);
connectShape(store);
connectCards(store);
root.addEventListener("submit", () => {
  store.dispatch({ type: "started" });
  one("#content").scrollIntoView({ block: "nearest" });
});
root.addEventListener("click", ({ target }) => {
  const change = (target as Element).closest<HTMLElement>("[data-change]")?.dataset.change;
  if (change) store.dispatch({ type: "change applied", changes: JSON.parse(change) });
});
one("#stop").addEventListener("click", () => {
  store.dispatch({ type: "stopped" });
  engine.stop();
});
follow(store, "search", {
  inputs: currentOrder,
  work: (order, signal) => search({ store, engine, order, signal }),
});
watch(
  store,
  ({ editor }) => editor.form,
  () => showNotes(elements, store),
);
watch(
  store,
  (page) => shownProgress(page)?.fault,
  (fault, { editor }) => showFault(fault, editor.form, elements),
);
watch(
  store,
  ({ results }) => results.search,
  (result) => result?.value.cards.length && remember("designed", result),
);
