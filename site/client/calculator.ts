// A calculator page: inputs → the worker → regions and charts.
import type { View } from "../engine/protocol.ts";
import {
  CALCULATORS,
  type CalculatorName,
  changed,
  emptied,
  type State,
} from "../lib/calculators.ts";
import { compareUrl, reportUrl } from "../lib/designs.ts";
import { curlLine } from "../lib/snippets.ts";
import { type Surroundings, wireActions } from "./actions.ts";
import {
  type Address,
  addressWriter,
  carry,
  completed,
  linkTo,
  readAddress,
  suffixOf,
} from "./address.ts";
import { Advice } from "./advice.ts";
import { BroughtFeed } from "./brought-feed.ts";
import { offerComparison } from "./designs/rivals.ts";
import { all, one } from "./dom.ts";
import { Editor } from "./editor.ts";
import { Engine, latest } from "./engine.ts";
import { FullWave } from "./full-wave.ts";
import { onResize, Results, steadily } from "./results.ts";
import { recall, remember } from "./session.ts";
import { showSketch } from "./sketch.ts";
import { setting } from "./sliders.ts";
import { withProgress } from "./status.ts";

/** The feed's panels whose text waits from page to page while another is in use. */
const DRAFTS = ["named", "built", "model", "table"];

const root = one("#calculator");
const page = root.dataset.page as CalculatorName;
const { example, staging = [], slots, route } = CALCULATORS[page];

const engine = new Engine();
const busy = withProgress(engine);
const writeAddress = addressWriter();
const refresh = latest(calculate, (running) => root.setAttribute("aria-busy", String(running)));
const editor = new Editor(root, edited);
const { form } = editor;
const results = new Results(slots);
const advice = new Advice();
const fullWave = all("#full-wave")
  .map((card) => new FullWave(card, engine))
  .at(0);
const ofTheFeed = root.dataset.ofTheFeed?.split(" ");
const brought = ofTheFeed && new BroughtFeed(ofTheFeed);

/** What the optimum's page or the ranking last found best. */
let design: State | undefined;
let shownGHz: number | undefined;
/** Whether the inputs are the user's, or still the example. */
let touched = false;
let edits = 0;

const usedFiles = (): File[] => editor.read().files;
const addressOf = (state: State): Address => ({ ...editor.read().address, state });
const run: Surroundings["run"] = (kind, order, state) =>
  busy(engine.run(kind, order, state, usedFiles()));

/** The other calculators get the feed and the dish, but not what this one's example only staged. */
function carryOn(state: State): void {
  if (!touched) return;
  if (brought) {
    carry(brought.on(state) ?? addressOf(changed(state, design)));
    return;
  }
  const staged = staging.every((name) => state[name] === example[name]) ? staging : [];
  const own = changed(state, emptied(staged));
  const shape = design?.fOverD && { fOverD: design.fOverD };
  carry({ ...addressOf({ ...shape, ...own }), shownGHz });
}

function edited(): void {
  const { state } = form.read();
  touched = true;
  writeAddress(suffixOf(addressOf(state)));
  remember(form.mode("source"), state);
  carryOn(state);
  one("#outcome").textContent = "";
  edits += 1;
  // A new worker would have to read the files again.
  if (!editor.isFile) engine.outdate(refresh);
  advice.outdate();
  fullWave?.follow(undefined);
  refresh();
}

/** `state` has the design in it that the page found best. */
function pointOnward(state: State): void {
  const address = addressOf(state);
  one<HTMLAnchorElement>("#report").href = reportUrl([address]);
  one<HTMLAnchorElement>("#compare").href = compareUrl([address]);
  for (const link of all<HTMLAnchorElement>("#use-design")) link.href = linkTo("losses", address);
  for (const link of all<HTMLAnchorElement>(".ranking .button")) link.hash = location.hash;
}

function show(view: View, state: State): void {
  const { found, fault } = view;
  const isOffset = form.mode("dish") === "tape" || Number(state.offsetM) > 0;
  const drag = (fOverD: number): void => form.change(setting("fOverD", fOverD.toPrecision(3)));
  results.show(view, isOffset ? undefined : drag);
  editor.show(view);
  if (fault?.rivals) offerComparison(state, editor.files);
  design = found ? found.design : design;
  shownGHz = found?.frequenciesGHz[found.shown];
  pointOnward(changed(state, design));
  fullWave?.follow(found && { state, files: usedFiles() });
  if (!found) {
    advice.clear();
    return;
  }
  advice.follow(() => engine.run("advice", { page }, state, usedFiles()));
  carryOn(state);
  const names = usedFiles().map(({ name }) => name);
  const asked = changed(state, emptied(["atGHz", "plane", "against"]));
  one("#curl").textContent = curlLine(location.origin, route, asked, names);
}

async function calculate(): Promise<void> {
  const { address, fault } = editor.read();
  const { state } = address;
  const turn = edits;
  await showSketch(engine, state, usedFiles());
  // Newer inputs are waiting their turn.
  if (turn !== edits) return;
  const order = { page, charts: results.orders() };
  const outcome = fault ? { fault } : await run("view", order, state);
  // A job that was stopped for a newer one has no message.
  if ("fault" in outcome && !outcome.fault.message) return;
  const view = "result" in outcome ? outcome.result : { regions: {}, pictures: [], ...outcome };
  steadily(() => show(view, state));
}

async function open(): Promise<void> {
  const address = brought?.setAside(readAddress()) ?? readAddress();
  touched = Object.keys(address.state).length > 0;
  for (const draft of brought ? [] : DRAFTS.map(recall<State>)) if (draft) form.write(draft, false);
  await editor.open({ ...address, state: completed(address, example) });
  if (touched) advice.clear();
  refresh();
}

wireActions({ page, form, run, files: usedFiles, design: () => design });
addEventListener("popstate", open);
onResize(root, refresh);
await open();
