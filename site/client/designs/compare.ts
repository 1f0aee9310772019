// The page /compare. This creates its store, and connects the form, the workers and the results.
import { changed } from "../../lib/calculators.ts";
import { designsOf, reportUrl, suffixOfDesigns } from "../../lib/designs.ts";
import { one } from "../dom.ts";
import { connectForm } from "../form/index.ts";
import { formIn } from "../form/markup.ts";
import { connectHistory, savedInputs } from "../history.ts";
import { carry, linkedDesign } from "../links.ts";
import { connectPrint } from "../print.ts";
import {
  type Comparison,
  type ComparisonInputs,
  type ComparisonView,
  comparisonOf,
  isBusy,
  reduceComparison,
  type SavedComparison,
  savedComparison,
  signaturesOf,
  viewInputs,
} from "../state/comparison.ts";
import { linkTo } from "../state/links.ts";
import { follow } from "../state/results.ts";
import { createStore, watch } from "../state/store.ts";
import { progressBar } from "../status.ts";
import { connectList } from "./list.ts";
import { chartFrames, connectResults } from "./results.ts";
import { sheetOf } from "./sheet.ts";
import { Studies } from "./studies.ts";

const root = one("#calculator");
const initial = comparisonOf(formIn(root), JSON.parse(root.dataset.shared ?? ""), root.clientWidth);
const store = createStore(reduceComparison, initial);
const studies = new Studies();
const withProgress = progressBar(studies);

async function calculate(inputs: ComparisonInputs, signal: AbortSignal): Promise<ComparisonView> {
  const { designs, chosen } = inputs;
  const { library } = store.get().editor;
  const outcomes = await withProgress(studies.study(designs, {}, { library, signal }));
  const faults = outcomes.map((outcome) => ("fault" in outcome ? outcome.fault : undefined));
  faults[chosen] = inputs.fault ?? faults[chosen];
  const results = outcomes.map((outcome) => ("result" in outcome ? outcome.result : undefined));
  const studied = faults.some(Boolean) ? [] : results.filter((result) => result !== undefined);
  const state = changed({}, { atGHz: designs[0].state.atGHz ?? "" });
  const order = { designs, studied, frames: chartFrames() };
  const outcome = await studies.run("compare", order, { state, signal });
  const compared = "result" in outcome ? outcome.result : undefined;
  const fault = faults[chosen] ?? ("fault" in outcome ? outcome.fault : undefined);
  const own = results[chosen];
  const found = own && !fault ? { ...own.found, ...compared?.band } : undefined;
  return { compared, faults, fault, found, top: own?.top };
}

function pointLinks({ designs, chosen }: Comparison): void {
  one<HTMLAnchorElement>("#report").href = reportUrl(designs);
  one<HTMLAnchorElement>("#in-full").href = linkTo("losses", designs[chosen]);
  // The example designs are not carried to the other pages.
  if (location.search) carry(designs[chosen]);
}

function open(): void {
  store.dispatch({ type: "opened", link: designsOf(linkedDesign().state, location.hash) });
}

open();
const saved = savedInputs<SavedComparison>();
if (saved) store.dispatch({ type: "restored", saved });
addEventListener("popstate", open);

connectHistory(store, ({ designs }) => suffixOfDesigns(designs), savedComparison);
connectForm(root, store, {
  engine: studies,
  signaturesOf,
  feedbackOf: ({ results }) => results.view?.value,
});
follow(store, "view", { inputs: viewInputs, work: calculate });
connectPrint(store, {
  inputs: (page) => (isBusy(page) ? undefined : page.designs),
  work(designs, signal) {
    // The sheet's studies have drawings, so they are not those of the page.
    const drawn = new Studies();
    const { library } = store.get().editor;
    return sheetOf(drawn, designs, { library, signal }).finally(() => drawn.stop());
  },
});
connectList(store);
connectResults(root, store);
watch(
  store,
  ({ designs, chosen }) => [designs, chosen],
  (_, page) => pointLinks(page),
);
watch(store, isBusy, (busy) => root.setAttribute("aria-busy", String(busy)));
