// Shows the comparison on /compare, or the reason why there is none.
import { LETTERS } from "../../../shared/answers/compare/letters.ts";
import type { ComparisonOrder } from "../../engine/designs/orders.ts";
import { ChartView } from "../chart-view.ts";
import { all, create, one } from "../dom.ts";
import { chartWidths, isPaired, keepHeight, keepingFocusStill } from "../layout.ts";
import type { ComparisonStore, ComparisonView } from "../state/comparison.ts";
import { watch } from "../state/store.ts";

export function chartFrames(): ComparisonOrder["frames"] {
  const { whole, half = whole } = chartWidths(one(".results"));
  const frame = { height: 320, theme: "auto" } as const;
  return { whole: { ...frame, width: whole }, half: { ...frame, width: half } };
}

/** Shows the error of a design that is not in the form, with a button that goes to that design. */
function showOthersFault({ faults }: ComparisonView, chosen: number, store: ComparisonStore): void {
  const index = faults.findIndex((fault) => fault && fault.message !== faults[chosen]?.message);
  const banner = one("#others-fault");
  banner.hidden = index < 0;
  if (index < 0) return;
  const name = `design ${LETTERS[index]}`;
  // The design may have been removed since this result was calculated.
  const onclick = (): unknown =>
    index < store.get().designs.length && store.dispatch({ type: "design chosen", index });
  const button = create("button", { type: "button", onclick }, `Go to ${name}`);
  banner.replaceChildren(`In ${name}: ${faults[index]?.message} `, button);
}

export function connectResults(root: HTMLElement, store: ComparisonStore): void {
  const column = one(".results");
  const charts = all("figure", column).map((card) => ({
    card,
    view: new ChartView(one(".chart", card)),
  }));

  /** Every region and chart is replaced, so that nothing of the previous answer stays. */
  function show({ compared, faults }: ComparisonView): void {
    const { regions = {}, pictures = [] } = compared ?? {};
    const isFaulty = !compared || faults.some(Boolean);
    keepHeight(column, isFaulty);
    for (const region of all("[data-region]"))
      region.innerHTML = regions[region.dataset.region as keyof typeof regions] ?? "";
    for (const [n, { card, view }] of charts.entries()) {
      card.hidden = !pictures[n];
      card.classList.toggle("half", isPaired(pictures[n]?.width, column));
      view.show(pictures[n]);
    }
    root.toggleAttribute("data-faulty", isFaulty);
    root.removeAttribute("data-waiting");
  }

  watch(
    store,
    ({ results }) => results.view,
    (view) => {
      if (!view) return;
      keepingFocusStill(() => {
        show(view.value);
        showOthersFault(view.value, view.inputs.chosen, store);
      });
    },
  );
}
