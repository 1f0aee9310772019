// The links that lead on from a calculator, and its curl line. All of them carry the user's design.
import { CALCULATORS, CHART_SWITCHES, changed, emptied } from "../../lib/calculators.ts";
import { compareUrl, reportUrl } from "../../lib/designs.ts";
import { curlLine } from "../../lib/snippets.ts";
import { all, create, one } from "../dom.ts";
import { keepFiles } from "../file-store.ts";
import { carry } from "../links.ts";
import { type Calculator, type CalculatorStore, carriedDesign } from "../state/calculator.ts";
import { designOf, heldFiles, usedFiles } from "../state/editor.ts";
import { designsOfSets, setsToCompare } from "../state/files.ts";
import { linkTo } from "../state/links.ts";
import { watch } from "../state/store.ts";

/** These parameters choose what the page shows, and do not change the API's answer. */
const DISPLAY_PARAMETERS = ["atGHz", ...CHART_SWITCHES];

function pointLinks(page: Calculator): void {
  const { state, file } = designOf(page.editor);
  const design = { state: changed(state, page.best), file };
  one<HTMLAnchorElement>("#report").href = reportUrl([design]);
  one<HTMLAnchorElement>("#compare").href = compareUrl([design]);
  for (const link of all<HTMLAnchorElement>("#use-design")) link.href = linkTo("losses", design);
  for (const link of all<HTMLAnchorElement>(".ranking .button, .league a"))
    link.hash = file && String(new URLSearchParams({ file }));
  const carried = carriedDesign(page);
  if (carried) carry(carried);
}

function curlFor({ name, editor, results: { view } }: Calculator): string {
  if (!view?.value.found) return "";
  const state = changed(view.inputs.design.state, {
    ...view.value.found.proposed,
    ...emptied(DISPLAY_PARAMETERS),
  });
  const fileNames = usedFiles(editor).map((file) => file.name);
  return curlLine(location.origin, CALCULATORS[name].route, state, fileNames);
}

/** If the files are refused as different feeds, each copy of the error offers to compare them. */
function offerComparison(store: CalculatorStore): void {
  const { editor } = store.get();
  const sets = setsToCompare(heldFiles(editor), editor.added);
  if (sets.length === 0) return;
  const onclick = async (): Promise<void> => {
    // If a set cannot be stored, the comparison asks for it again.
    await Promise.allSettled(sets.map(keepFiles));
    location.assign(compareUrl(designsOfSets(designOf(store.get().editor).state, sets)));
  };
  for (const message of all("#fault, .fault.beside"))
    message.append(" ", create("button", { type: "button", onclick }, "Compare them"));
}

export function connectOnward(store: CalculatorStore): void {
  watch(
    store,
    ({ editor, results }) => [editor, results.view],
    (_, page) => pointLinks(page),
  );
  watch(
    store,
    ({ results }) => results.view,
    (view, page) => {
      one("#curl").textContent = curlFor(page);
      if (view?.value.fault?.rivals) offerComparison(store);
    },
  );
}
