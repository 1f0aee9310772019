// A calculator page: inputs → the worker → regions and charts.
import type { ChartOrder, Fault, View } from "../engine/protocol.ts";
import { CALCULATORS, type CalculatorName, changed, type State } from "../lib/calculators.ts";
import { curlLine } from "../lib/snippets.ts";
import { addressWriter, carry, readAddress } from "./address.ts";
import { ChartView } from "./chart-view.ts";
import { showColumnsForm } from "./columns-form.ts";
import { all, copy, one, prefersDark } from "./dom.ts";
import { Engine, latest, type Outcome } from "./engine.ts";
import { Files } from "./files.ts";
import { Form } from "./form.ts";
import { download, openEmbed, saveCsv } from "./share.ts";
import { Slider, setting } from "./sliders.ts";
import { withProgress } from "./status.ts";

const root = one("#calculator");
const page = root.dataset.page as CalculatorName;
const calculator = CALCULATORS[page];

const engine = new Engine();
const busy = withProgress(engine);
const writeAddress = addressWriter();
const refresh = latest(calculate, (running) => root.setAttribute("aria-busy", String(running)));
const form = new Form(root, edited);
const files = new Files(() => {
  one("#columns").hidden = true;
  form.setMode("source", "file");
  // The last file's column names would misread this one, but a link's were meant for it.
  form.change(
    read.hadFiles
      ? Object.fromEntries(all("#columns [data-parameter]").map(({ dataset }) => [dataset.parameter, ""]))
      : {},
  );
});
const sliders = all<HTMLInputElement>("[data-slides]").map(
  (input) => new Slider(input, (changes) => form.change(changes)),
);
const cards = all("[data-slot]").map((card) => {
  const host = one(".chart", card);
  const view = new ChartView(host);
  view.onDrag = (fOverD) => form.mode("dish") === "drawn" && form.change(setting("fOverD", fOverD.toPrecision(3)));
  return { card, host, view, slot: calculator.slots[Number(card.dataset.slot)] };
});
const cuts = new ChartView(one("#cuts"));

/** What the last answer leaves for the next step. */
const read: { design?: State | undefined; hadFiles: boolean; touched: boolean } = { hadFiles: false, touched: false };

const usedFiles = (): File[] => (form.mode("source") === "file" ? files.list : []);

function edited(): void {
  read.touched = true;
  const address = { state: form.read().state, file: files.signature };
  writeAddress(address);
  carry({ ...address, state: changed(address.state, page === "optimum" ? read.design : {}) });
  refresh();
}

function showFault(fault: Fault | undefined): void {
  const placed = form.showFault(fault);
  const banner = one("#fault");
  banner.hidden = !fault;
  banner.role = placed ? null : "alert";
  banner.textContent = fault?.message ?? "";
  for (const result of all(".result")) result.inert = Boolean(fault);
  if (fault?.table) showColumnsForm(fault.table, form.read().state, (changes) => form.change(changes));
}

function show({ regions, pictures, cuts: plot, found, fault }: View, state: State): void {
  for (const [name, html] of Object.entries(regions)) {
    const region = one(`[data-region=${name}]`);
    if (region.dataset.html === html) continue;
    const open = region.querySelector("details")?.open;
    region.innerHTML = region.dataset.html = html;
    if (open) one<HTMLDetailsElement>("details", region).open = true;
  }
  one("#reading").hidden = !plot;
  if (plot) cuts.show(plot);
  for (const [n, picture] of pictures.entries()) cards[n].view.show(picture);
  showFault(fault);
  if (!found) return;
  form.showFound(found);
  for (const slider of sliders) slider.follow(found, state);
  for (const control of all(".frequency")) control.hidden = found.frequenciesGHz.length < 2;
  read.design = found.design;
  if (read.touched) carry({ state: changed(state, found.design), file: files.signature });
  const asked = changed(state, { atGHz: "", plane: "", against: "" });
  one("#curl").textContent = curlLine(
    location.origin,
    calculator.route,
    asked,
    usedFiles().map(({ name }) => name),
  );
}

async function calculate(): Promise<void> {
  const { state, fault } = form.read();
  read.hadFiles = files.list.length > 0;
  const lacking =
    form.mode("source") === "file" && !read.hadFiles ? { message: files.wanted(), parameters: ["feed"] } : fault;
  const charts = cards.map(({ slot: { name, view, half }, host }): ChartOrder => {
    const paired = host.clientWidth < 0.6 * one(".results").clientWidth;
    return { name, view, width: Math.max(260, Math.floor(host.clientWidth)), height: paired ? half : undefined };
  });
  const outcome = lacking ? { fault: lacking } : await busy(engine.run("view", { page, charts }, state, files.list));
  show("fault" in outcome ? { regions: {}, pictures: [], fault: outcome.fault } : outcome.result, state);
}

/** Runs a button's job, and goes on with its result. */
async function act<Result>(job: Promise<Outcome<Result>>, then: (result: Result) => unknown): Promise<void> {
  const outcome = await busy(job);
  one("#action-fault").textContent = "fault" in outcome ? outcome.fault.message : "";
  if ("result" in outcome) await then(outcome.result);
}

for (const { card, slot } of cards) {
  card.addEventListener("click", ({ target }) => {
    const action = (target as HTMLElement).dataset.action;
    if (!action) return;
    const state = changed(changed(form.read().state, slot.name === "design-map" ? {} : read.design), slot.view);
    const order: ChartOrder = {
      name: slot.name,
      width: 720,
      theme: prefersDark().matches ? "dark" : "light",
      alone: true,
    };
    act(engine.run("download", order, state, files.list), (picture) =>
      action === "embed" ? openEmbed(slot.name, state, usedFiles(), picture) : download(slot.name, action, picture),
    );
  });
}
for (const button of all("[data-apply]")) {
  const order = { keepDish: button.dataset.apply === "position" };
  button.addEventListener("click", () =>
    act(engine.run("optimum", order, form.read().state, files.list), (design) => form.change(design)),
  );
}
one("#table-csv").addEventListener("click", () =>
  act(engine.run("csv", { page }, form.read().state, files.list), (csv) => saveCsv(calculator.route, csv)),
);
one("#copy-curl").addEventListener("click", ({ target }) => copy(one("#curl"), target as HTMLElement));

async function open(): Promise<void> {
  const { state, file } = readAddress();
  read.touched = Object.keys(state).length > 0;
  await files.recall(file);
  // A link that names no feed and no file keeps the example's feed.
  const example = changed(
    calculator.example,
    Object.assign({}, ...Object.keys(state).map((name) => setting(name, ""))),
  );
  form.write(state.feed || file ? state : { ...example, ...state });
  refresh();
}

addEventListener("popstate", open);

// The charts shrink with the window as it is dragged, and are drawn anew once it rests.
let [width, resting] = [root.clientWidth, 0];
new ResizeObserver(() => {
  clearTimeout(resting);
  resting = window.setTimeout(() => {
    if (root.clientWidth !== width) refresh();
    width = root.clientWidth;
  }, 150);
}).observe(root);

await open();
