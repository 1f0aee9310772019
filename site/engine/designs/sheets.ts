// The report: one design, or a comparison, on one sheet.
import { range } from "d3-array";
import { html, raw } from "hono/html";
import { type Column, EFFICIENCY } from "../../../shared/answers/columns.ts";
import { losses } from "../../../shared/answers/losses.ts";
import type { Request } from "../../../shared/answers/request.ts";
import type { LossesAnswer, LossesRow } from "../../../shared/answers/schema.ts";
import type { ChartName } from "../../../shared/charts/names.ts";
import { isModel } from "../../../shared/parameters/feed.ts";
import { brief } from "../../../shared/units.ts";
import type { Design } from "../../lib/designs.ts";
import { type Inputs, requestFor } from "../inputs.ts";
import type { Markup } from "../markup.ts";
import { warningsHtml } from "../notices.ts";
import { pictureOf } from "../pictures.ts";
import { summaryRegions } from "../summaries/index.ts";
import { tableHtml } from "../tables.ts";
import { badge, compared } from "./comparison.ts";
import { feedText, type InputLine, inputLines } from "./inputs.ts";
import { SHEET_CHART, type Sheet, type Studied } from "./orders.ts";
import { readingText } from "./study.ts";

const MOST_ROWS = 11;

const GAIN: Column<LossesRow> = ["Gain", "dBi", 2, (row) => row.gainDbi];
const NOISE: Column<LossesRow>[] = [
  ["System", "K", 1, (row) => row.noise?.systemK],
  ["G/T", "dB/K", 2, (row) => row.noise?.gOverTDbK],
];

function inputsHtml(title: string, lines: readonly InputLine[], note = ""): Markup {
  const terms = lines.map(
    ({ label, texts }) => html`<div><dt>${label}</dt><dd>${texts[0]}</dd></div>`,
  );
  const under = note && html`<p class="note">${note}</p>`;
  return html`<section><h3>${title}</h3><dl class="given">${terms}</dl>${under}</section>`;
}

/** A long band is thinned evenly, and keeps its ends. */
function bandTable({ results }: LossesAnswer): Markup {
  const count = Math.min(MOST_ROWS, results.length);
  const rows = range(count).map(
    (n) => results[Math.round((n * (results.length - 1)) / (count - 1))],
  );
  const caption =
    count < results.length ? `At ${count} of ${results.length} frequencies` : "At each frequency";
  return tableHtml(caption, rows, [GAIN, EFFICIENCY, ...(results[0].noise ? NOISE : [])]);
}

function chartsFor(request: Request): ChartName[] {
  const { results } = losses(request);
  if (results.length > 1) return ["geometry", "budget", "losses"];
  return ["geometry", "budget", "pattern", results[0].noise ? "temperature" : "beam"];
}

const panel = (svg: string): Markup => html`<div>${raw(svg)}</div>`;

export async function designSheet(inputs: Inputs, design: Design): Promise<Sheet> {
  const request = requestFor(inputs);
  const answer = losses(request);
  const pictures = await Promise.all(
    chartsFor(request).map((name) => pictureOf(inputs, request, { name, ...SHEET_CHART })),
  );
  const warnings = warningsHtml(answer.warnings.map(({ code, message }) => ({ code, message })));
  const band = answer.results.length > 1 && bandTable(answer);
  const { diameterM, fOverD, offsetM } = answer.dish;
  const kind = offsetM > 0 ? "offset dish" : `dish of f/D ${brief(fOverD, 3)}`;
  const feed = isModel(design.state.feed) ? "A modelled feed" : feedText(design);
  const body = html`<section class="answer">
<div data-region="answer">${raw(summaryRegions("losses", request).answer)}</div>
<div data-region="warnings">${raw(warnings)}</div></section>
${inputsHtml("Inputs", inputLines([design]), readingText(request))}
<section class="panels">${pictures.map(({ svg }) => panel(svg))}${band}</section>`;
  return { title: `${feed} on a ${brief(diameterM)} m ${kind}`, html: String(body) };
}

export function comparisonSheet(designs: Design[], studied: Studied[], atGHz?: number): Sheet {
  const frame = { ...SHEET_CHART, height: 250 };
  const frames = { whole: frame, half: frame };
  const { titles, regions, pictures } = compared({ designs, studied, frames }, atGHz);
  const key = titles.map((title, n) => html`<li>${badge(n)} <span>${title}</span></li>`);
  const alike = inputLines(designs).filter(({ differs }) => !differs);
  const drawings = studied.map(
    ({ drawing }, n) => drawing && html`<div>${badge(n)}${raw(drawing)}</div>`,
  );
  const body = html`<ul class="key">${key}</ul>
<section class="answer"><div data-region="answer">${raw(regions.answer)}</div>
<div data-region="warnings">${raw(regions.warnings)}</div></section>
<section class="panels">${pictures.slice(0, 2).map(({ svg }) => panel(svg))}
<div class="stack">${raw(regions.differences)}${inputsHtml("The same for all", alike)}
<section><h3>Where each feed goes</h3>${raw(regions.mounting)}</section></div>
<div class="stack">${raw(regions.figures)}</div></section>
<div class="panels drawings">${drawings}</div>`;
  const title = `${["Two", "Three", "Four"][designs.length - 2]} designs compared`;
  return { title, html: String(body) };
}
