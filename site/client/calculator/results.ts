// Shows a calculator's answer, charts and tables.
import type { ChartOrder, View } from "../../engine/protocol.ts";
import { CALCULATORS, type CalculatorName, type State } from "../../lib/calculators.ts";
import { ChartView } from "../chart-view.ts";
import { all, one, replaceHtml } from "../dom.ts";
import { chartWidths, isPaired, keepHeight, keepingFocusStill } from "../layout.ts";
import type { CalculatorStore } from "../state/calculator.ts";
import { settingOnly } from "../state/changes.ts";
import { isOffset } from "../state/shape.ts";
import { watch } from "../state/store.ts";

/** With less than this share of the answer on the screen, a phone shows its main figure on top. */
const VISIBLE_SHARE = 0.6;

/** The page's charts, at the sizes that its column of results has room for. */
export function chartOrders(page: CalculatorName): ChartOrder[] {
  const widths = chartWidths(one(".results"));
  return CALCULATORS[page].slots.map(({ name, view, half }) => ({
    name,
    view,
    width: widths.whole,
    paired: half && widths.half ? { width: widths.half, height: half } : undefined,
  }));
}

export function connectResults(root: HTMLElement, store: CalculatorStore): void {
  const column = one(".results");
  const cutsView = new ChartView(one("#cuts"));
  const charts = all("[data-slot]").map((card) => ({
    card,
    view: new ChartView(one(".chart", card)),
  }));
  const drag = (fOverD: number): void =>
    store.dispatch({ type: "dragged", changes: settingOnly("fOverD", fOverD.toPrecision(3)) });

  /** Every region and chart is replaced, so that nothing of the previous answer stays. */
  function show({ regions, pictures, cuts, fault }: View, state: State): void {
    keepHeight(column, fault !== undefined);
    for (const region of all("[data-region]"))
      replaceHtml(region, regions[region.dataset.region as keyof View["regions"]] ?? "");
    one("#reading").hidden = !cuts;
    cutsView.show(cuts);
    const arePaired = charts.map((_, n) => isPaired(pictures[n]?.width ?? 0, column));
    for (const [n, { card, view }] of charts.entries()) {
      card.hidden = !pictures[n];
      card.classList.toggle("half", arePaired[n]);
      // An offset dish's charts show its equivalent f/D, which is not the f/D in the form.
      view.onDrag = isOffset(state) ? undefined : drag;
      view.show(pictures[n] ?? undefined);
    }
    root.toggleAttribute("data-faulty", fault !== undefined);
    delete document.documentElement.dataset.linked;
  }

  watch(
    store,
    ({ results }) => results.view,
    (view) => view && keepingFocusStill(() => show(view.value, view.inputs.design.state)),
  );
  new IntersectionObserver(
    ([entry]) => root.toggleAttribute("data-scrolled", entry.intersectionRatio < VISIBLE_SHARE),
    { threshold: VISIBLE_SHARE },
  ).observe(one("[data-region=answer]"));
}
