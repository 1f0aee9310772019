// The report of a comparison.
import { html, raw } from "hono/html";
import type { Design } from "../../lib/designs.ts";
import { badge, compared } from "./comparison.ts";
import { inputLines, inputsHtml } from "./inputs.ts";
import type { Sheet, Studied } from "./orders.ts";
import { SHEET_FRAME } from "./sheet-chart.ts";

const FRAME = { ...SHEET_FRAME, height: 240 };
const COUNTS = ["Two", "Three", "Four"];

export function comparisonSheet(designs: Design[], studied: Studied[], atGHz?: number): Sheet {
  const frames = { whole: FRAME, half: FRAME };
  const { titles, regions, pictures } = compared({ designs, studied, frames }, atGHz);
  const key = titles.map((title, n) => html`<li>${badge(n)} <span>${title}</span></li>`);
  const charts = pictures.slice(0, 2).map(({ svg }) => html`<div>${raw(svg)}</div>`);
  const alike = inputLines(designs).filter(({ differs }) => !differs);
  const drawings = studied.map(
    ({ drawing }, n) => drawing && html`<div class="lettered">${badge(n)}${raw(drawing)}</div>`,
  );
  // With more than two designs, the table of differences needs the sheet's whole width.
  const differences = raw(regions.differences);
  const isWide = designs.length > 2;
  const body = html`<ul class="key">${key}</ul>
<section class="answer"><div data-region="answer">${raw(regions.answer)}</div>
<div data-region="warnings">${raw(regions.warnings)}</div></section>
${isWide && differences}<div class="panels">${charts}
<div class="stack">${!isWide && differences}${inputsHtml("The same for all", alike)}
<section><h3>Where each feed goes</h3>${raw(regions.mounting)}</section></div>
<div class="stack">${raw(regions.figures)}</div>${drawings}</div>`;
  return { title: `${COUNTS[designs.length - 2]} designs compared`, html: String(body) };
}
