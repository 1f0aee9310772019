// A calculator's buttons: downloads and Embed.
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
  /** On the optimum's page, the design that it found. */
  design(): State | undefined;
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
    card.addEventListener("click", ({ target }) => {
      const { action } = (target as HTMLElement).dataset;
      if (!action) return;
      const state = changed(
        changed(form.read().state, name === "design-map" ? {} : design()),
        view,
      );
      const order: ChartOrder = {
        name,
        width: 720,
        theme: prefersDark().matches ? "dark" : "light",
        alone: true,
      };
      act(run("download", order, state), (picture) =>
        action === "embed"
          ? openEmbed(name, state, files(), picture)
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
