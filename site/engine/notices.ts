// The warnings, and how a pattern was read.
import { html } from "hono/html";
import { patternOutline } from "../../shared/answers/pattern/calculate.ts";
import { notesOf } from "../../shared/answers/pattern/reading-notes.ts";
import { FEED_COLUMNS, gridText } from "../../shared/answers/pattern/words.ts";
import type { Change } from "../../shared/answers/request/change.ts";
import type { Request } from "../../shared/answers/request/request.ts";
import { changeText, withLabels } from "../lib/words.ts";
import { changeButton } from "./markup.ts";
import { tableHtml } from "./tables.ts";

export interface Notice {
  code: string;
  message: string;
  change?: Change | undefined;
}

const FULL_WAVE = "a full-wave solution";

/**
 * Each once, with a button where one setting would answer it. `hasCheck`: the page has that card.
 */
export function warningsHtml(warnings: readonly Notice[], hasCheck = false): string {
  const distinct = new Map(warnings.map((warning) => [warning.message, warning]));
  const check = hasCheck ? html`<a href="#full-wave">${FULL_WAVE}</a>` : `${FULL_WAVE} (on Losses)`;
  const notices = [...distinct.values()].map(({ code, message, change }) => {
    const button = change && changeButton(change, changeText(change));
    const [text, after] = withLabels(message).split(FULL_WAVE);
    const rest = after !== undefined && html`${check}${after}`;
    return html`<p class="warning" data-code="${code}">${text}${rest} ${button}</p>`;
  });
  return notices.join("");
}

const MOST_NOTES = 4;

export function readingHtml(request: Request): string {
  const outline = patternOutline(request);
  const notes = notesOf(outline.files).map(
    ({ names, format, readAs }) => html`<p><strong>${names}</strong> (${format}). ${readAs}</p>`,
  );
  const rest = notes.slice(MOST_NOTES);
  const figures = tableHtml("The feed's own figures", outline.results, FEED_COLUMNS);
  const subject = rest.length > 0 ? "The other files, and its figures" : "Its figures";
  return String(html`${notes.slice(0, MOST_NOTES)}<p>${gridText(outline)}</p>
<details><summary>${subject} at each frequency</summary>${rest}${figures}</details>`);
}
