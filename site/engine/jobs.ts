// The page's calculations. They run in its Web Worker, and at build time for each calculator's example.

import { adviceObjective } from "../../shared/answers/advice/index.ts";
import { scoreFor } from "../../shared/answers/advice/trial.ts";
import { toCsv } from "../../shared/answers/csv.ts";
import { fixed, roundedMm, topGHzOf } from "../../shared/answers/format.ts";
import { focusRangeMm, frequenciesGHz, givesDish, givesShape } from "../../shared/answers/given.ts";
import { answerCsv, CALCULATIONS } from "../../shared/answers/index.ts";
import { losses } from "../../shared/answers/losses.ts";
import { optimum } from "../../shared/answers/optimum.ts";
import { patternRow } from "../../shared/answers/pattern.ts";
import {
  type Request,
  requestOf,
  type Supplies,
  shownIndex,
} from "../../shared/answers/request.ts";
import { patternFigure } from "../../shared/charts/cuts.ts";
import { type Figure, type Picture, render, renderError } from "../../shared/charts/draw/figure.ts";
import { captionOf, figureOf } from "../../shared/charts/index.ts";
import { InputError } from "../../shared/errors.ts";
import { GROUPS, parseParameters } from "../../shared/parameters/index.ts";
import { brief, decibels } from "../../shared/units.ts";
import { CALCULATORS, changed, type State } from "../lib/calculators.ts";
import { withLabels } from "../lib/words.ts";
import type { ChartOrder, Fault, Found, Jobs, Regions, View } from "./protocol.ts";
import { readingHtml, TABLES, warningsHtml } from "./regions.ts";
import { answerHtml } from "./summaries.ts";

export interface Inputs {
  state: State;
  supplies: Supplies;
}

const CUTS_WIDTH = 340;

export function faultOf(error: unknown): Fault {
  if (!(error instanceof InputError)) {
    console.error(error);
    return {
      message: `The calculation failed: ${String(error)}. Reload the page to try again.`,
      parameters: [],
    };
  }
  return {
    message: withLabels(error.message),
    original: error.message,
    parameters: error.parameters,
    table: error.table,
    inFile: error.code === "bad-file" || error.code === "too-large",
  };
}

const requestFor = ({ state, supplies }: Inputs, changes?: State): Request =>
  requestOf(parseParameters(Object.entries(changed(state, changes))), supplies);

/** A chart shares the page's request, unless its view changes more than how it is drawn. */
function drawn(
  inputs: Inputs,
  shared: Request,
  { name, view = {}, width, height, theme = "auto", alone }: ChartOrder,
): { figure: Figure; picture: Picture } {
  const request = Object.keys(view).every((key) => key in GROUPS.Output)
    ? shared
    : requestFor(inputs, view);
  const figure = figureOf(name, request, parseParameters(Object.entries(changed({}, view))));
  const frame = {
    width,
    height,
    theme,
    title: request.parameters.title,
    caption: alone ? captionOf(request) : undefined,
  };
  return { figure, picture: render(figure, frame) };
}

function foundBy(request: Request): Found {
  const found: Found = { frequenciesGHz: frequenciesGHz(request), shown: shownIndex(request) };
  if (!givesDish(request.parameters)) return found;
  const { dish, feed } = losses(request);
  const { fOverD, focalLengthM, depthM } = dish;
  found.shape = { fOverD, focalLengthM, depthM };
  const range = focusRangeMm(request);
  if (!range || feed.focusAtMm === null) return found;
  found.focus = { atMm: feed.focusAtMm, lowMm: range[0], highMm: range[1] };
  return found;
}

/** One chart's fault, such as a plane that an offset dish lacks, leaves the others standing. */
function pictureOf(inputs: Inputs, request: Request, order: ChartOrder): Picture {
  try {
    return drawn(inputs, request, order).picture;
  } catch (error) {
    const { message, original = message } = faultOf(error);
    return renderError(order.alone ? original : message, { theme: "auto", ...order });
  }
}

function view(inputs: Inputs, { page, charts }: Jobs["view"]["order"]): View {
  const asked = requestFor(inputs);
  const regions: Regions = {};
  const result: View = { regions, pictures: [] };
  try {
    if (page && inputs.supplies.pattern) {
      // How a file was read comes before any loss, and is shown even when the dish is at fault.
      regions.reading = readingHtml(asked);
      result.cuts = render(patternFigure(patternRow(asked, shownIndex(asked)), null, []), {
        width: CUTS_WIDTH,
        height: 220,
        theme: "auto",
      });
    }
    if (page)
      Object.assign(regions, {
        ...answerHtml(page, asked),
        warnings: warningsHtml(page, asked),
        table: TABLES[page](asked),
      });
    // Beside the optimum's map, the other charts show the design that was found.
    const design = page === "optimum" ? designOf(asked, 4) : undefined;
    const [shown, request] = design
      ? [{ ...inputs, state: changed(inputs.state, design) }, requestFor(inputs, design)]
      : [inputs, asked];
    result.pictures = charts.map((order) =>
      order.name === "design-map"
        ? pictureOf(inputs, asked, order)
        : pictureOf(shown, request, order),
    );
    result.found = { ...foundBy(request), design };
  } catch (error) {
    result.fault = faultOf(error);
  }
  return result;
}

/** The optimum, as changes to the state. */
function designOf(request: Request, digits: number): State {
  const answer = optimum(request);
  const { dish, feed } = answer;
  const position =
    feed.focusAtMm === null ? "" : String(roundedMm(feed.focusAtMm, topGHzOf(answer)));
  return {
    ...(!givesShape(request.parameters) && { fOverD: brief(dish.fOverD, digits) }),
    focusAtMm: position,
    focusAtGHz: "",
  };
}

export const JOBS: {
  [Kind in keyof Jobs]: (inputs: Inputs, order: Jobs[Kind]["order"]) => Jobs[Kind]["result"];
} = {
  view,
  download(inputs, order) {
    const { figure, picture } = drawn(inputs, requestFor(inputs), order);
    return { ...picture, csv: toCsv(figure.rows) };
  },
  csv(inputs, { page }) {
    const { route } = CALCULATORS[page];
    return answerCsv(route, CALCULATIONS[route].run(requestFor(inputs)));
  },
  optimum(inputs, { keepDish }) {
    const freed: State = {
      focusAtMm: "",
      focusAtGHz: "",
      ...(!keepDish && { fOverD: "", focalLengthM: "", depthM: "" }),
    };
    const given = requestFor(inputs);
    const objective = adviceObjective(given);
    const best = requestFor(inputs, { ...freed, objective });
    const gain = decibels(optimum(best).optimum.score) - decibels(scoreFor(given, objective));
    const gained = objective === "sensitivity" ? "G/T" : "efficiency";
    const said =
      gain < 0.005
        ? "That was the best already."
        : `That raised the ${gained} by ${fixed(gain, 2)} dB. Back undoes it.`;
    return { changes: { ...freed, ...designOf(best, 3) }, said };
  },
};
