// The named feeds, ranked on the user's dish: the result for the best, and a card for each.

import { html, raw } from "hono/html";
import { feedSizeText } from "../../../shared/answers/antenna/words.ts";
import { feeds } from "../../../shared/answers/feeds/calculate.ts";
import { changeToNamed, withNamed } from "../../../shared/answers/feeds/named.ts";
import type { FeedsAnswer, RankedFeed } from "../../../shared/answers/feeds/schema.ts";
import { ALL_BULKY, passedOverText, recommendedOf } from "../../../shared/answers/feeds/words.ts";
import { fixed } from "../../../shared/answers/output/format.ts";
import type { Request } from "../../../shared/answers/request/request.ts";
import { notCovered } from "../../../shared/errors.ts";
import { say } from "../../../shared/message.ts";
import { FEED_TITLES } from "../../../shared/parameters/feed-names.ts";
import { brief } from "../../../shared/units.ts";
import { changed, queryOf, type State } from "../../lib/calculators.ts";
import { type Inputs, requestFor } from "../inputs.ts";
import { type Markup, stateOf, unbroken } from "../markup.ts";
import { warningsHtml } from "../notices.ts";
import { pictureOf } from "../pictures.ts";
import type { ChartOrder, View } from "../protocol.ts";
import { sketch } from "../sketch.ts";
import { foundBy } from "../view.ts";
import { lossesPage } from "./losses.ts";
import { type Figure, figuresHtml, regionsOf } from "./summary.ts";

/** The changes that select this feed by its dimensions, so that the user can edit them. */
function changesFor(request: Request, row: RankedFeed): State {
  const { designGHz } = feeds(request);
  const named = stateOf(changeToNamed(request.parameters, row.feed, designGHz));
  const frequencyGHz = String(request.parameters.frequencyGHz ?? designGHz);
  return { ...named, ...stateOf(row.dimensions), frequencyGHz, designGHz: "", objective: "" };
}

/** The design frequency keeps all its digits, because the feed's dimensions follow from it. */
const inGHz = (designGHz: number): string => `${brief(designGHz, 7)} GHz`;

function figuresOf({ directivityDbi, meanEfficiency, gOverTDbK }: RankedFeed): Figure[] {
  const figures: Figure[] = [
    ["Directivity", `${fixed(directivityDbi, 2)} dBi`],
    ["Efficiency", `${fixed(100 * meanEfficiency, 1)}%`],
  ];
  return gOverTDbK === null ? figures : [...figures, ["G/T", `${fixed(gOverTDbK, 2)} dB/K`]];
}

function cardHtml(answer: FeedsAnswer, row: RankedFeed, drawing: string, href: string): Markup {
  const { title, description } = FEED_TITLES[row.feed];
  const rank = answer.feeds.indexOf(row) + 1;
  const use = html`Use this feed<span class="unseen">: ${title}</span>`;
  const size = row.bulky
    ? raw(unbroken(html`<p class="warning">Too big for this dish: ${feedSizeText(row)}.</p>`))
    : html`<p>${feedSizeText(row)}.</p>`;
  const mark = row === recommendedOf(answer) ? "recommended" : "";
  return html`<li class="card ${mark}" data-feed="${row.feed}">
<header><h3>${rank}. ${title}</h3><a class="button" href="${href}">${use}</a></header>
<p>${description}</p>${size}${figuresHtml(figuresOf(row))}
<div class="drawing">${raw(drawing)}</div></li>`;
}

/** One line for each feed, so that any two can be compared without scrolling through the cards. */
function leagueHtml({ feeds: rows }: FeedsAnswer, hrefOf: (row: RankedFeed) => string): Markup {
  const titles = figuresOf(rows[0]).map(([name]) => html`<th scope="col">${name}</th>`);
  const lines = rows.map((row) => {
    const link = html`<a href="${hrefOf(row)}">${FEED_TITLES[row.feed].title}</a>`;
    const cells = figuresOf(row).map(([, value]) => html`<td>${value}</td>`);
    return html`<tr><th scope="row">${link}${row.bulky && " (too big)"}</th>${cells}</tr>`;
  });
  return html`<table class="numbers league">
<thead><tr><th scope="col">Feed</th>${titles}</tr></thead>
<tbody>${lines}</tbody></table>`;
}

function choiceLine({ objective, designGHz }: FeedsAnswer, best: RankedFeed): Markup {
  const aim = objective === "sensitivity" ? "the best G/T" : "the most gain";
  const title = html`<strong>${FEED_TITLES[best.feed].title}</strong>`;
  return html`For ${aim} at ${inGHz(designGHz)}, build the ${title}, ${feedSizeText(best)}.`;
}

function refuseAll({ feeds, warnings }: FeedsAnswer): never {
  const check = "Check that the frequency is in GHz, and the dish's size in m.";
  if (feeds.length > 0) throw notCovered("frequencyGHz", `${ALL_BULKY} ${check}`);
  const reason = warnings.at(-1) ?? check;
  throw notCovered("frequencyGHz", say`None of the named feeds can be used here. ${reason}`);
}

export async function feedsView(inputs: Inputs, [chart]: ChartOrder[]): Promise<View> {
  const request = requestFor(inputs);
  const answer = feeds(request);
  const { designGHz } = answer;
  const best = recommendedOf(answer) ?? refuseAll(answer);
  const hrefOf = (row: RankedFeed): string =>
    `/?${queryOf(changed(inputs.state, changesFor(request, row)))}`;
  const cards = answer.feeds.map((row) => {
    const { width } = chart.paired ?? chart;
    const { parameters } = withNamed(request, row.feed, designGHz);
    const { svg } = sketch(parameters, width, `Scaled for ${inGHz(designGHz)}`);
    return cardHtml(answer, row, svg, hrefOf(row));
  });
  const chosen = withNamed(request, best.feed, designGHz);
  const summary = lossesPage.summary(chosen);
  const lead = [choiceLine(answer, best), ...(summary.lead ?? [])];
  const sentences = [passedOverText(answer), ...summary.sentences];
  // Each card says whether its feed is too big.
  const warnings = answer.warnings.filter(({ code }) => code !== "bulky-feed");
  return {
    regions: {
      ...regionsOf({ ...summary, lead, sentences }),
      warnings: warningsHtml(warnings),
      league: String(leagueHtml(answer, hrefOf)),
      ranking: cards.join(""),
    },
    pictures: [await pictureOf(inputs, request, { ...chart, paired: undefined })],
    found: { ...foundBy(chosen), design: changesFor(request, best) },
  };
}
