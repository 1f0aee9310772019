// The drawing of a built feed, beside the fields for its dimensions.
import { one } from "../dom.ts";
import type { Engine } from "../engine.ts";
import { type PageStore, sketchInputs } from "../state/page.ts";
import { follow, freshValue } from "../state/results.ts";
import { watch } from "../state/store.ts";

export function connectSketch(host: HTMLElement, store: PageStore, engine: Engine): void {
  follow(store, "sketch", {
    inputs: sketchInputs,
    work: ({ state }, signal) =>
      engine.run("sketch", { width: host.clientWidth }, { state, signal }),
  });
  watch(
    store,
    ({ results }) => results.sketch?.value,
    (outcome) => {
      // While a field is empty the last drawing stays, dimmed, so that the fields do not jump.
      host.inert = !outcome || "fault" in outcome;
      if (outcome && "result" in outcome) host.innerHTML = outcome.result.svg;
    },
  );
  watch(
    store,
    (page) => freshValue(page.results.sketch, sketchInputs(page)),
    (outcome) => {
      const button = one<HTMLButtonElement>("#own-dimensions");
      const dimensions = outcome && "result" in outcome ? outcome.result.dimensions : undefined;
      button.disabled = !dimensions;
      button.dataset.change = JSON.stringify({ ...dimensions, designGHz: "" });
    },
  );
}
