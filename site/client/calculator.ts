// A calculator page: inputs → the worker → regions and charts.
import type { Fault, View } from "../engine/protocol.ts";
import {
  CALCULATORS,
  type CalculatorName,
  changed,
  emptied,
  type State,
} from "../lib/calculators.ts";
import { curlLine } from "../lib/snippets.ts";
import { type Surroundings, wireActions } from "./actions.ts";
import { type Address, addressWriter, carry, linkTo, readAddress } from "./address.ts";
import { Advice } from "./advice.ts";
import { all, create, one } from "./dom.ts";
import { Engine, latest } from "./engine.ts";
import { type Arrival, Files } from "./files.ts";
import { Form, NO_POSITION } from "./form.ts";
import { showQuestion } from "./question.ts";
import { Results, steadily } from "./results.ts";
import { recall, remember } from "./session.ts";
import { Slider, setting } from "./sliders.ts";
import { withProgress } from "./status.ts";
import { wireChanges } from "./undo.ts";

/** The feed's panels whose text waits from page to page while another is in use. */
const DRAFTS = ["model", "table"];

const root = one("#calculator");
const page = root.dataset.page as CalculatorName;
const { example, staging = [], slots, route } = CALCULATORS[page];

const engine = new Engine();
const busy = withProgress(engine);
const writeAddress = addressWriter();
const refresh = latest(calculate, (running) => root.setAttribute("aria-busy", String(running)));
const form = new Form(root, edited);
const files = new Files(gotFiles);
const results = new Results(slots);
const advice = new Advice();
const withdrawUndo = wireChanges(form, edited);
const change = (changes: State): void => form.change(changes);
const sliders = all<HTMLInputElement>("[data-slides]").map((input) => new Slider(input, change));

/** What the optimum's page last found. */
let design: State | undefined;
/** Whether the inputs are the user's, or still the example. */
let touched = false;

const isFile = (): boolean => form.mode("source") === "file";
const usedFiles = (): File[] => (isFile() ? files.all : files.matches);
const run: Surroundings["run"] = (kind, order, state) =>
  busy(engine.run(kind, order, state, usedFiles()));

function addressOf(state: State): Address {
  const isNamed = files.missing || usedFiles().length > 0;
  return { state, file: isNamed ? files.signature : "" };
}

/** The last feed's position and reading would mislead, but a link's were meant for its file. */
function gotFiles(arrival: Arrival): void {
  if (arrival === "match") {
    change({ vswr: "", returnLossDb: "" });
    return;
  }
  const isOther = arrival === "other pattern";
  const position = isOther || !isFile() ? NO_POSITION : {};
  one("#columns").hidden = true;
  form.setMode("source", "file");
  const reading = isOther ? all("[data-panel=file] [data-parameter]") : [];
  change({ ...emptied(reading.map(({ dataset }) => dataset.parameter ?? "")), ...position });
}

/** The other calculators get the feed and the dish, but not what this one's example only staged. */
function carryOn(state: State): void {
  if (!touched) return;
  const staged = staging.every((name) => state[name] === example[name]) ? staging : [];
  const own = changed(state, emptied(staged));
  carry(addressOf({ ...(design?.fOverD && { fOverD: design.fOverD }), ...own }));
}

function edited(): void {
  const { state } = form.read();
  touched = true;
  writeAddress(addressOf(state));
  remember(form.mode("source"), state);
  carryOn(state);
  one("#outcome").textContent = "";
  withdrawUndo();
  // Starting again costs less than waiting, unless files would have to be read again.
  const isSlow = !one("#status").hidden || advice.slow;
  if (isSlow && !isFile()) engine.stop("");
  advice.outdate();
  refresh();
}

function showFault(fault: Fault | undefined): void {
  const placed = form.showFault(fault);
  const banner = one("#fault");
  banner.hidden = !fault;
  banner.role = placed ? null : "alert";
  banner.textContent = fault?.message ?? "";
  if (!fault?.remedy) return;
  const button = create("button", { type: "button" }, fault.remedy.text);
  button.dataset.change = JSON.stringify(fault.remedy.changes);
  banner.append(" ", button);
}

function show(view: View, state: State): void {
  const { found, fault } = view;
  const isOffset = form.mode("dish") === "tape" || Number(state.offsetM) > 0;
  const drag = (fOverD: number): void => change(setting("fOverD", fOverD.toPrecision(3)));
  results.show(view, isOffset ? undefined : drag);
  showFault(fault);
  showQuestion(fault?.table ?? view.top, state, change);
  form.showFound(found);
  if (!found) {
    advice.clear();
    return;
  }
  advice.follow(() => engine.run("advice", { page }, state, usedFiles()));
  for (const slider of sliders) slider.follow(found, state);
  for (const control of all(".frequency")) control.hidden = found.frequenciesGHz.length < 2;
  design = found.design;
  carryOn(state);
  for (const link of all<HTMLAnchorElement>("#use-design"))
    link.href = linkTo("losses", addressOf(changed(state, design)));
  const names = usedFiles().map(({ name }) => name);
  const asked = changed(state, emptied(["atGHz", "plane", "against"]));
  one("#curl").textContent = curlLine(location.origin, route, asked, names);
}

async function calculate(): Promise<void> {
  const { state, fault } = form.read();
  const lacksFile = files.missing || (isFile() && files.patterns.length === 0);
  const wanted = { message: files.wanted(), parameters: [isFile() ? "feed" : "vswr"] };
  const lacking = lacksFile ? wanted : fault;
  const order = { page, charts: results.orders() };
  const outcome = lacking ? { fault: lacking } : await run("view", order, state);
  // A job that was stopped for a newer one has no message.
  if ("fault" in outcome && !outcome.fault.message) return;
  const view = "result" in outcome ? outcome.result : { regions: {}, pictures: [], ...outcome };
  steadily(() => show(view, state));
}

/** A link that names no feed and no file is taken as changes to the example. */
function completed({ state, file }: Address): State {
  if (state.feed || file) return state;
  const displaced = Object.keys(state).flatMap((name) =>
    name === "rimWidthM" ? ["diameterM", "fOverD"] : name,
  );
  const rivals = displaced.flatMap((name) => Object.keys(setting(name, "")));
  return { ...changed(example, emptied(rivals)), ...state };
}

async function open(): Promise<void> {
  const address = readAddress();
  touched = Object.keys(address.state).length > 0;
  await files.recall(address.file, Boolean(address.state.feed));
  for (const draft of DRAFTS.map(recall<State>)) if (draft) form.write(draft, false);
  form.write(completed(address));
  withdrawUndo();
  if (touched) advice.clear();
  refresh();
}

wireActions({ page, form, run, files: usedFiles, design: () => design });
for (const source of all("[data-mode=source]"))
  source.addEventListener("input", () => files.giveUp());
addEventListener("popstate", open);
results.onResize(refresh);
await open();
