// A calculator page: inputs → the worker → regions and charts.
import type { Fault, View } from "../engine/protocol.ts";
import { CALCULATORS, type CalculatorName, changed, type State } from "../lib/calculators.ts";
import { curlLine } from "../lib/snippets.ts";
import { type Surroundings, wireActions } from "./actions.ts";
import { addressWriter, carry, linkTo, readAddress } from "./address.ts";
import { showColumnsForm } from "./columns-form.ts";
import { all, one } from "./dom.ts";
import { Engine, latest } from "./engine.ts";
import { Files } from "./files.ts";
import { Form, NO_POSITION } from "./form.ts";
import { Results, steadily } from "./results.ts";
import { recall, remember } from "./session.ts";
import { Slider, setting } from "./sliders.ts";
import { withProgress } from "./status.ts";

const root = one("#calculator");
const page = root.dataset.page as CalculatorName;
const { example, staging = [], slots, route } = CALCULATORS[page];

const engine = new Engine();
const busy = withProgress(engine);
const writeAddress = addressWriter();
const refresh = latest(calculate, (running) => root.setAttribute("aria-busy", String(running)));
const form = new Form(root, edited);
const files = new Files(gotFiles);
const sliders = all<HTMLInputElement>("[data-slides]").map(
  (input) => new Slider(input, (changes) => form.change(changes)),
);
const results = new Results(slots);

/** What the optimum's page last found. */
let design: State | undefined;
/** Whether the inputs are the user's, or still the example. */
let touched = false;

const usedFiles = (): File[] => (form.mode("source") === "file" ? files.list : []);
const run: Surroundings["run"] = (kind, order, state) =>
  busy(engine.run(kind, order, state, files.list));
const drag = (fOverD: number): void => form.change(setting("fOverD", fOverD.toPrecision(3)));

/** The last feed's position and way of reading would mislead, but a link's were meant for its file. */
function gotFiles(replacing: boolean): void {
  const another = replacing || form.mode("source") !== "file";
  one("#columns").hidden = true;
  form.setMode("source", "file");
  const reading = replacing ? all("[data-panel=file] [data-parameter]") : [];
  const unread = Object.fromEntries(reading.map(({ dataset }) => [dataset.parameter, ""]));
  form.change({ ...unread, ...(another && NO_POSITION) });
}

/** The other calculators get the feed and the dish, but not what this one's example only staged. */
function carryOn(state: State): void {
  const staged = staging.every((name) => state[name] === example[name]) ? staging : [];
  const own = changed(state, Object.fromEntries(staged.map((name) => [name, ""])));
  if (touched)
    carry({
      state: { ...(design?.fOverD && { fOverD: design.fOverD }), ...own },
      file: files.signature,
    });
}

function edited(): void {
  const { state } = form.read();
  touched = true;
  writeAddress({ state, file: files.signature });
  remember(form.mode("source"), state);
  carryOn(state);
  one("#outcome").textContent = "";
  // Starting again costs less than waiting, unless files would have to be read again.
  if (!one("#status").hidden && usedFiles().length === 0) engine.stop("");
  refresh();
}

function showFault(fault: Fault | undefined): void {
  const placed = form.showFault(fault);
  const banner = one("#fault");
  banner.hidden = !fault;
  banner.role = placed ? null : "alert";
  banner.textContent = fault?.message ?? "";
  if (fault?.table)
    showColumnsForm(fault.table, form.read().state, (changes) => form.change(changes));
}

function show(view: View, state: State): void {
  const { found, fault } = view;
  const taped = form.mode("dish") === "tape";
  for (const button of all("[data-apply=both]")) button.hidden = taped;
  results.show(view, taped || state.offsetM ? undefined : drag);
  showFault(fault);
  form.showFound(found);
  if (!found) return;
  for (const slider of sliders) slider.follow(found, state);
  for (const control of all(".frequency")) control.hidden = found.frequenciesGHz.length < 2;
  design = found.design;
  carryOn(state);
  for (const link of all<HTMLAnchorElement>("#use-design"))
    link.href = linkTo("losses", { state: changed(state, design), file: files.signature });
  const names = usedFiles().map(({ name }) => name);
  one("#curl").textContent = curlLine(
    location.origin,
    route,
    changed(state, { atGHz: "", plane: "", against: "" }),
    names,
  );
}

async function calculate(): Promise<void> {
  const { state, fault } = form.read();
  const lacksFile = form.mode("source") === "file" && files.list.length === 0;
  const lacking = lacksFile ? { message: files.wanted(), parameters: ["feed"] } : fault;
  const order = { page, charts: results.orders() };
  const outcome = lacking ? { fault: lacking } : await run("view", order, state);
  // A job that was stopped for a newer one has no message.
  if ("fault" in outcome && !outcome.fault.message) return;
  const view = "result" in outcome ? outcome.result : { regions: {}, pictures: [], ...outcome };
  steadily(() => show(view, state));
}

/** A link that names no feed and no file is taken as changes to the example. */
function completed(state: State, file: string): State {
  if (state.feed || file) return state;
  const displaced = Object.keys(state).flatMap((name) =>
    name === "rimWidthM" ? ["diameterM", "fOverD"] : name,
  );
  return {
    ...changed(example, Object.assign({}, ...displaced.map((name) => setting(name, "")))),
    ...state,
  };
}

async function open(): Promise<void> {
  const { state, file } = readAddress();
  touched = Object.keys(state).length > 0;
  await files.recall(file);
  // What was typed on another page waits in the panels that are not in use.
  for (const draft of [recall<State>("model"), recall<State>("table")])
    if (draft) form.write(draft, false);
  form.write(completed(state, file));
  refresh();
}

wireActions({ page, form, run, files: usedFiles, design: () => design });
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
