// The tables and notices of a calculator, as HTML. `html` escapes whatever came from the user.
import { html } from "hono/html";
import { fixed, gridText, LOSS_NAMES, shownLosses } from "../../shared/answers/advice.ts";
import { patternOutline } from "../../shared/answers/pattern.ts";
import type { LossesRow, RuleRow, TradeoffAnswer } from "../../shared/answers/schema.ts";
import type { Study } from "../../shared/answers/study.ts";
import type { Warning } from "../../shared/errors.ts";
import { brief } from "../../shared/units.ts";
import { CALCULATORS, type CalculatorName } from "../lib/calculators.ts";
import { withLabels } from "../lib/words.ts";

type Column<Row> = [title: string, unit: string, decimals: number, value: (row: Row) => number | null | undefined];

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
  const titles = columns.map(([title, unit]) => html`<th scope="col">${title} <small>${unit}</small></th>`);
  const body = rows.map(
    (row, n) =>
      html`<tr class="${n === shown && rows.length > 1 ? "shown" : ""}"><th scope="row">${brief(row.frequencyGHz, 6)}</th>${cells(row)}</tr>`,
  );
  return String(html`<div class="scroll" tabindex="0" role="region" aria-label="${caption}"><table class="numbers"><caption>${caption}</caption>
<thead><tr><th scope="col">Frequency <small>GHz</small></th>${titles}</tr></thead><tbody>${body}</tbody></table></div>`);
}

const DIRECTIVITY: Column<LossesRow> = ["Directivity", "dBi", 2, (row) => row.directivityDbi];

function lossesTable(study: Study, columns?: Column<LossesRow>[]): string {
  const { results } = study.losses();
  const ledger: Column<LossesRow>[] = [
    ...shownLosses(results).map((key): Column<LossesRow> => [LOSS_NAMES[key], "dB", 2, (row) => row.lossDb[key]]),
    ["Total", "dB", 2, (row) => row.lossDb.aperture],
    ["Efficiency", "", 3, (row) => row.efficiency.aperture],
  ];
  return table("At each frequency", results, [...(columns ?? ledger), DIRECTIVITY], study.shown());
}

const PEAK: Column<TradeoffAnswer["results"][number]>[] = [
  ["f/D", "", 3, ({ peak }) => peak.fOverD],
  ["Rim angle", "°", 1, ({ peak }) => peak.halfAngleDeg],
  ["Edge taper", "dB", 1, ({ peak }) => peak.edgeTaperDb],
  ["Spillover", "", 3, ({ peak }) => peak.spillover],
  ["Taper", "", 3, ({ peak }) => peak.taper],
  ["Product", "", 3, ({ peak }) => peak.product],
  ["Your dish", "", 3, ({ dish }) => dish?.product],
];

const RULE: Column<RuleRow>[] = [
  ["f/D", "", 3, (row) => row.fOverD],
  ["Point at the focus", "mm", 1, (row) => row.focusAtMm],
  ["Mean efficiency", "", 3, (row) => row.meanEfficiency],
  ["Worst efficiency", "", 3, (row) => row.worstEfficiency],
];

export const TABLES: Record<CalculatorName, (study: Study) => string> = {
  losses: lossesTable,
  paper: lossesTable,
  tradeoff: (study) => table("The peak at each frequency", study.tradeoff().results, PEAK, study.shown()),
  optimum: (study) =>
    table("The paper's rule at each frequency, scored over the band", study.optimum().optimum.rule, RULE),
  defocus: (study) =>
    lossesTable(study, [
      ["E-plane, main beam", "mm", 1, (row) => row.phaseCenterMm.e],
      ["H-plane, main beam", "mm", 1, (row) => row.phaseCenterMm.h],
      ["Best on this dish", "mm", 1, (row) => row.phaseCenterMm.best],
      ["Phase loss", "dB", 2, (row) => row.lossDb.phase],
    ]),
  blockage: (study) =>
    lossesTable(study, [
      ["Shadows cost", "dB", 3, (row) => row.blockageLossDb],
      ["Efficiency", "", 3, (row) => row.efficiency.aperture],
    ]),
  noise: (study) =>
    lossesTable(study, [
      ["Spillover", "K", 1, (row) => row.noise?.spilloverK],
      ["Antenna", "K", 1, (row) => row.noise?.antennaK],
      ["System", "K", 1, (row) => row.noise?.systemK],
      ["G/T", "dB/K", 2, (row) => row.noise?.gOverTDbK],
    ]),
};

export function warningsHtml(page: CalculatorName, study: Study): string {
  const { route } = CALCULATORS[page];
  const lists =
    route === "optimum"
      ? [study.optimum()]
      : route === "tradeoff"
        ? [study.tradeoff(), study.losses()]
        : [study.losses()];
  const warnings = new Map<string, Warning>(
    lists.flatMap((answer) => answer.warnings.map((warning) => [warning.message, warning])),
  );
  return [...warnings.values()]
    .map(({ code, message }) => html`<p class="warning"><strong>${code}</strong> ${withLabels(message)}</p>`)
    .join("");
}

const MOST_FILES_LISTED = 4;

/** How a sampled pattern was read. */
export function readingHtml({ request }: Study): string {
  const outline = patternOutline(request);
  const { files, results } = outline;
  const listed = files
    .slice(0, MOST_FILES_LISTED)
    .map(({ name, format, readAs }) => html`<p><strong>${name}</strong> (${format}). ${readAs}</p>`);
  const more = files.length > MOST_FILES_LISTED ? `And ${files.length - MOST_FILES_LISTED} more files. ` : "";
  const figures = table("The feed's own figures", results, [
    ["Directivity", "dBi", 2, (row) => row.directivityDbi],
    ["E-plane 10 dB width", "°", 1, (row) => row.beamwidthDeg.e],
    ["H-plane 10 dB width", "°", 1, (row) => row.beamwidthDeg.h],
    ["E-plane centre", "mm", 1, (row) => row.phaseCenterMm.e],
    ["H-plane centre", "mm", 1, (row) => row.phaseCenterMm.h],
  ]);
  return `${html`${listed}<p>${more}${gridText(outline)}</p>`}<details><summary>Its figures at each frequency</summary>${figures}</details>`;
}
