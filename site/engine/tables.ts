// Tables of numbers, with one row for each frequency.
import { html } from "hono/html";
import { losses } from "../../shared/answers/losses/calculate.ts";
import type { LossesRow } from "../../shared/answers/losses/schema.ts";
import { type Column, fineEnough } from "../../shared/answers/output/columns.ts";
import { fixed } from "../../shared/answers/output/format.ts";
import { type Request, shownIndex } from "../../shared/answers/request/request.ts";
import { brief } from "../../shared/units.ts";
import { explained, type Markup } from "./markup.ts";

/** `shown` is the index of the row to highlight. */
export function tableHtml<Row extends { frequencyGHz: number }>(
  caption: string,
  rows: readonly Row[],
  columns: Column<Row>[],
  shown = -1,
): Markup {
  const titles = columns.map(
    ([title, unit]) => html`<th scope="col">${explained(title)} <small>${unit}</small></th>`,
  );
  const body = rows.map((row, n) => {
    const cells = fineEnough(columns, rows).map(([, , decimals, valueIn]) => {
      const value = valueIn(row) ?? null;
      const text = value === null ? "–" : fixed(value, decimals);
      return html`<td>${text}</td>`;
    });
    const kind = n === shown && rows.length > 1 ? "shown" : "";
    const frequency = brief(row.frequencyGHz, 6);
    return html`<tr class="${kind}"><th scope="row">${frequency}</th>${cells}</tr>`;
  });
  return html`<div class="scroll" tabindex="0" role="region" aria-label="${caption}">
<table class="numbers"><caption>${caption}</caption>
<thead><tr><th scope="col">Frequency <small>GHz</small></th>${titles}</tr></thead>
<tbody>${body}</tbody></table></div>`;
}

export function lossesTable(
  request: Request,
  columns: Column<LossesRow>[],
  caption?: string,
): Markup {
  const { results } = losses(request);
  return tableHtml(caption ?? "At each frequency", results, columns, shownIndex(request));
}
