// The page inside an iframe: one chart, and its sliders.
import type { ChartName } from "../../shared/charts/names.ts";
import { CHART_PIXELS } from "../../shared/limits.ts";
import type { ChartOrder, View } from "../engine/protocol.ts";
import { changed, emptied, queryOf, type State } from "../lib/calculators.ts";
import { ChartView } from "./chart-view.ts";
import { all, create, one } from "./dom.ts";
import { Engine } from "./engine.ts";
import { Slider } from "./form/sliders.ts";
import { linkedDesign } from "./links.ts";
import { settingOnly } from "./state/changes.ts";
import { follow, type Result } from "./state/results.ts";
import { createStore, reduceSimplePage, watch } from "./state/store.ts";

interface Inputs {
  state: State;
  /** The room for the chart, in pixels. */
  room: { width: number; height: number };
}

interface Embed extends Inputs {
  results: { view?: Result<Inputs, View> };
}

const host = one(".chart");
const name = host.dataset.chart as ChartName;
const linked = linkedDesign().state;
const theme = linked.theme === "light" || linked.theme === "dark" ? linked.theme : "auto";
const engine = new Engine();
const chart = new ChartView(host);

function measureRoom(): Inputs["room"] {
  const { clientWidth, clientHeight } = one("#room");
  return { width: clientWidth, height: clientHeight };
}

const initial: Embed = { state: linked, room: measureRoom(), results: {} };
const store = createStore(reduceSimplePage<Embed>, initial);
const change = (changes: State): void =>
  store.dispatch({ type: "changed", changes: { state: changed(store.get().state, changes) } });

const sliders = all<HTMLInputElement>("[data-slides]").map((input) => ({
  slider: new Slider(input, change),
  label: input.closest("label") as HTMLElement,
}));

async function draw({ state, room }: Inputs, signal: AbortSignal): Promise<View> {
  const fitted = (side: "width" | "height"): number =>
    Math.max(CHART_PIXELS[side][0], Math.min(Number(state[side]) || room[side], room[side]));
  const size = { width: fitted("width"), height: fitted("height") };
  const order: ChartOrder = { name, ...size, theme, alone: true };
  const outcome = await engine.run("frame", order, { state, signal });
  return "result" in outcome ? outcome.result : { regions: {}, pictures: [], ...outcome };
}

function show({ pictures: [picture], found, fault }: View, state: State): void {
  chart.show(picture ?? undefined);
  const message = (fault?.original ?? fault)?.message ?? "";
  if (!picture) host.append(create("p", { className: "fault", role: "alert" }, message));
  if (!found) return;
  for (const { slider, label } of sliders) {
    const value = slider.follow(found, state);
    const isUnset = slider.name === "fOverD" && !found.shape && !state.fOverD;
    label.hidden = value === undefined;
    one("output", label).textContent = isUnset ? "not set" : (value ?? "");
  }
}

document.documentElement.dataset.theme = theme;
if (!linked.rimDepthM)
  chart.onDrag = (fOverD) => change(settingOnly("fOverD", fOverD.toPrecision(3)));
new ResizeObserver(() =>
  store.dispatch({ type: "changed", changes: { room: measureRoom() } }),
).observe(one("#room"));

follow(store, "view", { inputs: ({ state, room }) => ({ state, room }), work: draw });
watch(
  store,
  ({ results }) => results.view?.value,
  (view, { state }) => view && show(view, state),
);
watch(
  store,
  ({ state }) => changed(state, emptied(["theme", "width", "height", "title"])),
  (inputs) => {
    one<HTMLAnchorElement>("#full").search = queryOf(inputs);
  },
);
