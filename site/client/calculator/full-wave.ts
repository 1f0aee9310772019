// The full-wave check. Only its button starts it. It has a worker of its own, so that the page
// keeps answering meanwhile, and so that its Cancel button stops nothing else.
import { ChartView } from "../chart-view.ts";
import { all, one } from "../dom.ts";
import { Engine } from "../engine.ts";
import { type CalculatorStore, estimateInputs } from "../state/calculator.ts";
import { designOf, usedFiles } from "../state/editor.ts";
import { follow, freshValue, isPending } from "../state/results.ts";
import { watch } from "../state/store.ts";
import { download, downloadOrder } from "./share.ts";

/** The estimate of the check's duration waits for a pause in the typing. */
const ESTIMATE_DELAY_MS = 250;

/** Says how long the check would take, or why it is not possible for this design. */
function connectEstimate(store: CalculatorStore, engine: Engine): void {
  new IntersectionObserver((entries) => {
    const isInSight = entries[entries.length - 1].isIntersecting;
    store.dispatch({ type: "check in sight", isInSight });
  }).observe(one("#full-wave"));
  follow(store, "estimate", {
    inputs: estimateInputs,
    delayMs: ESTIMATE_DELAY_MS,
    work: ({ state }, signal) =>
      engine.run("fullWaveTime", {}, { state, files: usedFiles(store.get().editor), signal }),
  });
  watch(
    store,
    ({ results, editor }) => freshValue(results.estimate, designOf(editor)),
    (outcome = { result: "" }) => {
      one("#expected").textContent = "result" in outcome ? outcome.result : outcome.fault.message;
      one<HTMLButtonElement>("#solve").disabled = "fault" in outcome;
    },
  );
}

/** While the check runs, a progress bar and Cancel take the place of its button. */
function showRunning(isRunning: boolean): void {
  const hadFocus = one("#full-wave").contains(document.activeElement);
  one("#solve").hidden = isRunning;
  one("#solving").hidden = !isRunning;
  one("#solving progress").removeAttribute("value");
  if (hadFocus) one(isRunning ? "#cancel-solve" : "#solve").focus({ preventScroll: true });
}

function connectSolver(store: CalculatorStore): void {
  const solver = new Engine();
  solver.onProgress = (share) => one("#solving progress").setAttribute("value", String(share));
  one("#solve").addEventListener("click", () => store.dispatch({ type: "check started" }));
  one("#cancel-solve").addEventListener("click", () => solver.stop("Cancelled."));
  follow(store, "fullWave", {
    inputs: ({ check }) => check,
    work({ design: { state } }, signal) {
      const chart = { name: "full-wave", width: one("#full-wave").clientWidth } as const;
      const order = { chart, download: downloadOrder("full-wave") };
      const inputs = { state, files: usedFiles(store.get().editor), signal };
      // Ending the worker frees the memory of the solver's matrix.
      return solver.run("fullWave", order, inputs).finally(() => solver.stop());
    },
  });
  watch(store, ({ results, check }) => isPending(results.fullWave, check), showRunning);
}

function connectSolution(store: CalculatorStore): void {
  const view = new ChartView(one("#solved-chart .chart"));
  watch(
    store,
    ({ results, check }) => freshValue(results.fullWave, check),
    (outcome) => {
      const solution = outcome && "result" in outcome ? outcome.result : undefined;
      if (solution) one("#solved").innerHTML = solution.text;
      else one("#solved").textContent = outcome && "fault" in outcome ? outcome.fault.message : "";
      one("#solved-chart").hidden = !solution;
      view.show(solution?.picture);
      for (const button of all("#solved-chart [data-format]")) {
        const { format = "" } = button.dataset;
        button.onclick = () => solution && download("full-wave", format, solution.download);
      }
    },
  );
}

export function connectFullWave(store: CalculatorStore, engine: Engine): void {
  connectEstimate(store, engine);
  connectSolver(store);
  connectSolution(store);
  // The URL's fragment names the user's files, so a link to this card must not replace it.
  addEventListener("click", (event) => {
    if (!(event.target as Element).closest("a[href='#full-wave']")) return;
    event.preventDefault();
    one("#full-wave").scrollIntoView({ block: "center" });
    one("#solve").focus({ preventScroll: true });
  });
}
