// A calculator's buttons: downloads and Embed.
import type { ChartName } from "../../shared/charts/names.ts";
import type { ChartOrder, Jobs } from "../engine/protocol.ts";
import { CALCULATORS, type CalculatorName, changed, type State } from "../lib/calculators.ts";
import { all, copy, one, prefersDark } from "./dom.ts";
import type { Outcome } from "./engine.ts";
import type { Form } from "./form.ts";
import { download, openEmbed, saveCsv } from "./share.ts";

export interface Surroundings {
  page: CalculatorName;
  form: Form;
  run<Kind extends keyof Jobs>(
    kind: Kind,
    order: Jobs[Kind]["order"],
    state: State,
  ): Promise<Outcome<Jobs[Kind]["result"]>>;
  files(): File[];
  /** The design that the page found best, as changes to its state. */
  design(): State | undefined;
}

/** A chart as it is outside the site. */
export function downloadOrder(name: ChartName): ChartOrder {
  return { name, width: 720, theme: prefersDark().matches ? "dark" : "light", alone: true };
}

async function act<Result>(
  job: Promise<Outcome<Result>>,
  then: (result: Result) => unknown,
): Promise<void> {
  const outcome = await job;
  one("#outcome").textContent = "fault" in outcome ? outcome.fault.message : "";
  if ("result" in outcome) await then(outcome.result);
}

export function wireActions({ page, form, run, files, design }: Surroundings): void {
  const { slots, route } = CALCULATORS[page];
  for (const card of all("[data-slot]")) {
    const { name, view } = slots[Number(card.dataset.slot)];
    const { summary = name } = card.dataset;
    card.addEventListener("click", ({ target }) => {
      const { action } = (target as HTMLElement).dataset;
      if (!action) return;
      // These two show the choice itself, and the others the design that was chosen.
      const chosen = name === "design-map" || name === "feeds" ? {} : design();
      const state = changed(form.read().state, { ...chosen, ...view });
      act(run("download", downloadOrder(name), state), (picture) =>
        action === "embed"
          ? openEmbed({ name, summary }, state, files(), picture)
          : download(name, action, picture),
      );
    });
  }
  one("#table-csv").addEventListener("click", () =>
    act(run("csv", { page }, form.read().state), (csv) => saveCsv(route, csv)),
  );
  one("#copy-curl").addEventListener("click", ({ target }) =>
    copy(one("#curl"), target as HTMLElement),
  );
}
