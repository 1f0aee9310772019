// The tables and notices of a calculator, as HTML. `html` escapes whatever came from the user.
import { html } from "hono/html";
import { fixed, gridText } from "../../shared/answers/advice.ts";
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
import { patternOutline } from "../../shared/answers/pattern.ts";
import type { LossesRow } from "../../shared/answers/schema.ts";
import type { Study } from "../../shared/answers/study.ts";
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

function lossesTable(study: Study, columns?: Column<LossesRow>[]): string {
  const { results } = study.losses();
  return table(
    "At each frequency",
    results,
    columns ? [...columns, DIRECTIVITY] : ledgerColumns(results),
    study.shown(),
  );
}

export const TABLES: Record<CalculatorName, (study: Study) => string> = {
  losses: lossesTable,
  paper: lossesTable,
  tradeoff: (study) =>
    table("The peak at each frequency", study.tradeoff().results, PEAK_COLUMNS, study.shown()),
  optimum: (study) => table(RULE_CAPTION, study.optimum().optimum.rule, RULE_COLUMNS),
  defocus: (study) => {
    const fitted = planeColumns<LossesRow>(
      "Main beam's centre",
      "mm",
      1,
      (row) => row.phaseCenterMm,
    );
    return lossesTable(study, [
      ...fitted,
      BEST_FOCUS,
      ["Phase loss", "dB", 2, (row) => row.lossDb.phase],
    ]);
  },
  blockage: (study) =>
    lossesTable(study, [["Shadows cost", "dB", 3, (row) => row.blockageLossDb], EFFICIENCY]),
  noise: (study) => lossesTable(study, NOISE_COLUMNS),
};

export function warningsHtml(page: CalculatorName, study: Study): string {
  const answers =
    page === "optimum"
      ? [study.optimum()]
      : [study.losses(), ...(page === "tradeoff" ? [study.tradeoff()] : [])];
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
export function readingHtml({ request }: Study): string {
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
