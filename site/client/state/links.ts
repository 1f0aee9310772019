// A calculator's link. Its query holds the parameters, and its fragment names the files.
import { brief } from "../../../shared/units.ts";
import {
  CALCULATORS,
  type CalculatorName,
  CHART_SWITCHES,
  changed,
  emptied,
  queryOf,
  type State,
} from "../../lib/calculators.ts";
import type { Design } from "../../lib/designs.ts";
import { alternativesTo } from "./changes.ts";

/** A design on its way from one page to another. */
export interface Carried extends Design {
  /** The frequency that its page showed. The ranking of feeds starts at this frequency. */
  shownGHz?: number | undefined;
  /** The subreflector that was proposed for its feed. A page without that feed needs it given. */
  proposed?: State | undefined;
  /** Its f/D, if that is only an example's, and so is no dish that the user owns. */
  exampleShape?: string | undefined;
}

/** Parameters that mailing lists and social sites add to a link. */
const TRACKER = /^(utm_\w+|fbclid|gclid|ref)$/;

/** The parameters that take a list. In a list of frequencies, for example, no item repeats. */
export type Lists = Partial<Record<string, "distinct items" | "any items">>;

/** As in the API, a list may be given by repeating its name. Otherwise the last value counts. */
function joinRepeats(values: string[], kind: Lists[string]): string {
  const isRestated = kind === "distinct items" && new Set(values).size === 1;
  return kind && !isRestated ? values.join(",") : values[values.length - 1];
}

export function designInLink(link: Pick<URL, "search" | "hash">, lists: Lists): Design {
  const query = new URLSearchParams(link.search);
  const names = [...query.keys()].filter((name) => !TRACKER.test(name));
  // On /compare a name may begin with its design's letter, as in `a.hornLengthMm`.
  const valueFor = (name: string): string =>
    joinRepeats(query.getAll(name), lists[name.replace(/^\w\./, "")]);
  return {
    state: Object.fromEntries(names.map((name) => [name, valueFor(name)])),
    file: new URLSearchParams(link.hash.slice(1)).get("file") ?? "",
  };
}

/** The query and the fragment of a design's link. */
export function suffixOf({ state, file }: Design): string {
  const fragment = file ? `#${new URLSearchParams({ file })}` : "";
  return `?${queryOf(state)}${fragment}`;
}

/** What a page sets or removes in a design that comes from another page. */
function changesFor(name: CalculatorName, design: Carried): State {
  const { state, shownGHz, proposed, exampleShape } = design;
  if (name === "optimum") {
    const unshaped = exampleShape ? { ...proposed, fOverD: "" } : undefined;
    return { ...unshaped, focusAtMm: "", focusAtGHz: "" };
  }
  if (name !== "feeds") return { objective: "" };
  const objective = state.receiverK || state.noiseFigureDb ? "sensitivity" : "";
  return {
    ...proposed,
    objective,
    ...(shownGHz && { atGHz: brief(shownGHz, 7) }),
  };
}

export function linkTo(name: CalculatorName, design: Carried): string {
  const { path, needs } = CALCULATORS[name];
  // The noise page needs a receiver, and a noise figure already gives one.
  const added = design.state.noiseFigureDb ? {} : needs;
  const changes = { ...emptied(CHART_SWITCHES), ...changesFor(name, design) };
  return path + suffixOf({ ...design, state: changed({ ...added, ...design.state }, changes) });
}

/** What a dish of another shape replaces of an example's round dish. */
const REPLACED_BY = new Map([
  ["rimWidthM", ["diameterM", "fOverD"]],
  ["apertureWidthM", ["diameterM"]],
]);

/** A link that names no feed and no file is taken as a list of changes to the page's example. */
export function completed({ state, file }: Design, example: State): State {
  if (state.feed || file) return state;
  const replaced = Object.keys(state).flatMap((name) => REPLACED_BY.get(name) ?? name);
  return { ...changed(example, emptied(replaced.flatMap(alternativesTo))), ...state };
}
