// All that a calculator shows for one state, but for its advice.

import { losses } from "../../shared/answers/losses/calculate.ts";
import { optimum } from "../../shared/answers/optimum/calculate.ts";
import { roundedMm, topGHzOf } from "../../shared/answers/output/format.ts";
import { patternRow } from "../../shared/answers/pattern/calculate.ts";
import {
  focusRangeMm,
  frequenciesGHz,
  givesDish,
  givesShape,
} from "../../shared/answers/request/given.ts";
import { type Request, shownIndex } from "../../shared/answers/request/request.ts";
import { tradeoff } from "../../shared/answers/tradeoff/calculate.ts";
import { patternFigure } from "../../shared/charts/cuts.ts";
import { render } from "../../shared/charts/draw/figure.ts";
import { brief } from "../../shared/units.ts";
import { changed, type OneFeedPage, type State } from "../lib/calculators.ts";
import { faultOf, type Inputs, requestFor } from "./inputs.ts";
import { type Notice, readingHtml, warningsHtml } from "./notices.ts";
import { laidOut, pictureOf } from "./pictures.ts";
import type { ChartOrder, Found, View } from "./protocol.ts";
import { summaryRegions } from "./summaries/index.ts";
import { TABLES } from "./tables.ts";

const CUTS_FRAME = { width: 340, height: 220, theme: "auto" } as const;

export function foundBy(request: Request): Found {
  const found: Found = { frequenciesGHz: frequenciesGHz(request), shown: shownIndex(request) };
  if (!givesDish(request.parameters)) return found;
  const { dish, feed, results } = losses(request);
  const { fOverD, focalLengthM, depthM } = dish;
  found.shape = { fOverD, focalLengthM, depthM };
  found.receiverK = results[found.shown].noise?.receiverK;
  const range = focusRangeMm(request);
  if (!range || feed.focusAtMm === null) return found;
  found.focus = { atMm: feed.focusAtMm, lowMm: range[0], highMm: range[1] };
  return found;
}

/** The optimum, as changes to the state. */
function designOf(request: Request): State {
  const answer = optimum(request);
  const { focusAtMm } = answer.feed;
  return {
    ...(!givesShape(request.parameters) && { fOverD: brief(answer.dish.fOverD, 4) }),
    focusAtMm: focusAtMm === null ? "" : String(roundedMm(focusAtMm, topGHzOf(answer))),
    focusAtGHz: "",
  };
}

function warningsOf(page: OneFeedPage, request: Request): Notice[] {
  if (page === "optimum") return optimum(request).warnings;
  const own = page === "tradeoff" ? tradeoff(request).warnings : [];
  return [...losses(request).warnings, ...own];
}

/** Fills `view` step by step, so that how a file was read is shown even if the dish is at fault. */
async function fill(
  view: View,
  inputs: Inputs,
  page: OneFeedPage,
  charts: ChartOrder[],
): Promise<void> {
  const asked = requestFor(inputs);
  const { pattern } = inputs.resources;
  if (pattern) {
    view.regions.reading = readingHtml(asked);
    view.cuts = render(patternFigure(patternRow(asked, shownIndex(asked)), null, []), CUTS_FRAME);
  }
  const warnings = warningsOf(page, asked);
  Object.assign(view.regions, summaryRegions(page, asked), {
    warnings: warningsHtml(warnings, page === "losses"),
    table: String(TABLES[page](asked)),
  });
  if (warnings.some(({ change }) => change?.boresight)) view.top = pattern?.grids[0].preview;
  // Beside the optimum's map, the other charts show the design that was found.
  const design = page === "optimum" ? designOf(asked) : undefined;
  const designed = { ...inputs, state: changed(inputs.state, design) };
  const request = design ? requestFor(designed) : asked;
  const pictures = laidOut(request, charts).map((order) => {
    if (order?.name === "design-map") return pictureOf(inputs, asked, order);
    return order && pictureOf(designed, request, order);
  });
  view.pictures = await Promise.all(pictures);
  view.found = { ...foundBy(request), design };
}

export async function pageView(
  inputs: Inputs,
  page: OneFeedPage,
  charts: ChartOrder[],
): Promise<View> {
  const view: View = { regions: {}, pictures: [] };
  try {
    await fill(view, inputs, page, charts);
    return view;
  } catch (error) {
    const { regions, cuts } = view;
    return { regions: { reading: regions.reading }, pictures: [], cuts, fault: faultOf(error) };
  }
}

/** A chart in a frame, which is drawn whatever it shows. */
export async function frameView(inputs: Inputs, order: ChartOrder): Promise<View> {
  const request = requestFor(inputs);
  const view: View = { regions: {}, pictures: [await pictureOf(inputs, request, order)] };
  try {
    return { ...view, found: foundBy(request) };
  } catch (error) {
    return { ...view, fault: faultOf(error) };
  }
}
