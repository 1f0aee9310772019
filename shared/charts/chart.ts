// The steps that every chart shares, from a request to a picture.
import { type Request, shownIndex } from "../answers/request/request.ts";
import { isSample } from "../parameters/feed.ts";
import {
  GROUPS,
  numberOf,
  PARAMETER_NAMES,
  PARAMETERS,
  type ParameterName,
  type Parameters,
} from "../parameters/index.ts";
import type { Parameter } from "../parameters/kinds.ts";
import { brief } from "../units.ts";
import { withUnit } from "./draw/axes.ts";
import { type Figure, type Frame, type Picture, render } from "./draw/figure.ts";

/** Makes a chart's figure. `shown` is the index of the frequency for a chart of one frequency. */
export type Maker = (request: Request, parameters: Parameters, shown: () => number) => Figure;

/**
 * `view` holds this chart's own settings, such as its plane, when several charts share a request.
 */
export function figureBy(maker: Maker, request: Request, view: Parameters = {}): Figure {
  const shown = (): number => shownIndex(request, view.atGHz);
  return maker(request, { ...request.parameters, ...view }, shown);
}

function inputText(name: ParameterName, parameters: Parameters): string {
  const { label, unit } = PARAMETERS[name];
  const given = parameters[name];
  if (name === "feed" && isSample(parameters.feed)) return `${label} ${given} (simulated)`;
  if (typeof given === "string") return `${label} ${given}`;
  const values = [given]
    .flat()
    .map((value) => (typeof value === "number" ? brief(value, 6) : value));
  const listed = values.length > 5 ? `${values[0]} … ${values.at(-1)}` : values.join(", ");
  return `${label} ${withUnit(listed, unit)}`;
}

function filesText({ parameters, resources }: Request): string[] {
  const [first, ...others] = resources.pattern?.files ?? [];
  if (parameters.feed || !first) return [];
  const named = `Pattern ${first.name.slice(0, 120)}`;
  return [others.length > 0 ? `${named} and ${others.length} more` : named];
}

/** A chart's caption: the request's files and parameters, in words. */
export function captionOf(request: Request): string {
  const { parameters } = request;
  const given = PARAMETER_NAMES.filter((name) => parameters[name] !== undefined);
  const inputs = given.filter((name) => !(name in GROUPS.Output));
  const { match } = request.resources;
  const matched = match ? [`Match ${match.file.slice(0, 120)}`] : [];
  return [
    ...filesText(request),
    ...matched,
    ...inputs.map((name) => inputText(name, parameters)),
  ].join(" · ");
}

function frameOf(parameters: Parameters): Frame {
  const { height, theme = "auto", title } = parameters;
  return { width: numberOf(parameters, "width"), height, theme, title };
}

/** Renders a chart for use outside the site, with a caption that lists its inputs. */
export function pictureBy(maker: Maker, request: Request): Picture {
  const frame = { ...frameOf(request.parameters), caption: captionOf(request) };
  return render(figureBy(maker, request), frame);
}

/** The valid parts of a bad request's size and theme, for drawing its error. */
export function lenientFrame(entries: Iterable<readonly [string, string]>): Frame {
  const valid = [...entries].flatMap(([name, text]) => {
    if (name !== "width" && name !== "height" && name !== "theme") return [];
    const { schema, fromText }: Parameter = PARAMETERS[name];
    return schema.safeParse(fromText(text)).success ? [[name, fromText(text)]] : [];
  });
  return frameOf(Object.fromEntries(valid));
}
