/** In px, what both A4 and Letter leave inside the margins that report.css sets, less a little. */
const PAPER = { width: 700, height: 950 };
/** The sheet is laid out at least this wide, and printed smaller. */
const LEAST_WIDTH = 840;
const STEP = 20;
/** Wider than this its print would be too small to read, and it runs on to a second page. */
const MOST_WIDTH = 1400;

/** Widens the sheet's printed layout, and so shrinks its print, until it fits on one page. */
export function fitToPaper(sheet: HTMLElement): void {
  let width = LEAST_WIDTH;
  for (; width < MOST_WIDTH; width += STEP) {
    sheet.style.width = `${width}px`;
    if (sheet.offsetHeight / width <= PAPER.height / PAPER.width) break;
  }
  sheet.style.width = "";
  sheet.style.setProperty("--width", `${width}px`);
  sheet.style.setProperty("--zoom", String(PAPER.width / width));
}
