// The inputs of one design or of several, in the form's words.
import { html } from "hono/html";
import { LETTERS } from "../../../shared/answers/compare/letters.ts";
import { isModel, isSample } from "../../../shared/parameters/feed.ts";
import {
  GROUPS,
  PARAMETER_NAMES,
  PARAMETERS,
  type ParameterName,
} from "../../../shared/parameters/index.ts";
import type { Parameter } from "../../../shared/parameters/kinds.ts";
import { withUnit } from "../../client/text.ts";
import type { Design } from "../../lib/designs.ts";
import { CHOICES } from "../../lib/fields.ts";
import { titleOf } from "../../lib/signature.ts";
import type { Markup } from "../markup.ts";

export interface InputLine {
  label: string;
  /** One text for each design. It is empty if the design does not have this input. */
  texts: string[];
  differs: boolean;
}

const MOST_LISTED = 8;

/** Gives the same text for two spellings of one number, such as "3" and "3.0". */
function canonical(text: string): string {
  const isNumber = (item: string): boolean => item.trim() !== "" && !Number.isNaN(Number(item));
  const items = text.split(",").map((item) => (isNumber(item) ? Number(item) : item));
  return items.join(",");
}

function valueText(name: ParameterName, value: string): string {
  const choice = CHOICES[name]?.[value];
  if (choice) return choice;
  const items = value.split(",");
  const listed =
    items.length > MOST_LISTED
      ? `${items.length} values, ${items[0]} … ${items[items.length - 1]}`
      : items.join(", ");
  const unit = Number.isNaN(Number(items[0])) ? "" : (PARAMETERS[name].unit ?? "");
  return withUnit(listed, unit);
}

export function feedText({ state, file }: Design): string {
  if (!state.feed) return titleOf(file) || "No file yet";
  const name = valueText("feed", state.feed);
  if (isModel(state.feed)) return `A model, ${name}`;
  return isSample(state.feed) ? `${name} (simulated)` : name;
}

/** A beamwidth is ambiguous without its level, so the level is listed even at its default. */
function valueIn({ state }: Design, name: ParameterName): string {
  if (state[name]) return canonical(state[name]);
  const hasWidth = state.beamwidthDeg ?? state.eBeamwidthDeg;
  return name === "beamwidthLevelDb" && hasWidth ? String(PARAMETERS[name].fallback) : "";
}

function lineOf(designs: readonly Design[], name: ParameterName): InputLine[] {
  const { label, fallback }: Parameter = PARAMETERS[name];
  const given = designs.map((design) => valueIn(design, name));
  if (!given.some(Boolean)) return [];
  // The defaults of a model's parameters apply only if the feed is a model.
  const usual = ({ state }: Design): string =>
    name in GROUPS.Models && !isModel(state.feed) ? "" : String(fallback ?? "");
  const values = given.map((value, n) => value || usual(designs[n]));
  const texts = values.map((value) => value && valueText(name, value));
  return [{ label, texts, differs: new Set(values).size > 1 }];
}

/** Two files may have one name, so they are told apart by their signatures. */
function feedLines(designs: readonly Design[]): InputLine[] {
  const feeds = designs.map(({ state, file }) => state.feed ?? file);
  const lines = [{ label: "Feed", texts: designs.map(feedText), differs: new Set(feeds).size > 1 }];
  const matches = designs.map(({ state, file }) => (state.feed ? file : ""));
  if (!matches.some(Boolean)) return lines;
  const differs = new Set(matches).size > 1;
  return [...lines, { label: "Match", texts: matches.map(titleOf), differs }];
}

export function inputLines(designs: readonly Design[]): InputLine[] {
  const names = PARAMETER_NAMES.filter((name) => name !== "feed" && !(name in GROUPS.Output));
  const isOfDish = (name: string): boolean => name in GROUPS.Dish || name in GROUPS.Shadows;
  const linesOf = (some: ParameterName[]): InputLine[] =>
    some.flatMap((name) => lineOf(designs, name));
  return [
    ...linesOf(names.filter(isOfDish)),
    ...feedLines(designs),
    ...linesOf(names.filter((name) => !isOfDish(name))),
  ];
}

/** A short title for each design, made from the inputs in which it differs from the others. */
export function titlesOf(designs: readonly Design[]): string[] {
  const differing = inputLines(designs).filter(({ differs }) => differs);
  const feed = differing.find(({ label }) => label === "Feed");
  return designs.map((design, n) => {
    const twin = designs.findIndex((_, m) => differing.every(({ texts }) => texts[m] === texts[n]));
    if (twin < n && !feed) return `The same as ${LETTERS[twin]}`;
    const own = differing.filter((line) => line !== feed && line.texts[n] !== "");
    const parts = own.map(({ label, texts }) => `${label} ${texts[n]}`);
    if (feed || parts.length === 0) parts.unshift(feedText(design));
    return parts.slice(0, 2).join(" · ");
  });
}

/** A report's list of inputs. It shows the first design's value of each. */
export function inputsHtml(title: string, lines: readonly InputLine[], note = ""): Markup {
  const terms = lines.map(
    ({ label, texts }) => html`<div><dt>${label}</dt><dd>${texts[0]}</dd></div>`,
  );
  const under = note && html`<p class="note">${note}</p>`;
  return html`<section><h3>${title}</h3><dl class="given">${terms}</dl>${under}</section>`;
}
