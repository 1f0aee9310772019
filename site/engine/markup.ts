// Pieces of HTML that several regions share. `html` escapes whatever came from the user.
import { html } from "hono/html";
import type { Change } from "../../shared/answers/request/change.ts";
import type { State } from "../lib/calculators.ts";
import { glossaryUrl, termOf } from "../lib/terms.ts";

export type Markup = ReturnType<typeof html> | string;

/** A title. If the glossary explains it, the title is a link to that entry. */
export function explained(title: string, term = termOf(title)): Markup {
  return term ? html`<a class="explained" href="${glossaryUrl(term)}">${title}</a>` : title;
}

/** Keeps each number on one line with its unit. */
export const unbroken = (markup: Markup): string =>
  String(markup).replace(
    /[\d.]+ ((GHz|dB|K|mm|sfu)\b|([−+] j\d+ )?Ω)/g,
    '<span class="unbroken">$&</span>',
  );

/** Converts the core's change of parameters to text. Null becomes the empty value. */
export function stateOf(change: Change): State {
  const entries = Object.entries(change).map(([name, value]) => [name, String(value ?? "")]);
  return Object.fromEntries(entries);
}

/** A button that makes this change, which the page then offers to undo. */
export function changeButton(change: Change, content: Markup, describedBy = ""): Markup {
  const changes = JSON.stringify(stateOf(change));
  const described = describedBy && html` aria-describedby="${describedBy}"`;
  return html`<button type="button" data-change="${changes}"${described}>${content}</button>`;
}
