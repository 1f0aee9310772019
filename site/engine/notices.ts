// The warnings as HTML.
import { html } from "hono/html";
import type { Warning } from "../../shared/answers/warnings/codes.ts";
import { changeText, inFormWords } from "../lib/words.ts";
import { changeButton, type Markup } from "./markup.ts";

/** In a warning, these words become a link to the full-wave check. */
const FULL_WAVE = "a full-wave solution";

function steepRimHtml(message: string): Markup {
  const noticed = message.slice(0, message.indexOf(". ") + 1);
  const check = "Check the dish's shape: the form asks about it under the measurements.";
  return html`<p class="warning" data-code="steep-rim">${noticed} ${check}</p>`;
}

/**
 * Each distinct warning is shown once, with a button if one setting would remove it. `hasCheck`
 * says whether the page itself has the full-wave check.
 */
export function warningsHtml(warnings: readonly Warning[], hasCheck = false): string {
  const distinct = new Map(warnings.map((warning) => [warning.message, warning]));
  const check = hasCheck
    ? html`<a href="#full-wave">${FULL_WAVE}</a>`
    : `${FULL_WAVE} (under “Place a feed”)`;
  const paragraphs = [...distinct.values()].map((warning) => {
    const { code, change } = warning;
    // The form asks this warning's question itself, with a button for each answer.
    if (code === "steep-rim") return steepRimHtml(warning.message);
    const button = change && changeButton(change, changeText(change));
    const [text, ...after] = inFormWords(warning).split(FULL_WAVE);
    const rest = after.map((words) => html`${check}${words}`);
    return html`<p class="warning" data-code="${code}">${text}${rest} ${button}</p>`;
  });
  return paragraphs.join("");
}
