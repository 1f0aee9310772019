// A calculator's buttons for downloading and embedding.
import type { Outcome } from "../../engine/protocol.ts";
import { CALCULATORS, changed } from "../../lib/calculators.ts";
import { all, copy, one, save } from "../dom.ts";
import type { Engine } from "../engine.ts";
import type { CalculatorStore } from "../state/calculator.ts";
import { designOf, usedFiles } from "../state/editor.ts";
import type { WithProgress } from "../status.ts";
import { download, downloadOrder, openEmbed, saveCsv } from "./share.ts";

/** These charts show the search for the best design. The others show the design that it found. */
const SEARCH_CHARTS = ["design-map", "feeds"];

export function connectActions(
  store: CalculatorStore,
  engine: Engine,
  withProgress: WithProgress,
): void {
  const page = store.get().name;
  const { slots, route } = CALCULATORS[page];

  /** A job that fails gives undefined, and the page shows its message. */
  async function resultOf<Result>(job: Promise<Outcome<Result>>): Promise<Result | undefined> {
    const outcome = await withProgress(job);
    store.dispatch({ type: "noticed", notice: "fault" in outcome ? outcome.fault.message : "" });
    return "result" in outcome ? outcome.result : undefined;
  }

  for (const card of all("[data-slot]")) {
    const { name, view } = slots[Number(card.dataset.slot)];
    const { summary = name } = card.dataset;
    card.addEventListener("click", async ({ target }) => {
      const { action } = (target as HTMLElement).dataset;
      if (!action) return;
      const { editor, best, results } = store.get();
      const design = SEARCH_CHARTS.includes(name) ? {} : best;
      const proposed = results.view?.value.found?.proposed;
      const state = changed(designOf(editor).state, { ...proposed, ...design, ...view });
      const files = usedFiles(editor);
      const picture = await resultOf(engine.run("download", downloadOrder(name), { state, files }));
      if (!picture) return;
      if (action === "embed") openEmbed({ name, summary }, state, files, picture);
      else await download(name, action, picture);
    });
  }
  one("#table-csv").addEventListener("click", async () => {
    const { editor } = store.get();
    const inputs = { state: designOf(editor).state, files: usedFiles(editor) };
    const csv = await resultOf(engine.run("csv", { page }, inputs));
    if (csv !== undefined) saveCsv(route, csv);
  });
  // The ranking of feeds has no one feed, and so no such button.
  for (const button of all("#pattern-cut")) {
    button.addEventListener("click", async () => {
      const { editor } = store.get();
      const inputs = { state: designOf(editor).state, files: usedFiles(editor) };
      const text = await resultOf(engine.run("cut", {}, inputs));
      if (text !== undefined) save("feed.cut", new Blob([text], { type: "text/plain" }));
    });
  }
  one("#copy-curl").addEventListener("click", ({ target }) =>
    copy(one("#curl"), target as HTMLElement),
  );
}
