// The feeds of "Design a feed": which to tune, and a card for each.
import { html, raw } from "hono/html";
import { changed as changedRequest } from "../../../shared/answers/advice/trial.ts";
import { handNote } from "../../../shared/answers/antenna/words.ts";
import type { Request } from "../../../shared/answers/request/request.ts";
import { type TuningProgress, tune } from "../../../shared/answers/tune/calculate.ts";
import { proposalsFor } from "../../../shared/answers/tune/proposals.ts";
import { roundedFeed } from "../../../shared/answers/tune/sheet/sheet.ts";
import { gainText, signedDb } from "../../../shared/answers/tune/words.ts";
import type { Objective } from "../../../shared/parameters/dish.ts";
import { FEED_TITLES } from "../../../shared/parameters/feed-names.ts";
import { brief } from "../../../shared/units.ts";
import { changed, emptied, queryOf, type State } from "../../lib/calculators.ts";
import { type Inputs, requestFor } from "../inputs.ts";
import { type Markup, stateOf } from "../markup.ts";
import { warningsHtml } from "../notices.ts";
import { drawingHtml } from "./drawing.ts";
import { figuresHtml, rankOf } from "./figures.ts";
import type { Candidate, FeedDesignJobs, TunedCard } from "./orders.ts";

const DRAWING = { width: 300, height: 270, theme: "auto", title: "Sizes in mm" } as const;

/** A tuned helix has another number of turns, so it does not keep its name. */
const titleOf = (title: string): string => title.replace(/^Helix of .*/, "Helix");

export function candidates(
  inputs: Inputs,
  { beam }: FeedDesignJobs["candidates"]["order"],
): Candidate[] {
  return proposalsFor(requestFor(inputs), beam).map(({ name, change, held, isComplete }) => ({
    title: FEED_TITLES[name].title,
    state: changed(inputs.state, stateOf(change)),
    held,
    isComplete,
  }));
}

function reporter(inputs: Inputs, request: Request): (progress: TuningProgress) => void {
  let drawn: { dimensions: TuningProgress["dimensions"]; drawing: Markup } | undefined;
  return ({ share, gainDb, dimensions }) => {
    if (dimensions !== drawn?.dimensions) {
      const parameters = { ...request.parameters, ...dimensions };
      const write = (length: number): string => brief(length, 3);
      drawn = { dimensions, drawing: drawingHtml(parameters, { ...DRAWING, write }) };
    }
    const gain = html`<p>The best so far: <b>${signedDb(gainDb)}</b></p>`;
    inputs.onBest?.({ share, dimensions, html: String(html`${gain}${drawn.drawing}`) });
  };
}

/** A smaller gain than this is written as none. */
const NOTABLE_DB = 0.005;

function gainHtml({ title, held }: Candidate, gainDb: number, objective: Objective): Markup {
  const usual = held.length > 0 ? "its usual sizes on your pipe" : `the standard “${title}”`;
  const amount = html`<b>${gainText(Math.abs(gainDb), objective)}</b>`;
  if (Math.abs(gainDb) < NOTABLE_DB) return html`<p>Tuning found nothing better than ${usual}.</p>`;
  if (gainDb > 0) return html`<p>Tuning gained ${amount} over ${usual}.</p>`;
  return html`<p>Keeping within the limits and rounding cost ${amount} against ${usual}.</p>`;
}

function linksHtml(candidate: Candidate, tuned: State, rounded: State): Markup {
  const page = { title: titleOf(candidate.title), held: candidate.held.join(",") };
  const sheet = `/build?${queryOf(changed(tuned, page))}`;
  const inFull = changed(rounded, emptied(["vary", "maxFeedDiameterMm", "maxFeedLengthMm"]));
  return html`<p class="onward"><a class="sheet" href="${sheet}">Build sheet</a>
<a href="/?${queryOf(inFull)}">Its losses in full</a></p>`;
}

export function tunedCard(
  inputs: Inputs,
  { candidate, found }: FeedDesignJobs["tuneFeed"]["order"],
): TunedCard {
  const request = requestFor(inputs);
  const { held, isComplete } = candidate;
  const { tuning, warnings } = tune(request, {
    held,
    found,
    skipsTolerances: true,
    onProgress: reporter(inputs, request),
  });
  const rounded = roundedFeed(changedRequest(request, tuning.change), { unit: "mm", held });
  const { answer, write, missing } = rounded;
  const tuned = changed(inputs.state, stateOf(tuning.change));
  const ofTheSearch = warnings.filter(({ code }) => /search-cut-short|mesh-sensitive/.test(code));
  const doubts = [...ofTheSearch, ...answer.warnings].map(({ change: _, ...warning }) => warning);
  const count = doubts.length === 1 ? "1 warning" : `${doubts.length} warnings`;
  const fold = html`<details><summary>${count}</summary>${raw(warningsHtml(doubts))}</details>`;
  const status = missing
    ? html`<p class="missing"><b>Not complete.</b> ${missing}</p>`
    : html`<p class="complete">Designed completely.</p>`;
  const card = html`<h2>${titleOf(candidate.title)}</h2>${status}${figuresHtml(answer)}
${gainHtml(candidate, tuning.gainDb + rounded.changeDb, tuning.objective)}
${drawingHtml(rounded.request.parameters, { ...DRAWING, write })}
${handNote(answer) && html`<p>${handNote(answer)}</p>`}
${doubts.length > 0 && fold}
${linksHtml(candidate, tuned, changed(tuned, stateOf(rounded.change)))}`;
  return { html: String(card), scoreDb: rankOf(answer, tuning.objective), isComplete };
}
