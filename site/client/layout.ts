// Measuring the page, and keeping it still while its results change.

const LEAST_CHART_WIDTH = 260;
/** In a column at least this wide, two charts can share a row. */
const WIDTH_FOR_TWO_CHARTS = 740;
/** The two borders of a chart's card, in pixels. */
const BORDERS = 2;
/** A chart narrower than this share of its column is one of a pair. */
const PAIRED_SHARE = 0.6;
const RESIZE_DELAY_MS = 150;

/** Scrolls so that the focused field stays in place while `change` moves the content above it. */
export function keepingFocusStill(change: () => void): void {
  const focused = document.activeElement?.closest(".inputs") ? document.activeElement : null;
  const before = focused?.getBoundingClientRect().top ?? 0;
  change();
  const moved = (focused?.getBoundingClientRect().top ?? 0) - before;
  if (Math.abs(moved) >= 1 && focused?.checkVisibility?.()) scrollBy(0, moved);
}

/**
 * A field is empty for a moment while it is typed over, and the results then vanish. Their column
 * keeps its height meanwhile, so that the page does not scroll.
 */
export function keepHeight(column: HTMLElement, isEmptying: boolean): void {
  column.style.minHeight = isEmptying && scrollY > 0 ? `${column.offsetHeight}px` : "";
}

/** Reports the element's width once a resize has ended. Until then, CSS scales the charts. */
export function onResize(element: HTMLElement, report: (width: number) => void): void {
  let timer = 0;
  new ResizeObserver(() => {
    clearTimeout(timer);
    timer = window.setTimeout(() => report(element.clientWidth), RESIZE_DELAY_MS);
  }).observe(element);
}

/** The width of a chart that has its own row, and of one of a pair if there is room for a pair. */
export function chartWidths(column: HTMLElement): { whole: number; half: number | undefined } {
  const room = column.clientWidth;
  const gap = Number.parseFloat(getComputedStyle(column).columnGap);
  return {
    whole: Math.max(LEAST_CHART_WIDTH, room - BORDERS),
    half: room >= WIDTH_FOR_TWO_CHARTS ? Math.floor((room - gap) / 2) - BORDERS : undefined,
  };
}

export const isPaired = (chartWidth: number, column: HTMLElement): boolean =>
  chartWidth < PAIRED_SHARE * column.clientWidth;
