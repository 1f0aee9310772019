// Each calculator's table of numbers.
import { html } from "hono/html";
import { losses } from "../../shared/answers/losses/calculate.ts";
import type { LossesRow } from "../../shared/answers/losses/schema.ts";
import { BEST_FOCUS, EFFICIENCY, ledgerColumns } from "../../shared/answers/losses/words.ts";
import { optimum } from "../../shared/answers/optimum/calculate.ts";
import { RULE_CAPTION, RULE_COLUMNS } from "../../shared/answers/optimum/words.ts";
import {
  type Column,
  DIRECTIVITY,
  fineEnough,
  planeColumns,
} from "../../shared/answers/output/columns.ts";
import { fixed } from "../../shared/answers/output/format.ts";
import { type Request, shownIndex } from "../../shared/answers/request/request.ts";
import {
  gainColumns,
  measuredColumns,
  partColumns,
  SOURCE_COLUMNS,
} from "../../shared/answers/station/words.ts";
import { tradeoff } from "../../shared/answers/tradeoff/calculate.ts";
import { PEAK_COLUMNS } from "../../shared/answers/tradeoff/words.ts";
import { brief } from "../../shared/units.ts";
import type { OneFeedPage } from "../lib/calculators.ts";
import { explained, type Markup } from "./markup.ts";

/** `shown` is the row to mark. */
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

function lossesTable(request: Request, columns: Column<LossesRow>[], caption?: string): Markup {
  const { results } = losses(request);
  return tableHtml(caption ?? "At each frequency", results, columns, shownIndex(request));
}

const KILDAL_COLUMNS: Column<LossesRow>[] = [
  ["BOR1", "", 3, ({ kildal }) => kildal?.bor1],
  ["Spillover", "", 3, ({ kildal }) => kildal?.spillover],
  ["Polarisation", "", 3, ({ kildal }) => kildal?.polarization],
  ["Illumination", "", 3, ({ kildal }) => kildal?.illumination],
  ["Phase", "", 3, ({ kildal }) => kildal?.phase],
];

const G_OVER_T: Column<LossesRow> = ["G/T", "dB/K", 2, ({ noise }) => noise?.gOverTDbK];

function noiseTables(request: Request): Markup {
  const { results } = losses(request);
  const parts = lossesTable(request, partColumns(results), "The system's temperature");
  const sources = lossesTable(
    request,
    [G_OVER_T, ...[...SOURCE_COLUMNS, ...measuredColumns(results)]],
    "What one measures",
  );
  return html`${parts}${sources}`;
}

function ledgerTables(request: Request): Markup {
  const { results } = losses(request);
  const [{ noise, kildal }] = results;
  const ledger = lossesTable(request, [...ledgerColumns(results), ...gainColumns(results)]);
  const noises = noise && noiseTables(request);
  const factors = kildal && lossesTable(request, KILDAL_COLUMNS, "Of the dish with no shadow");
  const fold = factors && html`<details><summary>Kildal's factors</summary>${factors}</details>`;
  return html`${ledger}${noises}${fold}`;
}

const DEFOCUS_COLUMNS: Column<LossesRow>[] = [
  ...planeColumns<LossesRow>("Main beam's centre", "mm", 1, (row) => row.phaseCenterMm),
  BEST_FOCUS,
  ["Phase loss", "dB", 2, (row) => row.lossDb.phase],
  DIRECTIVITY,
];

const BLOCKAGE_COLUMNS: Column<LossesRow>[] = [
  ["Shadows cost", "dB", 3, (row) => row.blockageLossDb],
  EFFICIENCY,
  DIRECTIVITY,
];

export const TABLES: Record<OneFeedPage, (request: Request) => Markup> = {
  losses: ledgerTables,
  paper: ledgerTables,
  tradeoff(request) {
    const { results } = tradeoff(request);
    return tableHtml("The peak at each frequency", results, PEAK_COLUMNS, shownIndex(request));
  },
  optimum: (request) => tableHtml(RULE_CAPTION, optimum(request).optimum.rule, RULE_COLUMNS),
  defocus: (request) => lossesTable(request, DEFOCUS_COLUMNS),
  blockage: (request) => lossesTable(request, BLOCKAGE_COLUMNS),
  noise: noiseTables,
};
