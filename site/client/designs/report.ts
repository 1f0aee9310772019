// The page /report: the link's design or comparison, on one sheet.
import { LETTERS } from "../../../shared/answers/compare/letters.ts";
import type { Sheet } from "../../engine/designs/orders.ts";
import { CALCULATORS, changed } from "../../lib/calculators.ts";
import { compareUrl, type Design, designsOf } from "../../lib/designs.ts";
import { completed, readAddress, suffixOf } from "../address.ts";
import { one } from "../dom.ts";
import type { Outcome } from "../engine.ts";
import { recall, remember } from "../session.ts";
import { withProgress } from "../status.ts";
import { fitToPaper } from "./paper.ts";
import { Studies } from "./studies.ts";

/** An address longer than this is no use on paper, and stays a link in a PDF. */
const LONGEST_PRINTED = 700;

const root = one("#report-page");
const sheet = one("#sheet");
const studies = new Studies();
const busy = withProgress(studies);

async function sheetOf(designs: Design[]): Promise<Outcome<Sheet>> {
  if (designs.length === 1) return studies.runFor("designSheet", designs[0], designs[0]);
  // Three or four drawings would be too small to read.
  const outcomes = await studies.study(designs, { isDrawn: designs.length === 2 });
  for (const [n, outcome] of outcomes.entries()) {
    if ("result" in outcome) continue;
    const { fault } = outcome;
    return { fault: { ...fault, message: `In design ${LETTERS[n]}: ${fault.message}` } };
  }
  const studied = outcomes.flatMap((outcome) => ("result" in outcome ? outcome.result : []));
  const view = changed({}, { atGHz: designs[0].state.atGHz ?? "" });
  return studies.run("comparisonSheet", { designs, studied }, view);
}

function linkedDesigns(): Design[] {
  const designs = designsOf(readAddress().state, location.hash);
  if (designs.length > 1) return designs;
  return [{ ...designs[0], state: completed(designs[0], CALCULATORS.losses.example) }];
}

function pointBack(designs: Design[]): void {
  const back = one<HTMLAnchorElement>("#back");
  back.href = designs.length > 1 ? compareUrl(designs) : `/${suffixOf(designs[0])}`;
  const printed = one<HTMLAnchorElement>("#address");
  printed.href = back.href;
  printed.textContent = back.href.length > LONGEST_PRINTED ? `${location.origin}/…` : back.href;
  one("#needs-files").hidden = !designs.some(({ file }) => file);
}

async function open(): Promise<void> {
  root.ariaBusy = "true";
  sheet.hidden = true;
  const designs = linkedDesigns();
  pointBack(designs);
  const outcome = await busy(sheetOf(designs));
  one("#fault").textContent = "fault" in outcome ? outcome.fault.message : "";
  one("#print").hidden = "fault" in outcome;
  if ("result" in outcome) {
    const { title, html } = outcome.result;
    // A PDF takes its name from the page's.
    document.title = `${title} · dishloss`;
    one("h2", sheet).textContent = title;
    one("time").textContent = new Date().toLocaleDateString("en-GB", { dateStyle: "long" });
    one("#sheet-body").innerHTML = html;
    sheet.hidden = false;
    await document.fonts.ready;
    fitToPaper(sheet);
  }
  root.ariaBusy = "false";
}

one("#print").addEventListener("click", () => print());
addEventListener("hashchange", open);
await open();
// The keys for printing were pressed on the page before.
if (recall("print")) {
  remember("print", false);
  if (!sheet.hidden) print();
}
