import type { Picture } from "../../shared/charts/draw/figure.ts";
import type { State } from "../lib/calculators.ts";
import { downloadOrder } from "./actions.ts";
import { ChartView } from "./chart-view.ts";
import { all, one } from "./dom.ts";
import { Engine } from "./engine.ts";
import { download } from "./share.ts";

interface Design {
  state: State;
  files: File[];
}

/** The inputs rest this long before the time is estimated anew. */
const REST_MS = 250;

/**
 * The full-wave check. It starts only by its button, and has a worker of its own, so that the page
 * goes on answering and Cancel ends nothing else.
 */
export class FullWave {
  private readonly card: HTMLElement;
  private readonly pageEngine: Engine;
  private readonly solver = new Engine();
  private readonly button = one<HTMLButtonElement>("#solve");
  private readonly expected = one("#expected");
  private readonly bar = one<HTMLProgressElement>("#solving progress");
  private readonly view = new ChartView(one("#solved-chart .chart"));
  private design: Design | undefined;
  private saved: (Picture & { csv: string }) | undefined;
  private isInSight = false;
  private timer = 0;

  constructor(card: HTMLElement, pageEngine: Engine) {
    this.card = card;
    this.pageEngine = pageEngine;
    this.button.addEventListener("click", () => this.solve());
    one("#cancel-solve").addEventListener("click", () => this.solver.stop("Cancelled."));
    this.solver.onProgress = (share) => {
      this.bar.value = share;
    };
    for (const button of all("[data-format]", card)) {
      const { format = "" } = button.dataset;
      button.addEventListener(
        "click",
        () => this.saved && download("full-wave", format, this.saved),
      );
    }
    // The fragment names the user's file, so a link to this card must not replace it.
    addEventListener("click", (event) => {
      if (!(event.target as Element).closest("a[href='#full-wave']")) return;
      event.preventDefault();
      card.scrollIntoView({ block: "center" });
      this.button.focus({ preventScroll: true });
    });
    // The estimate brings the solver's code, which waits until someone comes this far.
    new IntersectionObserver((entries) => {
      this.isInSight = entries[entries.length - 1].isIntersecting;
      if (this.expected.textContent === "") this.estimate();
    }).observe(card);
  }

  /** A solution belongs to the inputs that it was made for. */
  follow(design: Design | undefined): void {
    const isSame = design?.files === this.design?.files;
    if (isSame && JSON.stringify(design?.state) === JSON.stringify(this.design?.state)) return;
    this.design = design;
    this.solver.stop("");
    this.expected.textContent = "";
    this.button.disabled = false;
    one("#solved").replaceChildren();
    one("#solved-chart").hidden = true;
    this.view.show(undefined);
    clearTimeout(this.timer);
    this.timer = window.setTimeout(() => this.estimate(), REST_MS);
  }

  private async estimate(): Promise<void> {
    const { design } = this;
    if (!design || !this.isInSight) return;
    const outcome = await this.pageEngine.run("fullWaveTime", {}, design.state, design.files);
    if (design !== this.design) return;
    this.expected.textContent = "result" in outcome ? outcome.result : outcome.fault.message;
    this.button.disabled = "fault" in outcome && outcome.fault.message !== "";
  }

  private showRunning(isRunning: boolean): void {
    const hadFocus = this.card.contains(document.activeElement);
    this.button.hidden = isRunning;
    one("#solving").hidden = !isRunning;
    this.bar.removeAttribute("value");
    if (hadFocus) (isRunning ? one("#cancel-solve") : this.button).focus({ preventScroll: true });
  }

  private async solve(): Promise<void> {
    const { design } = this;
    if (!design) return;
    const chart = { name: "full-wave", width: this.card.clientWidth } as const;
    const order = { chart, download: downloadOrder("full-wave") };
    one("#solved").replaceChildren();
    this.showRunning(true);
    const outcome = await this.solver.run("fullWave", order, design.state, design.files);
    this.showRunning(false);
    // Its matrix is large, and goes with the worker.
    this.solver.stop("");
    one("#solved-chart").hidden = "fault" in outcome;
    if ("fault" in outcome) {
      one("#solved").textContent = outcome.fault.message;
      return;
    }
    one("#solved").innerHTML = outcome.result.text;
    this.view.show(outcome.result.picture);
    this.saved = outcome.result.download;
  }
}
