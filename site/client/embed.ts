// A chart in a frame, with its sliders.

import type { ChartName } from "../../shared/charts/names.ts";
import { CHART_PIXELS } from "../../shared/limits.ts";
import type { ChartOrder, View } from "../engine/protocol.ts";
import { changed, emptied, queryOf } from "../lib/calculators.ts";
import { readAddress } from "./address.ts";
import { ChartView } from "./chart-view.ts";
import { all, create, one } from "./dom.ts";
import { Engine, latest } from "./engine.ts";
import { Slider, setting } from "./sliders.ts";

const host = one(".chart");
const name = host.dataset.chart as ChartName;
const engine = new Engine();
const view = new ChartView(host);
const refresh = latest(draw);
let { state } = readAddress();

function change(changes: typeof state): void {
  state = changed(state, changes);
  refresh();
}

const sliders = all<HTMLInputElement>("[data-slides]").map((input) => ({
  slider: new Slider(input, change),
  label: input.closest("label") as HTMLElement,
}));
if (!state.rimDepthM) view.onDrag = (fOverD) => change(setting("fOverD", fOverD.toPrecision(3)));

const theme = state.theme === "light" || state.theme === "dark" ? state.theme : "auto";
document.documentElement.dataset.theme = theme;

async function draw(): Promise<void> {
  const { clientWidth, clientHeight } = one("#room");
  const fitted = (given: string | undefined, room: number, least: number): number =>
    Math.max(least, Math.min(Number(given) || room, room));
  const order: ChartOrder = {
    name,
    width: fitted(state.width, clientWidth, CHART_PIXELS.width[0]),
    height: fitted(state.height, clientHeight, CHART_PIXELS.height[0]),
    theme,
    alone: true,
  };
  const inputs = changed(state, emptied(["theme", "width", "height", "title"]));
  one<HTMLAnchorElement>("#full").search = queryOf(inputs);
  const outcome = await engine.run("frame", order, state);
  const {
    pictures = [],
    found,
    fault,
  }: Partial<View> = "result" in outcome ? outcome.result : outcome;
  if (pictures[0]) view.show(pictures[0]);
  else
    host.replaceChildren(
      create("p", { className: "fault", role: "alert" }, fault?.original ?? fault?.message ?? ""),
    );
  if (!found) return;
  for (const { slider, label } of sliders) {
    const value = slider.follow(found, state);
    label.hidden = value === undefined;
    one("output", label).textContent =
      slider.name === "fOverD" && !found.shape && !state.fOverD ? "not set" : (value ?? "");
  }
}

new ResizeObserver(refresh).observe(one("#room"));
