// A calculator page. This creates its store, and connects the form, the worker and the results.
import type { View } from "../../engine/protocol.ts";
import type { CalculatorName, State } from "../../lib/calculators.ts";
import { one } from "../dom.ts";
import { Engine } from "../engine.ts";
import { connectForm } from "../form/index.ts";
import { formIn } from "../form/markup.ts";
import { connectHistory, savedInputs } from "../history.ts";
import { linkedDesign } from "../links.ts";
import { connectPrint } from "../print.ts";
import { recall, remember } from "../session.ts";
import {
  calculatorOf,
  isBusy,
  printedDesigns,
  reduceCalculator,
  signaturesOf,
  viewInputs,
} from "../state/calculator.ts";
import { designOf, usedFiles } from "../state/editor.ts";
import { sourceOf } from "../state/form.ts";
import { type Carried, suffixOf } from "../state/links.ts";
import { type SavedEditor, savedEditor } from "../state/page.ts";
import { follow } from "../state/results.ts";
import { createStore, watch } from "../state/store.ts";
import { progressBar } from "../status.ts";
import { connectActions } from "./actions.ts";
import { connectAdvice } from "./advice.ts";
import { connectFullWave } from "./full-wave.ts";
import { connectOnward } from "./onward.ts";
import { chartOrders, connectResults } from "./results.ts";

/** The feed's panels whose text is remembered from page to page, even while another is in use. */
const DRAFTED_PANELS = ["named", "built", "model", "table"];

const root = one("#calculator");
const page = root.dataset.page as CalculatorName;
const feedParameters = root.dataset.feedParameters?.split(" ");
const initial = calculatorOf(page, formIn(root), { width: root.clientWidth, feedParameters });
const store = createStore(reduceCalculator, initial);
const engine = new Engine();
const withProgress = progressBar(engine);

function open(): void {
  const drafts = DRAFTED_PANELS.map(recall<State>).filter((draft) => draft !== null);
  const exampleShape = recall<Carried>("carried")?.exampleShape;
  store.dispatch({ type: "opened", link: linkedDesign(), drafts, exampleShape });
}

open();
const saved = savedInputs<SavedEditor>();
if (saved) store.dispatch({ type: "restored", saved });
addEventListener("popstate", open);

connectHistory(
  store,
  ({ editor }) => suffixOf(designOf(editor)),
  ({ editor }) => savedEditor(editor),
);
watch(
  store,
  ({ editor }) => editor.form,
  (form, { editor }) => {
    const panel = sourceOf(form) ?? "";
    const isDraft = editor.lastEdit !== "none" && DRAFTED_PANELS.includes(panel);
    if (isDraft) remember(panel, designOf(editor).state);
  },
);

connectForm(root, store, { engine, signaturesOf, feedbackOf: (it) => it.results.view?.value });
follow(store, "view", {
  inputs: viewInputs,
  async work({ design: { state }, fault }, signal): Promise<View> {
    const order = { page, charts: chartOrders(page) };
    const inputs = { state, files: usedFiles(store.get().editor), signal };
    const outcome = fault ? { fault } : await withProgress(engine.run("view", order, inputs));
    return "result" in outcome ? outcome.result : { regions: {}, pictures: [], ...outcome };
  },
});
// Reading a file cannot be interrupted, and is of no use once another feed has taken its place.
watch(
  store,
  ({ editor }) => designOf(editor).file,
  () => engine.endOutdated(),
);
connectPrint(store, {
  inputs: printedDesigns,
  work([design], signal) {
    const files = usedFiles(store.get().editor);
    return engine.run("designSheet", design, { state: design.state, files, signal });
  },
});
connectResults(root, store);
connectOnward(store);
connectActions(store, engine, withProgress);
if (document.querySelector("#advice")) connectAdvice(store, engine);
if (document.querySelector("#full-wave")) connectFullWave(store, engine);
watch(store, isBusy, (busy) => root.setAttribute("aria-busy", String(busy)));
