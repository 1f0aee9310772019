// The tables and notices of a calculator, as HTML. `html` escapes whatever came from the user.

import { html } from "hono/html";
import {
  BEST_FOCUS,
  type Column,
  DIRECTIVITY,
  EFFICIENCY,
  FEED_COLUMNS,
  ledgerColumns,
  NOISE_COLUMNS,
  PEAK_COLUMNS,
  planeColumns,
  RULE_CAPTION,
  RULE_COLUMNS,
} from "../../shared/answers/columns.ts";
import { fixed } from "../../shared/answers/format.ts";
import { losses } from "../../shared/answers/losses.ts";
import { optimum } from "../../shared/answers/optimum.ts";
import { patternOutline } from "../../shared/answers/pattern.ts";
import { type Request, shownIndex } from "../../shared/answers/request.ts";
import type { LossesRow } from "../../shared/answers/schema.ts";
import { tradeoff } from "../../shared/answers/tradeoff.ts";
import { gridText } from "../../shared/answers/words.ts";
import { brief } from "../../shared/units.ts";
import type { CalculatorName } from "../lib/calculators.ts";
import { withLabels } from "../lib/words.ts";

function table<Row extends { frequencyGHz: number }>(
  caption: string,
  rows: readonly Row[],
  columns: Column<Row>[],
  shown = -1,
): string {
  const cells = (row: Row): unknown[] =>
    columns.map(
      ([, , decimals, value]) =>
        html`<td>${(value(row) ?? null) === null ? "–" : fixed(value(row) ?? 0, decimals)}</td>`,
    );
  const titles = columns.map(
    ([title, unit]) => html`<th scope="col">${title} <small>${unit}</small></th>`,
  );
  const body = rows.map(
    (row, n) =>
      html`<tr class="${n === shown && rows.length > 1 ? "shown" : ""}"><th scope="row">${brief(row.frequencyGHz, 6)}</th>${cells(row)}</tr>`,
  );
  return String(html`<div class="scroll" tabindex="0" role="region" aria-label="${caption}"><table class="numbers"><caption>${caption}</caption>
<thead><tr><th scope="col">Frequency <small>GHz</small></th>${titles}</tr></thead><tbody>${body}</tbody></table></div>`);
}

function lossesTable(request: Request, columns?: Column<LossesRow>[]): string {
  const { results } = losses(request);
  return table(
    "At each frequency",
    results,
    columns ? [...columns, DIRECTIVITY] : ledgerColumns(results),
    shownIndex(request),
  );
}

export const TABLES: Record<CalculatorName, (request: Request) => string> = {
  losses: lossesTable,
  paper: lossesTable,
  tradeoff: (request) =>
    table(
      "The peak at each frequency",
      tradeoff(request).results,
      PEAK_COLUMNS,
      shownIndex(request),
    ),
  optimum: (request) => table(RULE_CAPTION, optimum(request).optimum.rule, RULE_COLUMNS),
  defocus: (request) => {
    const fitted = planeColumns<LossesRow>(
      "Main beam's centre",
      "mm",
      1,
      (row) => row.phaseCenterMm,
    );
    return lossesTable(request, [
      ...fitted,
      BEST_FOCUS,
      ["Phase loss", "dB", 2, (row) => row.lossDb.phase],
    ]);
  },
  blockage: (request) =>
    lossesTable(request, [["Shadows cost", "dB", 3, (row) => row.blockageLossDb], EFFICIENCY]),
  noise: (request) => lossesTable(request, NOISE_COLUMNS),
};

export function warningsHtml(page: CalculatorName, request: Request): string {
  const answers =
    page === "optimum"
      ? [optimum(request)]
      : [losses(request), ...(page === "tradeoff" ? [tradeoff(request)] : [])];
  const warnings = new Map(
    answers.flatMap((answer) => answer.warnings.map((warning) => [warning.message, warning])),
  );
  return [...warnings.values()]
    .map(
      ({ code, message }) =>
        html`<p class="warning"><strong>${code}</strong> ${withLabels(message)}</p>`,
    )
    .join("");
}

const MOST_FILES_LISTED = 4;

/** How a sampled pattern was read. */
export function readingHtml(request: Request): string {
  const outline = patternOutline(request);
  const { files, results } = outline;
  const listed = files
    .slice(0, MOST_FILES_LISTED)
    .map(
      ({ name, format, readAs }) => html`<p><strong>${name}</strong> (${format}). ${readAs}</p>`,
    );
  const more =
    files.length > MOST_FILES_LISTED ? `And ${files.length - MOST_FILES_LISTED} more files. ` : "";
  const figures = table("The feed's own figures", results, FEED_COLUMNS);
  return `${html`${listed}<p>${more}${gridText(outline)}</p>`}<details><summary>Its figures at each frequency</summary>${figures}</details>`;
}
