// The part of /compare that shows a comparison, or why there is none.
import type { Compared, ComparisonOrder } from "../../engine/designs/orders.ts";
import { ChartView } from "../chart-view.ts";
import { all, one } from "../dom.ts";
import { chartWidths } from "../results.ts";

export class ShownComparison {
  private readonly column = one(".results");
  private readonly charts = all("figure", this.column).map((card) => ({
    card,
    view: new ChartView(one(".chart", card)),
  }));

  frames(): ComparisonOrder["frames"] {
    const { whole, half = whole } = chartWidths(this.column);
    const frame = { height: 320, theme: "auto" } as const;
    return { whole: { ...frame, width: whole }, half: { ...frame, width: half } };
  }

  /** Nothing of an earlier answer stays. */
  show({ regions = {}, pictures = [] }: Partial<Compared>, isFaulty: boolean): void {
    // A field is empty for a moment as it is typed over, which must not lose the reader's place.
    this.column.style.minHeight = isFaulty && scrollY > 0 ? `${this.column.offsetHeight}px` : "";
    for (const region of all("[data-region]"))
      region.innerHTML = regions[region.dataset.region as keyof typeof regions] ?? "";
    for (const [n, { card, view }] of this.charts.entries()) {
      card.hidden = !pictures[n];
      card.classList.toggle("half", pictures[n]?.width < 0.6 * this.column.clientWidth);
      view.show(pictures[n]);
    }
    one("#calculator").toggleAttribute("data-faulty", isFaulty);
    one("#calculator").removeAttribute("data-waiting");
  }
}
