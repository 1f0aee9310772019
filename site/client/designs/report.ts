// The page /report: the design or the comparison in its link, laid out on one sheet.
import { LETTERS } from "../../../shared/answers/compare/letters.ts";
import type { Sheet } from "../../engine/designs/orders.ts";
import type { Outcome } from "../../engine/protocol.ts";
import { CALCULATORS, changed } from "../../lib/calculators.ts";
import { compareUrl, type Design, designsOf } from "../../lib/designs.ts";
import { one } from "../dom.ts";
import { recallFiles } from "../file-store.ts";
import { linkedDesign } from "../links.ts";
import { recall, remember } from "../session.ts";
import { completed, suffixOf } from "../state/links.ts";
import { follow, freshValue, type Result } from "../state/results.ts";
import { createStore, reduceSimplePage, watch } from "../state/store.ts";
import { progressBar } from "../status.ts";
import { fitToPaper } from "./paper.ts";
import { Studies } from "./studies.ts";

/** A longer URL is of no use on paper, so it is printed cut short. In a PDF it is still a link. */
const LONGEST_PRINTED_URL = 700;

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
  return [{ ...designs[0], state: completed(designs[0], CALCULATORS.losses.example) }];
}

async function sheetOf(designs: Design[], signal: AbortSignal): Promise<Outcome<Sheet>> {
  const sets = designs.map(async ({ file }) => [file, await recallFiles(file)] as const);
  const context = { library: new Map(await Promise.all(sets)), signal };
  if (designs.length === 1) return studies.runFor("designSheet", designs[0], designs[0], context);
  // The drawings of three or four designs would be too small to read.
  const outcomes = await studies.study(designs, { isDrawn: designs.length === 2 }, context);
  for (const [n, outcome] of outcomes.entries()) {
    if ("result" in outcome) continue;
    const { fault } = outcome;
    return { fault: { ...fault, message: `In design ${LETTERS[n]}: ${fault.message}` } };
  }
  const studied = outcomes.flatMap((outcome) => ("result" in outcome ? outcome.result : []));
  const state = changed({}, { atGHz: designs[0].state.atGHz ?? "" });
  return studies.run("comparisonSheet", { designs, studied }, { state, signal });
}

function pointBack(designs: Design[]): void {
  const back = one<HTMLAnchorElement>("#back");
  back.href = designs.length > 1 ? compareUrl(designs) : `/${suffixOf(designs[0])}`;
  const printed = one<HTMLAnchorElement>("#address");
  printed.href = back.href;
  printed.textContent = back.href.length > LONGEST_PRINTED_URL ? `${location.origin}/…` : back.href;
  one("#needs-files").hidden = !designs.some(({ file }) => file);
}

async function showSheet({ title, html }: Sheet): Promise<void> {
  // A saved PDF is named after the page's title.
  document.title = `${title} · dishloss`;
  one("h2", sheet).textContent = title;
  one("time").textContent = new Date().toLocaleDateString("en-GB", { dateStyle: "long" });
  one("#sheet-body").innerHTML = html;
  sheet.hidden = false;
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
  (_, { designs }) => pointBack(designs),
);
watch(store, ({ results, designs }) => freshValue(results.sheet, designs), show);
follow(store, "sheet", {
  inputs: ({ designs }) => designs,
  work: (designs, signal) => withProgress(sheetOf(designs, signal)),
});
