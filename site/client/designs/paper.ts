/** The area in px that fits within the margins of report.css on both A4 and Letter paper. */
const PAPER = { width: 700, height: 950 };
/** The sheet is laid out at least this wide, and is scaled down to the paper's width. */
const LEAST_WIDTH = 840;
const STEP = 20;
/** A wider sheet would print too small to read, so it continues on a second page instead. */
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
