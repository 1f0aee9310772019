// The card that says how the user's files were read. Its code is loaded with the first file.
import { html } from "hono/html";
import { patternOutline, patternRow } from "../../shared/answers/pattern/calculate.ts";
import { notesOf } from "../../shared/answers/pattern/reading-notes.ts";
import { FEED_COLUMNS, gridText } from "../../shared/answers/pattern/words.ts";
import { type Request, shownIndex } from "../../shared/answers/request/request.ts";
import { patternFigure } from "../../shared/charts/cuts.ts";
import { type Picture, render } from "../../shared/charts/draw/figure.ts";
import { tableHtml } from "./tables.ts";

const CUTS_FRAME = { width: 340, height: 220, theme: "auto" } as const;

export const cutsPicture = (request: Request): Picture =>
  render(patternFigure(patternRow(request, shownIndex(request)), null, []), CUTS_FRAME);

/** The notes on further files are folded away. */
const MOST_NOTES = 4;

export function readingHtml(request: Request): string {
  const outline = patternOutline(request);
  const notes = notesOf(outline.files).map(
    ({ names, format, readAs }) => html`<p><strong>${names}</strong> (${format}). ${readAs}</p>`,
  );
  const rest = notes.slice(MOST_NOTES);
  const figures = tableHtml("The feed's own figures", outline.results, FEED_COLUMNS);
  const subject = rest.length > 0 ? "The other files, and the figures" : "The feed's figures";
  return String(html`${notes.slice(0, MOST_NOTES)}<p>${gridText(outline)}</p>
<details><summary>${subject} at each frequency</summary>${rest}${figures}</details>`);
}
