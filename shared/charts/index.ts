import { antennaOf } from "../answers/antenna.ts";
import { beam } from "../answers/beam.ts";
import { blockageCurve, defocusCurve, noiseCurve } from "../answers/curves.ts";
import { designMap, toleratedScore } from "../answers/design-map.ts";
import { frontView, givenRimDeg, givesDish } from "../answers/given.ts";
import { losses } from "../answers/losses.ts";
import { optimum } from "../answers/optimum.ts";
import { patternOutline, patternRow } from "../answers/pattern.ts";
import { type Request, shownIndex } from "../answers/request.ts";
import { tradeoff } from "../answers/tradeoff.ts";
import { antennaWarnings } from "../answers/warnings/antenna.ts";
import type { Warning } from "../answers/warnings/codes.ts";
import { feedWarnings } from "../answers/warnings/feed.ts";
import { badParameter, quote } from "../errors.ts";
import { isSample } from "../parameters/feed.ts";
import {
  GROUPS,
  numberOf,
  PARAMETER_NAMES,
  PARAMETERS,
  type Parameters,
} from "../parameters/index.ts";
import type { Parameter } from "../parameters/kinds.ts";
import { brief } from "../units.ts";
import {
  beamwidthFigure,
  blockageFigure,
  directivityFigure,
  feedDirectivityFigure,
  lossesFigure,
  phaseCenterFigure,
} from "./band.ts";
import { budgetFigure } from "./budget.ts";
import { beamFigure, patternFigure } from "./cuts.ts";
import { defocusFigure } from "./defocus.ts";
import { designMapFigure } from "./design-map.ts";
import { type Figure, type Frame, type Picture, render } from "./draw/figure.ts";
import { geometryFigure } from "./geometry.ts";
import { CHART_NAMES, type ChartName, isChart } from "./names.ts";
import { noiseFigure } from "./noise.ts";
import { shadowFigure } from "./shadow.ts";
import { tradeoffFigure } from "./tradeoff.ts";

const warningsOn = (request: Request): Warning[] => antennaWarnings(request, antennaOf(request));

/** Makes a chart's figure, given the index of the frequency that a chart of one frequency shows. */
type Maker = (request: Request, parameters: Parameters, shown: () => number) => Figure;

/** The axis of one chart means nothing to another, which then takes f/D. */
const FIGURES: Record<ChartName, Maker> = {
  tradeoff(request, { against = "fOverD" }, shown) {
    const axis = against === "elevationDeg" ? "fOverD" : against;
    return tradeoffFigure(tradeoff(request), shown(), axis);
  },
  losses: (request, { plane }) => lossesFigure(losses(request), plane),
  directivity: (request) => directivityFigure(losses(request)),
  "phase-center"(request, parameters) {
    if (!givesDish(parameters)) return phaseCenterFigure(patternOutline(request), null);
    return phaseCenterFigure(losses(request), losses(request).feed.focusAtMm);
  },
  beamwidth(request, parameters) {
    const rimDeg = givenRimDeg(parameters);
    return beamwidthFigure(patternOutline(request), rimDeg && 2 * rimDeg);
  },
  pattern: (request, parameters, shown) =>
    patternFigure(patternRow(request, shown()), givenRimDeg(parameters), feedWarnings(request)),
  budget(request, _, shown) {
    const { results, warnings } = losses(request);
    return budgetFigure(results[shown()], warnings);
  },
  "design-map"(request) {
    const map = designMap(request, { size: [61, 61] });
    return designMapFigure(optimum(request), map, toleratedScore(request));
  },
  defocus: (request, _, shown) =>
    defocusFigure(defocusCurve(request, shown()), warningsOn(request)),
  noise(request, { against, receiverK }, shown) {
    const curve = noiseCurve(request, shown(), against === "elevationDeg" ? against : "fOverD");
    return noiseFigure(curve, receiverK !== undefined, warningsOn(request));
  },
  beam(request, _, shown) {
    const { results, warnings } = beam(request, shown());
    return beamFigure(results[0], warnings);
  },
  geometry: (request, parameters, shown) =>
    geometryFigure({
      answer: losses(request),
      shown: shown(),
      cut: patternRow(request, shown()).cuts.e,
      shadow: frontView(parameters).shadow.planes.e,
    }),
  blockage: (request) =>
    blockageFigure({ results: blockageCurve(request), warnings: warningsOn(request) }),
  shadow: (_, parameters) => shadowFigure(frontView(parameters)),
  "feed-directivity": (request) => feedDirectivityFigure(patternOutline(request)),
};

export function chartNamed(name: string): ChartName {
  if (isChart(name)) return name;
  throw badParameter([], `${quote(name)} is not a chart. Choose one of ${CHART_NAMES.join(", ")}.`);
}

/** `view` holds what is this chart's alone, such as its plane, where several share a request. */
export function figureOf(name: ChartName, request: Request, view: Parameters = {}): Figure {
  const shown = (): number => shownIndex(request, view.atGHz);
  return FIGURES[name](request, { ...request.parameters, ...view }, shown);
}

/** The inputs, in words. */
export function captionOf({ parameters, supplies }: Request): string {
  const inputs = PARAMETER_NAMES.filter(
    (name) => parameters[name] !== undefined && !(name in GROUPS.Output),
  ).map((name) => {
    const { label, unit } = PARAMETERS[name];
    const values = [parameters[name]]
      .flat()
      .map((value) => (typeof value === "number" ? brief(value, 6) : String(value)));
    const listed =
      values.length > 5 ? `${values[0]} … ${values[values.length - 1]}` : values.join(", ");
    if (name === "feed" && isSample(listed)) return `${label} ${listed} (simulated)`;
    return `${label} ${listed}${unit && typeof parameters[name] !== "string" ? (unit === "°" ? unit : ` ${unit}`) : ""}`;
  });
  const files = parameters.feed ? [] : (supplies.pattern?.files ?? []);
  const named =
    files.length > 0
      ? [
          `Pattern ${files[0].name.slice(0, 120)}${files.length > 1 ? ` and ${files.length - 1} more` : ""}`,
        ]
      : [];
  return [...named, ...inputs].join(" · ");
}

function frameOf(parameters: Parameters): Frame {
  const { height, theme = "auto", title } = parameters;
  return { width: numberOf(parameters, "width"), height, theme, title };
}

/** A chart that stands alone, with its caption. */
export function drawChart(name: ChartName, request: Request): Picture {
  return render(figureOf(name, request), {
    ...frameOf(request.parameters),
    caption: captionOf(request),
  });
}

/** The size and theme of a request that is at fault, as far as they are valid. */
export function lenientFrame(entries: Iterable<readonly [string, string]>): Frame {
  const valid = [...entries].flatMap(([name, text]) => {
    if (name !== "width" && name !== "height" && name !== "theme") return [];
    const { schema, fromText }: Parameter = PARAMETERS[name];
    return schema.safeParse(fromText(text)).success ? [[name, fromText(text)]] : [];
  });
  return frameOf(Object.fromEntries(valid));
}
