// What a comparison shows, on its page and on its sheet.
import { groups } from "d3-array";
import { html } from "hono/html";
import { caveatsOf } from "../../../shared/answers/compare/caveats.ts";
import { figuresAt, figuresOverBand, type Line } from "../../../shared/answers/compare/figures.ts";
import { type Comparison, compare, shownPoint } from "../../../shared/answers/compare/index.ts";
import { LETTERS } from "../../../shared/answers/compare/letters.ts";
import {
  commonText,
  named,
  standingsOf,
  verdictOf,
} from "../../../shared/answers/compare/words.ts";
import { fixed, inGHz } from "../../../shared/answers/output/format.ts";
import { comparisonFigures } from "../../../shared/charts/compare.ts";
import { overlaidCutsFigure } from "../../../shared/charts/compare-cuts.ts";
import { type Figure, type Frame, render } from "../../../shared/charts/draw/figure.ts";
import { PLANES } from "../../../shared/planes.ts";
import type { Design } from "../../lib/designs.ts";
import { inFormWords } from "../../lib/words.ts";
import { explained, type Markup } from "../markup.ts";
import { placeLines } from "../pages/place.ts";
import { inputLines, titlesOf } from "./inputs.ts";
import type { Compared, ComparisonOrder, Studied } from "./orders.ts";

export const badge = (n: number): Markup =>
  html`<b class="badge" data-letter="${LETTERS[n]}">${LETTERS[n]}</b>`;

function sideBySide(caption: string, count: number, body: Markup[], kind: string): Markup {
  const heads = LETTERS.slice(0, count).map((_, n) => html`<th scope="col">${badge(n)}</th>`);
  return html`<div class="scroll" tabindex="0" role="region" aria-label="${caption}">
<table class="numbers ${kind}"><caption>${caption}</caption>
<thead><tr><td></td>${heads}</tr></thead><tbody>${body}</tbody></table></div>`;
}

function differencesHtml(designs: readonly Design[]): Markup {
  const lines = inputLines(designs).filter(({ differs }) => differs);
  if (lines.length === 0)
    return html`<p>The designs are still the same. Choose one of them, and change it.</p>`;
  const rows = lines.map(({ label, texts }) => {
    const cells = texts.map((text) => html`<td>${text || "–"}</td>`);
    return html`<tr><th scope="row">${label}</th>${cells}</tr>`;
  });
  return sideBySide("What differs", designs.length, rows, "differences");
}

function lineHtml({ title, unit, decimals, cells }: Line): Markup {
  const values = cells.map(({ value, isInterpolated, isBest }) => {
    if (value === null) return html`<td>–</td>`;
    const text = (isInterpolated ? "≈ " : "") + fixed(value, decimals);
    return isBest ? html`<td><strong>${text}</strong></td>` : html`<td>${text}</td>`;
  });
  return html`<tr><th scope="row">${explained(title)} <small>${unit}</small></th>${values}</tr>`;
}

function figuresHtml(studied: readonly Studied[], comparison: Comparison, shown: number): Markup {
  const point = comparison.points[shown];
  const answers = studied.map(({ answer }) => answer);
  const table = (caption: string, lines: Line[]): Markup =>
    sideBySide(caption, studied.length, lines.map(lineHtml), "lines");
  const isShared = !point.readings.includes(null);
  const caption = isShared ? `At ${inGHz(point.frequencyGHz)}` : "Each at its nearest frequency";
  const band = figuresOverBand(comparison);
  const overBand = band.length > 0 && table(`Over the band, ${commonText(comparison)}`, band);
  return html`${table(caption, figuresAt(answers, point))}${overBand}`;
}

/** A warning that several designs have is given once. */
function warningsHtml(studied: readonly Studied[], comparison: Comparison): Markup {
  const caveats = caveatsOf(studied, comparison).map(
    (text) => html`<p class="warning">${text}</p>`,
  );
  const all = studied.flatMap(({ answer }, n) => answer.warnings.map((it) => ({ ...it, n })));
  const own = groups(all, ({ message }) => message).map(([, alike]) => {
    const owners = named([...new Set(alike.map(({ n }) => n))]);
    return html`<p class="warning"><strong>${owners}:</strong> ${inFormWords(alike[0])}</p>`;
  });
  return html`${caveats}${own}`;
}

function answerHtml(comparison: Comparison): Markup {
  const standings = standingsOf(comparison).map((sentence) => html`<li>${sentence}</li>`);
  return html`<p class="lead">${verdictOf(comparison)}</p><ul class="standings">${standings}</ul>`;
}

function mountingHtml(studied: readonly Studied[]): Markup {
  const items = studied.map(({ answer, parameters, reading }, n) => {
    const place = placeLines(answer, parameters).map((line) => html`${line} `);
    const read = reading && html`<small>${reading}</small>`;
    return html`<li>${badge(n)} <span>${place}${read}</span></li>`;
  });
  return html`<ul class="mounting">${items}</ul>`;
}

function chartsOf(studied: readonly Studied[], comparison: Comparison): Figure[] {
  if (comparison.points.length > 1) return comparisonFigures(comparison);
  const patterns = studied.map(({ cuts, answer }) => ({ cuts, rimDeg: answer.dish.halfAngleDeg }));
  return PLANES.map((plane) => overlaidCutsFigure(patterns, plane));
}

export function compared({ designs, studied, frames }: ComparisonOrder, atGHz?: number): Compared {
  const titles = titlesOf(designs);
  const differences = String(differencesHtml(designs));
  if (studied.length === 0) return { titles, regions: { differences }, pictures: [] };
  const comparison = compare(studied.map(({ answer }) => answer));
  const shown = shownPoint(comparison, atGHz);
  const charts = chartsOf(studied, comparison);
  const frameOf = (n: number): Frame =>
    n === 0 && charts.length % 2 === 1 ? frames.whole : frames.half;
  return {
    titles,
    regions: {
      differences,
      answer: String(answerHtml(comparison)),
      peek: String(html`${verdictOf(comparison)}`),
      warnings: String(warningsHtml(studied, comparison)),
      figures: String(figuresHtml(studied, comparison, shown)),
      mounting: String(mountingHtml(studied)),
    },
    pictures: charts.map((figure, n) => render(figure, frameOf(n))),
    band: { frequenciesGHz: comparison.points.map(({ frequencyGHz }) => frequencyGHz), shown },
  };
}
