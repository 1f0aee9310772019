import { beamRow } from "../answers/beam.ts";
import { blockageCurve, defocusCurve, noiseCurve } from "../answers/curves.ts";
import { mapOf, surroundingRanges } from "../answers/design-map.ts";
import { feedFigures, patternRow } from "../answers/pattern.ts";
import { warningsOf } from "../answers/setup.ts";
import type { Study } from "../answers/study.ts";
import { badParameter, quote } from "../errors.ts";
import {
  GROUPS,
  numberOf,
  PARAMETER_NAMES,
  PARAMETERS,
  type Parameters,
} from "../parameters/index.ts";
import type { Parameter } from "../parameters/kinds.ts";
import { givenAngles, givesDish, parseDish } from "../reflector/dish.ts";
import { parseSurroundings } from "../reflector/noise.ts";
import { isSample, type Request } from "../request.ts";
import { brief, degrees } from "../units.ts";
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

function rimDeg({ request }: Study): number | null {
  const dish = givenAngles(request.parameters);
  return dish && degrees(dish.rim);
}

function feedBand({ request }: Study): {
  results: ReturnType<typeof feedFigures>[];
  warnings: Figure["warnings"];
} {
  return { results: request.feed().fields.map(feedFigures), warnings: request.feed().warnings() };
}

/** Which results each chart asks for. The axis of one chart means nothing to another, which then takes f/D. */
const FIGURES: Record<ChartName, (study: Study, parameters: Parameters) => Figure> = {
  tradeoff: (study, { against = "fOverD" }) =>
    tradeoffFigure(
      study.tradeoff(),
      study.shown(),
      against === "elevationDeg" ? "fOverD" : against,
    ),
  losses: (study, { plane }) => lossesFigure(study.losses(), plane),
  directivity: (study) => directivityFigure(study.losses()),
  "phase-center": (study, parameters) =>
    givesDish(parameters)
      ? phaseCenterFigure(study.losses(), study.losses().feed.focusAtMm)
      : phaseCenterFigure(feedBand(study), null),
  beamwidth: (study) => beamwidthFigure(feedBand(study), 2 * (rimDeg(study) ?? 0) || null),
  pattern: (study) =>
    patternFigure(
      patternRow(study.request.feed().fields[study.shown()]),
      rimDeg(study),
      study.request.feed().warnings(),
    ),
  budget: (study) => budgetFigure(study.losses().results[study.shown()], study.losses().warnings),
  "design-map": (study) => {
    const setup = study.bestSetup();
    return designMapFigure(
      study.optimum(),
      mapOf(setup, setup.dish, { ...surroundingRanges(setup), size: [61, 61] }),
    );
  },
  defocus: (study) =>
    defocusFigure(defocusCurve(study.setup(), study.shown()), warningsOf(study.setup())),
  noise: (study, parameters) => {
    const surroundings = parseSurroundings(parameters, parameters.receiverK ?? 1);
    const curve = noiseCurve(
      study.setup(),
      study.shown(),
      surroundings,
      parameters.against === "elevationDeg" ? "elevationDeg" : "fOverD",
    );
    return noiseFigure(curve, parameters.receiverK !== undefined, warningsOf(study.setup()));
  },
  beam: (study) => beamFigure(beamRow(study.setup(), study.shown()), warningsOf(study.setup())),
  geometry: (study) => {
    const { band, dish } = study.setup();
    const shown = study.shown();
    return geometryFigure({
      answer: study.losses(),
      shown,
      cut: patternRow(band.fields[shown]).cuts.e,
      shadow: dish.shadow.planes.e,
    });
  },
  blockage: (study) =>
    blockageFigure({ results: blockageCurve(study.setup()), warnings: warningsOf(study.setup()) }),
  shadow: (_, parameters) => shadowFigure(parseDish(parameters)),
  "feed-directivity": (study) => feedDirectivityFigure(feedBand(study)),
};

export function chartNamed(name: string): ChartName {
  if (isChart(name)) return name;
  throw badParameter([], `${quote(name)} is not a chart. Choose one of ${CHART_NAMES.join(", ")}.`);
}

/** `view` holds the parameters of this chart alone, such as its plane or its frequency, where several charts share a study. */
export const figureOf = (name: ChartName, study: Study, view: Parameters = {}): Figure =>
  FIGURES[name](
    { ...study, shown: () => study.shown(view.atGHz) },
    { ...study.request.parameters, ...view },
  );

/** The inputs, in words. */
export function captionOf({ parameters, source }: Request): string {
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
  const files = parameters.feed ? [] : (source?.files ?? []);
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
export function drawChart(name: ChartName, study: Study): Picture {
  return render(figureOf(name, study), {
    ...frameOf(study.request.parameters),
    caption: captionOf(study.request),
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
