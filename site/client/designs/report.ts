// The page /report: the design or the comparison in its link, laid out on one sheet.
import type { Sheet } from "../../engine/designs/orders.ts";
import type { Outcome } from "../../engine/protocol.ts";
import { PAPER_EXAMPLE } from "../../lib/calculators.ts";
import { type Design, designsOf } from "../../lib/designs.ts";
import { one } from "../dom.ts";
import { recallFiles } from "../file-store.ts";
import { linkedDesign } from "../links.ts";
import { recall, remember } from "../session.ts";
import { completed } from "../state/links.ts";
import { follow, freshValue, type Result } from "../state/results.ts";
import { createStore, reduceSimplePage, watch } from "../state/store.ts";
import { progressBar } from "../status.ts";
import { fitToPaper } from "./paper.ts";
import { editingUrl, fillSheet, sheetOf } from "./sheet.ts";
import { Studies } from "./studies.ts";

interface Report {
  designs: Design[];
  results: { sheet?: Result<Design[], Outcome<Sheet>> };
}

const root = one("#report-page");
const sheet = one("#sheet");
const studies = new Studies();
const withProgress = progressBar(studies);

function linkedDesigns(): Design[] {
  const designs = designsOf(linkedDesign().state, location.hash);
  if (designs.length > 1) return designs;
  return [{ ...designs[0], state: completed(designs[0], PAPER_EXAMPLE) }];
}

async function calculate(designs: Design[], signal: AbortSignal): Promise<Outcome<Sheet>> {
  const sets = designs.map(async ({ file }) => [file, await recallFiles(file)] as const);
  return sheetOf(studies, designs, { library: new Map(await Promise.all(sets)), signal });
}

async function showSheet(result: Sheet): Promise<void> {
  // A saved PDF is named after the page's title.
  document.title = `${result.title} · dishloss`;
  fillSheet(sheet, result, store.get().designs);
  await document.fonts.ready;
  fitToPaper(sheet);
}

async function show(outcome: Outcome<Sheet> | undefined): Promise<void> {
  root.ariaBusy = "true";
  sheet.hidden = true;
  if (!outcome) return;
  one("#fault").textContent = "fault" in outcome ? outcome.fault.message : "";
  one("#print").hidden = "fault" in outcome;
  if ("result" in outcome) await showSheet(outcome.result);
  root.ariaBusy = "false";
  // The user pressed the keys for printing on the previous page.
  if (recall("print")) {
    remember("print", false);
    if (!sheet.hidden) print();
  }
}

const store = createStore(reduceSimplePage<Report>, { designs: linkedDesigns(), results: {} });
one("#print").addEventListener("click", () => print());
addEventListener("hashchange", () =>
  store.dispatch({ type: "changed", changes: { designs: linkedDesigns() } }),
);
watch(
  store,
  ({ designs }) => JSON.stringify(designs),
  (_, { designs }) => one("#back").setAttribute("href", editingUrl(designs)),
);
watch(store, ({ results, designs }) => freshValue(results.sheet, designs), show);
follow(store, "sheet", {
  inputs: ({ designs }) => designs,
  work: (designs, signal) => withProgress(calculate(designs, signal)),
});
