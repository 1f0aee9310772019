// The named feeds, ranked on the user's dish: the result for the best, and a card for each.
import { html, raw } from "hono/html";
import { feeds } from "../../../shared/answers/feeds/calculate.ts";
import { changeToNamed, withNamed } from "../../../shared/answers/feeds/named.ts";
import type { FeedsAnswer, RankedFeed } from "../../../shared/answers/feeds/schema.ts";
import { fixed } from "../../../shared/answers/output/format.ts";
import type { Request } from "../../../shared/answers/request/request.ts";
import { notCovered } from "../../../shared/errors.ts";
import { say } from "../../../shared/message.ts";
import { FEED_TITLES } from "../../../shared/parameters/feed-names.ts";
import { brief } from "../../../shared/units.ts";
import { changed, queryOf, type State } from "../../lib/calculators.ts";
import { type Inputs, requestFor } from "../inputs.ts";
import { type Markup, stateOf } from "../markup.ts";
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

function cardHtml(row: RankedFeed, rank: number, drawing: string, href: string): Markup {
  const { title, description } = FEED_TITLES[row.feed];
  const use = html`Use this feed<span class="unseen">: ${title}</span>`;
  return html`<li class="card" data-feed="${row.feed}">
<header><h3>${rank}. ${title}</h3><a class="button" href="${href}">${use}</a></header>
<p>${description}</p>${figuresHtml(figuresOf(row))}<div class="drawing">${raw(drawing)}</div></li>`;
}

function choiceLine({ feeds: [best], objective, designGHz }: FeedsAnswer): Markup {
  const aim = objective === "sensitivity" ? "the best G/T" : "the most gain";
  const { title } = FEED_TITLES[best.feed];
  return html`For ${aim} at ${inGHz(designGHz)}, build the <strong>${title}</strong>.`;
}

export async function feedsView(inputs: Inputs, [chart]: ChartOrder[]): Promise<View> {
  const request = requestFor(inputs);
  const answer = feeds(request);
  const { designGHz } = answer;
  const [best] = answer.feeds;
  if (!best) {
    const reason = answer.warnings.at(-1) ?? "";
    throw notCovered("frequencyGHz", say`None of the known feeds can be used here. ${reason}`);
  }
  const cards = answer.feeds.map((row, n) => {
    const { width } = chart.paired ?? chart;
    const { svg } = sketch({ feed: row.feed, designGHz }, width, `Scaled for ${inGHz(designGHz)}`);
    return cardHtml(
      row,
      n + 1,
      svg,
      `/?${queryOf(changed(inputs.state, changesFor(request, row)))}`,
    );
  });
  const chosen = withNamed(request, best.feed, designGHz);
  const summary = lossesPage.summary(chosen);
  const lead = [choiceLine(answer), ...(summary.lead ?? [])];
  return {
    regions: {
      ...regionsOf({ ...summary, lead }),
      warnings: warningsHtml(answer.warnings),
      ranking: cards.join(""),
    },
    pictures: [await pictureOf(inputs, request, { ...chart, paired: undefined })],
    found: { ...foundBy(chosen), design: changesFor(request, best) },
  };
}
