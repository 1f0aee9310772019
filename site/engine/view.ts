// Everything that a calculator shows for one set of inputs, except its advice.
import { losses } from "../../shared/answers/losses/calculate.ts";
import { focusRangeMm, frequenciesGHz, givesDish } from "../../shared/answers/request/given.ts";
import { type Request, shownIndex } from "../../shared/answers/request/request.ts";
import { render } from "../../shared/charts/draw/figure.ts";
import { changed, type OneFeedPage } from "../lib/calculators.ts";
import { faultOf, type Inputs, requestFor } from "./inputs.ts";
import { warningsHtml } from "./notices.ts";
import { PAGES } from "./pages/index.ts";
import { regionsOf, withProposal } from "./pages/summary.ts";
import { laidOut, pictureOf } from "./pictures.ts";
import type { ChartOrder, Found, View } from "./protocol.ts";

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

const DRAWING_FRAME = { width: 310, height: 330, theme: "auto" } as const;

async function drawingOf(request: Request): Promise<string> {
  const { sideViewFigure } = await import("../../shared/charts/geometry/index.ts");
  return render(sideViewFigure(request, shownIndex(request)), DRAWING_FRAME).svg;
}

/** Fills `view` step by step, so that the file's reading is shown even if the dish is refused. */
async function fill(
  view: View,
  inputs: Inputs,
  page: OneFeedPage,
  charts: ChartOrder[],
): Promise<void> {
  const asked = requestFor(inputs);
  const { pattern } = inputs.resources;
  if (pattern) {
    const { cutsPicture, readingHtml } = await import("./reading.ts");
    view.regions.reading = readingHtml(asked);
    view.cuts = cutsPicture(asked);
  }
  const content = await PAGES[page]();
  const warnings = content.warnings?.(asked) ?? losses(asked).warnings;
  Object.assign(view.regions, regionsOf(withProposal(content.summary(asked), inputs)), {
    warnings: warningsHtml(warnings, page === "losses"),
    table: String(content.table(asked)),
  });
  if (page === "losses") view.regions.drawing = await drawingOf(asked);
  if (warnings.some(({ change }) => change?.boresight)) view.top = pattern?.grids[0].preview;
  // The design map shows the search, and the other charts show the best design that it found.
  const design = content.best?.(asked);
  const designed = { ...inputs, state: changed(inputs.state, design) };
  const request = design ? requestFor(designed) : asked;
  const pictures = laidOut(request, charts).map((order) => {
    if (order?.name === "design-map") return pictureOf(inputs, asked, order);
    return order && pictureOf(designed, request, order);
  });
  view.pictures = await Promise.all(pictures);
  view.found = { ...foundBy(request), design, proposed: inputs.proposed };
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

/** The single chart of an iframe. Unlike a calculator's, it is drawn even if it shows little. */
export async function frameView(inputs: Inputs, order: ChartOrder): Promise<View> {
  const request = requestFor(inputs);
  const view: View = { regions: {}, pictures: [await pictureOf(inputs, request, order)] };
  try {
    return { ...view, found: foundBy(request) };
  } catch (error) {
    return { ...view, fault: faultOf(error) };
  }
}
