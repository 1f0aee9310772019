// Draws a page's charts. Those that would show nothing are left out, and the rest fill the rows.

import { losses } from "../../shared/answers/losses/calculate.ts";
import type { LossesRow } from "../../shared/answers/losses/schema.ts";
import { frequenciesGHz } from "../../shared/answers/request/given.ts";
import type { Request } from "../../shared/answers/request/request.ts";
import { captionOf, figureBy } from "../../shared/charts/chart.ts";
import { type Figure, type Picture, render, renderError } from "../../shared/charts/draw/figure.ts";
import type { ChartName } from "../../shared/charts/names.ts";
import { loadChart } from "../../shared/charts/names.ts";
import { GROUPS, parseParameters } from "../../shared/parameters/index.ts";
import { changed } from "../lib/calculators.ts";
import { faultOf, type Inputs, requestFor } from "./inputs.ts";
import type { ChartOrder } from "./protocol.ts";

/** A chart reuses the page's request and its results, unless its own parameters change them. */
export async function drawn(
  inputs: Inputs,
  shared: Request,
  { name, view = {}, width, height, theme = "auto", alone }: ChartOrder,
): Promise<{ figure: Figure; picture: Picture }> {
  const isShared = Object.keys(view).every((key) => key in GROUPS.Output);
  const request = isShared ? shared : requestFor(inputs, view);
  const own = parseParameters(Object.entries(changed({}, view)));
  const figure = figureBy(await loadChart(name), request, own);
  const { title } = request.parameters;
  const caption = alone ? captionOf(request) : undefined;
  return { figure, picture: render(figure, { width, height, theme, title, caption }) };
}

/** A chart that cannot be drawn shows its error, and the page's other charts are unaffected. */
export async function pictureOf(
  inputs: Inputs,
  request: Request,
  order: ChartOrder,
): Promise<Picture> {
  try {
    return (await drawn(inputs, request, order)).picture;
  } catch (error) {
    const fault = faultOf(error);
    // Outside the site there is no form, so parameters keep the names that they have in the URL.
    const { message } = order.alone ? (fault.original ?? fault) : fault;
    return renderError(message, { theme: "auto", ...order });
  }
}

type Test = (request: Request) => boolean;

const isBand: Test = (request) => frequenciesGHz(request).length > 1;
const anyRow = (holds: (row: LossesRow) => unknown): Test => {
  return (request) => losses(request).results.some(holds);
};
const hasNoise = anyRow(({ noise }) => noise);
const hasShadow = anyRow(({ efficiency }) => efficiency.unblockedArea < 1);
const hasPhase = anyRow(({ phaseCenterMm }) => phaseCenterMm.best !== null);
/** A phase centre closer to z = 0 than this is a rounding error. */
const NEGLIGIBLE_MM = 1e-3;
const hasCentres = anyRow(
  ({ phaseCenterMm: { e, h } }) => Math.hypot(e ?? 0, h ?? 0) > NEGLIGIBLE_MM,
);

/** The conditions for showing a chart. Without them it would be single dots or a line at zero. */
const NEEDS: Partial<Record<ChartName, Test[]>> = {
  losses: [isBand],
  directivity: [isBand],
  beamwidth: [isBand],
  "feed-directivity": [isBand],
  "phase-center": [isBand, hasCentres],
  blockage: [isBand, hasShadow],
  shadow: [hasShadow],
  defocus: [hasPhase],
  feed: [(request) => losses(request).feed.dimensions !== undefined],
  match: [anyRow(({ match }) => match)],
  temperature: [hasNoise],
  "sun-moon": [hasNoise],
  sensitivity: [isBand, hasNoise],
};

/** Sizes each chart, or gives null if it is left out. A chart with no partner fills its row. */
export function laidOut(request: Request, orders: readonly ChartOrder[]): (ChartOrder | null)[] {
  const placed = orders.map((order) => {
    const isUseful = (NEEDS[order.name] ?? []).every((holds) => holds(request));
    return isUseful ? { ...order } : null;
  });
  let waiting: ChartOrder | undefined;
  for (const order of placed.filter((each) => each !== null)) {
    if (waiting && order.paired) {
      Object.assign(waiting, waiting.paired);
      Object.assign(order, waiting.paired);
      waiting = undefined;
    } else waiting = order.paired && order;
  }
  return placed;
}
