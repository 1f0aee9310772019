// The page's calculations. They run in its Web Worker, and at build time for each calculator's example.

import { fixed } from "../../shared/answers/advice.ts";
import { toCsv } from "../../shared/answers/csv.ts";
import { answerCsv, CALCULATIONS } from "../../shared/answers/index.ts";
import { patternRow } from "../../shared/answers/pattern.ts";
import { type Study, studyOf } from "../../shared/answers/study.ts";
import { patternFigure } from "../../shared/charts/cuts.ts";
import { type Figure, type Picture, render, renderError } from "../../shared/charts/draw/figure.ts";
import { captionOf, figureOf } from "../../shared/charts/index.ts";
import { InputError } from "../../shared/errors.ts";
import { GROUPS, parseParameters } from "../../shared/parameters/index.ts";
import { givesDish, givesShape } from "../../shared/reflector/dish.ts";
import { travelOf } from "../../shared/reflector/phase-center.ts";
import { requestOf, type Source } from "../../shared/request.ts";
import { brief, decibels, gigahertz, millimetres } from "../../shared/units.ts";
import { CALCULATORS, changed, type State } from "../lib/calculators.ts";
import { withLabels } from "../lib/words.ts";
import type { ChartOrder, Fault, Found, Jobs, Regions, View } from "./protocol.ts";
import { readingHtml, TABLES, warningsHtml } from "./regions.ts";
import { answerHtml } from "./summaries.ts";

export interface Inputs {
  state: State;
  source: Source | undefined;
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

const studyFor = ({ state, source }: Inputs, changes?: State): Study =>
  studyOf(requestOf(parseParameters(Object.entries(changed(state, changes))), source));

/** A chart shares the page's study, unless its view changes more than how it is drawn. */
function drawn(
  inputs: Inputs,
  shared: Study,
  { name, view = {}, width, height, theme = "auto", alone }: ChartOrder,
): { figure: Figure; picture: Picture } {
  const study = Object.keys(view).every((key) => key in GROUPS.Output)
    ? shared
    : studyFor(inputs, view);
  const figure = figureOf(name, study, parseParameters(Object.entries(changed({}, view))));
  const frame = {
    width,
    height,
    theme,
    title: study.request.parameters.title,
    caption: alone ? captionOf(study.request) : undefined,
  };
  return { figure, picture: render(figure, frame) };
}

function foundBy(study: Study): Found {
  const { parameters, feed } = study.request;
  const found: Found = {
    frequenciesGHz: feed().fields.map(({ frequencyHz }) => gigahertz(frequencyHz)),
    shown: study.shown(),
  };
  if (!givesDish(parameters)) return found;
  const { dish, z, focusings } = study.setup();
  const { fOverD, diameter } = dish;
  found.shape = { fOverD, focalLengthM: fOverD * diameter, depthM: diameter / (16 * fOverD) };
  const travel = travelOf(focusings);
  if (!travel) return found;
  const { low, high, depth } = travel;
  found.focus = {
    atMm: millimetres(z),
    lowMm: millimetres(low - depth),
    highMm: millimetres(high + depth),
  };
  return found;
}

/** One chart's fault, such as a plane that an offset dish lacks, leaves the others standing. */
function pictureOf(inputs: Inputs, study: Study, order: ChartOrder): Picture {
  try {
    return drawn(inputs, study, order).picture;
  } catch (error) {
    const { message, original = message } = faultOf(error);
    return renderError(order.alone ? original : message, { theme: "auto", ...order });
  }
}

function view(inputs: Inputs, { page, charts }: Jobs["view"]["order"]): View {
  const asked = studyFor(inputs);
  const regions: Regions = {};
  const result: View = { regions, pictures: [] };
  try {
    if (page && inputs.source) {
      // How a file was read comes before any loss, and is shown even when the dish is at fault.
      regions.reading = readingHtml(asked);
      result.cuts = render(
        patternFigure(patternRow(asked.request.feed().fields[asked.shown()]), null, []),
        {
          width: CUTS_WIDTH,
          height: 220,
          theme: "auto",
        },
      );
    }
    if (page)
      Object.assign(regions, {
        ...answerHtml(page, asked),
        warnings: warningsHtml(page, asked),
        table: TABLES[page](asked),
      });
    // Beside the optimum's map, the other charts show the design that was found.
    const design = page === "optimum" ? designOf(asked, 4) : undefined;
    const [shown, study] = design
      ? [{ ...inputs, state: changed(inputs.state, design) }, studyFor(inputs, design)]
      : [inputs, asked];
    result.pictures = charts.map((order) =>
      order.name === "design-map"
        ? pictureOf(inputs, asked, order)
        : pictureOf(shown, study, order),
    );
    result.found = { ...foundBy(study), design };
  } catch (error) {
    result.fault = faultOf(error);
  }
  return result;
}

/** The optimum, as changes to the state. */
function designOf(study: Study, digits: number): State {
  const { dish, feed } = study.optimum();
  const position =
    feed.focusAtMm === null ? "" : brief(Number(feed.focusAtMm.toFixed(digits - 2)), 15);
  return {
    ...(!givesShape(study.request.parameters) && { fOverD: brief(dish.fOverD, digits) }),
    focusAtMm: position,
    focusAtGHz: "",
  };
}

export const JOBS: {
  [Kind in keyof Jobs]: (inputs: Inputs, order: Jobs[Kind]["order"]) => Jobs[Kind]["result"];
} = {
  view,
  download(inputs, order) {
    const { figure, picture } = drawn(inputs, studyFor(inputs), order);
    return { ...picture, csv: toCsv(figure.rows) };
  },
  csv(inputs, { page }) {
    const { route } = CALCULATORS[page];
    return answerCsv(route, CALCULATIONS[route].run(studyFor(inputs).request));
  },
  optimum(inputs, { keepDish }) {
    const freed: State = {
      focusAtMm: "",
      focusAtGHz: "",
      ...(!keepDish && { fOverD: "", focalLengthM: "", depthM: "" }),
    };
    const best = studyFor(inputs, freed);
    const gain =
      decibels(best.optimum().band.meanEfficiency) -
      decibels(studyFor(inputs).losses().band.meanEfficiency);
    const said =
      Math.abs(gain) < 0.005
        ? "That was the best already."
        : `That changed the band's mean efficiency by ${gain > 0 ? "+" : ""}${fixed(gain, 2)} dB. Back undoes it.`;
    return { changes: { ...freed, ...designOf(best, 3) }, said };
  },
};
