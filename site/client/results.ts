// The part of a calculator that shows what its worker found, or why it found nothing.
import type { ChartOrder, View } from "../engine/protocol.ts";
import type { Slot } from "../lib/calculators.ts";
import { ChartView } from "./chart-view.ts";
import { all, one } from "./dom.ts";

const LEAST_CHART_WIDTH = 260;
/** Two charts share a row from this width of the column on. */
const PAIRED_FROM = 740;
const BORDERS = 2;
const REST_MS = 150;

/**
 * What is being typed in stays where it is on the screen, while `change` moves what is above it.
 */
export function steadily(change: () => void): void {
  const focused = document.activeElement?.closest(".inputs") ? document.activeElement : null;
  const before = focused?.getBoundingClientRect().top ?? 0;
  change();
  const moved = (focused?.getBoundingClientRect().top ?? 0) - before;
  if (Math.abs(moved) >= 1 && focused?.checkVisibility?.()) scrollBy(0, moved);
}

/** The charts shrink with the window as it is dragged, and are drawn anew once it rests. */
export function onResize(root: HTMLElement, redraw: () => void): void {
  let width = root.clientWidth;
  let resting = 0;
  const rested = (): void => {
    if (root.clientWidth !== width) redraw();
    width = root.clientWidth;
  };
  new ResizeObserver(() => {
    clearTimeout(resting);
    resting = window.setTimeout(rested, REST_MS);
  }).observe(root);
}

/** Of a chart alone in its row, and of one beside another if there is room for that. */
export function chartWidths(column: HTMLElement): { whole: number; half: number | undefined } {
  const room = column.clientWidth;
  const gap = Number.parseFloat(getComputedStyle(column).columnGap);
  return {
    whole: Math.max(LEAST_CHART_WIDTH, room - BORDERS),
    half: room >= PAIRED_FROM ? Math.floor((room - gap) / 2) - BORDERS : undefined,
  };
}

export class Results {
  private readonly root = one("#calculator");
  private readonly column = one(".results");
  private readonly cuts = new ChartView(one("#cuts"));
  private readonly slots: Slot[];
  private readonly charts = all("[data-slot]").map((card) => ({
    card,
    view: new ChartView(one(".chart", card)),
  }));

  constructor(slots: Slot[]) {
    this.slots = slots;
    new IntersectionObserver(
      ([{ intersectionRatio }]) =>
        this.root.toggleAttribute("data-scrolled", intersectionRatio < 0.6),
      { threshold: 0.6 },
    ).observe(one("[data-region=answer]"));
  }

  orders(): ChartOrder[] {
    const widths = chartWidths(this.column);
    return this.slots.map(({ name, view, half }) => ({
      name,
      view,
      width: widths.whole,
      paired: half && widths.half ? { width: widths.half, height: half } : undefined,
    }));
  }

  /** `onDrag` is given where the f/D may be dragged. Nothing of an earlier answer stays. */
  show({ regions, pictures, cuts, fault }: View, onDrag?: (fOverD: number) => void): void {
    // A field is empty for a moment as it is typed over, which must not lose the reader's place.
    const held = fault && scrollY > 0 ? `${this.column.offsetHeight}px` : "";
    this.column.style.minHeight = held;
    for (const region of all("[data-region]")) {
      const open = region.querySelector("details")?.open;
      region.innerHTML = regions[region.dataset.region as keyof View["regions"]] ?? "";
      if (open) region.querySelector("details")?.setAttribute("open", "");
    }
    one("#reading").hidden = !cuts;
    this.cuts.show(cuts);
    for (const [n, { card, view }] of this.charts.entries()) {
      const picture = pictures[n] ?? undefined;
      card.hidden = !picture;
      card.classList.toggle("half", (picture?.width ?? 0) < 0.6 * this.column.clientWidth);
      view.onDrag = onDrag;
      view.show(picture);
    }
    if (fault) one("#curl").textContent = "";
    this.root.toggleAttribute("data-faulty", Boolean(fault));
    delete document.documentElement.dataset.linked;
  }
}
