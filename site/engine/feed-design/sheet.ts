// The build sheet: one page from which a feed can be made and mounted.
import { html, raw } from "hono/html";
import { changed } from "../../../shared/answers/advice/trial.ts";
import { crossSectionsOf } from "../../../shared/answers/antenna/cross-section.ts";
import { handNote, placement, sizeText } from "../../../shared/answers/antenna/words.ts";
import { fixed, inGHz } from "../../../shared/answers/output/format.ts";
import { hasProbe } from "../../../shared/answers/tune/search/variables.ts";
import { type BuildSheet, buildSheet } from "../../../shared/answers/tune/sheet/sheet.ts";
import { convertedText, UNITS, type UnitName } from "../../../shared/answers/tune/sheet/units.ts";
import { toleranceNote } from "../../../shared/answers/tune/words.ts";
import { figureBy } from "../../../shared/charts/chart.ts";
import { render } from "../../../shared/charts/draw/figure.ts";
import { matchChart } from "../../../shared/charts/match.ts";
import { BUILT_FEEDS, FEED_TITLES, isFeedName } from "../../../shared/parameters/feed-names.ts";
import type { Sheet } from "../designs/orders.ts";
import { type Inputs, requestFor } from "../inputs.ts";
import type { Markup } from "../markup.ts";
import { warningsHtml } from "../notices.ts";
import { blankHtml } from "./blank.ts";
import { drawingHtml } from "./drawing.ts";
import { figuresHtml } from "./figures.ts";
import type { FeedDesignJobs } from "./orders.ts";

const DRAWING = { width: 500, height: 390, theme: "light" } as const;
const MATCH = { width: 400, height: 290, theme: "light" } as const;

/** Writes a length on the drawing, with its tolerance if it is one of the listed sizes. */
function withTolerance({ sizes, write }: BuildSheet): (lengthMm: number) => string {
  return (lengthMm) => {
    const isThis = (size: number | null): boolean =>
      size !== null && Math.abs(Math.abs(size) - lengthMm) < 1e-6;
    const tolerances = sizes.flatMap((it) => (isThis(it.lengthMm) ? (it.tolerance ?? []) : []));
    const [tightest] = tolerances.sort((a, b) => Number(a) - Number(b));
    return tightest ? `${write(lengthMm)} ±${tightest}` : write(lengthMm);
  };
}

function sizesHtml({ sizes, design, request, write }: BuildSheet, unit: UnitName): Markup {
  const rows = sizes.map(({ label, text, tolerance }) => {
    const play = tolerance === null ? "not found" : `±${tolerance}`;
    return html`<tr><th scope="row">${label}</th><td>${text}</td><td>${play}</td></tr>`;
  });
  const note = crossSectionsOf(request.parameters)?.shapeNote(write) ?? "";
  const setback = (design.chokeSetbackMm ?? 0) < 0 && "The ring's rim is in front of the mouth.";
  const tolerances = toleranceNote(hasProbe(design) && "the probe and its section");
  const notes = [note.replace("in mm", `in ${UNITS[unit].name}`), setback];
  return html`<div><table class="sizes"><caption>Sizes</caption>
<thead><tr><td></td><th scope="col">${UNITS[unit].name}</th>
<th scope="col">Tolerance</th></tr></thead>
<tbody>${rows}</tbody></table>
<p class="note">${[...notes, tolerances].filter(Boolean).join(" ")}</p></div>`;
}

function cutsHtml({ cuts }: BuildSheet, unit: UnitName): Markup {
  const rows = cuts.map(({ name, count, blank, text }) => {
    const title = count > 1 ? `${name} (cut ${count})` : name;
    return html`<tr><td>${blankHtml(blank)}</td><th scope="row">${title}</th><td>${text}</td></tr>`;
  });
  return html`<div><table class="cuts"><caption>Cutting list, in ${UNITS[unit].name}</caption>
<tbody>${rows}</tbody></table>
<p class="note">Nothing is added for seams or connections. Any tube or ring is rolled along its
first size.</p></div>`;
}

/** A band that is given by its two ends is drawn at this many frequencies. */
const MATCH_POINTS = 7;

function matchHtml({ design, request: given, answer }: BuildSheet): Markup {
  if (!hasProbe(design)) return "";
  const request = answer.results.length === 2 ? changed(given, { sweep: MATCH_POINTS }) : given;
  const { subtitle: _, ...figure } = figureBy(matchChart, request);
  return raw(render({ ...figure, warnings: [] }, MATCH).svg);
}

function bandText({ answer: { results } }: BuildSheet): string {
  const ends = [results[0], results[results.length - 1]];
  return [...new Set(ends.map(({ frequencyGHz }) => inGHz(frequencyGHz)))].join(" to ");
}

function stepsHtml(sheet: BuildSheet, unit: UnitName): Markup {
  const { answer, trimming, missing } = sheet;
  const place = [convertedText(placement(answer), unit), handNote(answer)]
    .filter(Boolean)
    .join(" ");
  return html`<div class="steps"><section><h3>On the dish</h3><p>${place}</p></section>
${trimming && html`<section><h3>What to trim</h3><p>${trimming}</p></section>`}
${missing && html`<section><h3>What is missing</h3><p>${missing}</p></section>`}</div>`;
}

export function sheetFor(inputs: Inputs, order: FeedDesignJobs["buildSheet"]["order"]): Sheet {
  const { unit } = order;
  const sheet = buildSheet(requestFor(inputs), order);
  const { answer, design, request } = sheet;
  const dish = `${sizeText(answer.dish)}, f/D ${fixed(answer.dish.fOverD, 2)}`;
  const title = `Cross-section, in ${UNITS[unit].name}`;
  const drawing = drawingHtml(request.parameters, {
    ...DRAWING,
    title,
    write: withTolerance(sheet),
  });
  const doubts = warningsHtml(answer.warnings.map(({ change: _, ...warning }) => warning));
  const body = html`<div class="summary"><p>For a dish of ${dish}. This design is simulated, not
measured. The figures are those of the sizes as they are printed here.</p>
${figuresHtml(answer)}</div>
<div class="beside wide">${drawing}${sizesHtml(sheet, unit)}</div>
<div class="beside">${cutsHtml(sheet, unit)}${matchHtml(sheet)}</div>
${stepsHtml(sheet, unit)}${doubts && html`<div class="doubts">${raw(doubts)}</div>`}`;
  const { feed } = inputs.state;
  const name =
    order.title ?? (isFeedName(feed) ? FEED_TITLES[feed] : BUILT_FEEDS[design.feed]).title;
  return { title: `${name} for ${bandText(sheet)}`, html: String(body) };
}
