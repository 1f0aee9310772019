// The page "Why efficiency peaks": one slider, and the pictures that follow it.
import type { Jobs, Outcome } from "../engine/protocol.ts";
import { one } from "./dom.ts";
import { Engine } from "./engine.ts";
import { onResize } from "./layout.ts";
import { follow, isPending, type Result } from "./state/results.ts";
import { createStore, reduceSimplePage, watch } from "./state/store.ts";

type Order = Jobs["lesson"]["order"];

interface Lesson extends Order {
  results: { view?: Result<Order, Outcome<Jobs["lesson"]["result"]>> };
}

const slider = one<HTMLInputElement>("#edge-taper");
const picture = one("[data-region=beam]");
const engine = new Engine();
const initial: Lesson = {
  edgeTaperDb: slider.valueAsNumber,
  width: picture.clientWidth,
  results: {},
};
const store = createStore(reduceSimplePage<Lesson>, initial);
const change = (changes: Partial<Order>): void => store.dispatch({ type: "changed", changes });
const orderOf = ({ edgeTaperDb, width }: Lesson): Order => ({ edgeTaperDb, width });

slider.addEventListener("input", () => change({ edgeTaperDb: slider.valueAsNumber }));
onResize(picture, (width) => change({ width }));
follow(store, "view", {
  inputs: orderOf,
  // The work is brief, so it is never ended: a new worker would have to calculate the curves again.
  work: (order) => engine.run("lesson", order, { state: {} }),
});
watch(
  store,
  ({ edgeTaperDb }) => `${edgeTaperDb} dB`,
  (text) => {
    one("#edge-taper-value").textContent = text;
    slider.ariaValueText = text;
  },
);
watch(
  store,
  ({ results }) => results.view?.value,
  (outcome) => {
    if (!outcome) return;
    one("#fault").textContent = "fault" in outcome ? outcome.fault.message : "";
    if ("fault" in outcome) return;
    for (const [name, html] of Object.entries(outcome.result))
      one(`[data-region=${name}]`).innerHTML = html;
  },
);
watch(
  store,
  (page) => isPending(page.results.view, orderOf(page)),
  (isBusy) => one("#lesson").setAttribute("aria-busy", String(isBusy)),
);
