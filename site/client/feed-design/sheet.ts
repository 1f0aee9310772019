// The page /build: the build sheet of the feed in its link.
import type { DimensionName } from "../../../shared/parameters/built.ts";
import type { Sheet } from "../../engine/designs/orders.ts";
import type { Outcome } from "../../engine/protocol.ts";
import { queryOf, type State } from "../../lib/calculators.ts";
import { fitToPaper } from "../designs/paper.ts";
import { all, one } from "../dom.ts";
import { Engine } from "../engine.ts";
import { linkedDesign } from "../links.ts";
import { follow, freshValue, type Result } from "../state/results.ts";
import { createStore, reduceSimplePage, watch } from "../state/store.ts";
import { progressBar } from "../status.ts";

/** Besides the parameters, a link may have `unit`, a `title`, and the sizes that are `held`. */
interface SheetPage {
  link: State;
  results: { sheet?: Result<State, Outcome<Sheet>> };
}

const root = one("#report-page");
const sheet = one("#sheet");
const engine = new Engine();
const withProgress = progressBar(engine);
const units = all<HTMLInputElement>("[name=unit]");

function sheetOf(link: State, signal: AbortSignal): Promise<Outcome<Sheet>> {
  const { unit, title, held = "", ...state } = link;
  const order = {
    unit: unit === "inches" ? unit : "mm",
    title,
    held: held.split(",") as DimensionName[],
  } as const;
  return withProgress(engine.run("buildSheet", order, { state, signal }));
}

function showLink(link: State): void {
  history.replaceState(null, "", `?${queryOf(link)}`);
  for (const input of units) input.checked = input.value === (link.unit ?? "mm");
  const address = one<HTMLAnchorElement>("#address");
  address.href = location.href;
  address.textContent = location.href;
}

async function show(outcome: Outcome<Sheet> | undefined): Promise<void> {
  root.ariaBusy = "true";
  sheet.hidden = true;
  one("#print").hidden = !outcome || "fault" in outcome;
  if (!outcome) return;
  one("#fault").textContent = "fault" in outcome ? outcome.fault.message : "";
  if ("result" in outcome) {
    const { title, html } = outcome.result;
    // A saved PDF is named after the page's title.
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

const store = createStore(reduceSimplePage<SheetPage>, { link: linkedDesign().state, results: {} });
one("#print").addEventListener("click", () => print());
for (const input of units) {
  input.addEventListener("change", () => {
    store.dispatch({
      type: "changed",
      changes: { link: { ...store.get().link, unit: input.value } },
    });
  });
}
watch(store, ({ link }) => link, showLink);
watch(store, ({ results, link }) => freshValue(results.sheet, link), show);
follow(store, "sheet", { inputs: ({ link }) => link, work: sheetOf });
