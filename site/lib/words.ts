// The core's messages in the form's words: labels for parameters, and the menus' text for choices.
import { type Mention, type Message, spell } from "../../shared/message.ts";
import { isParameter, type ParameterName } from "../../shared/parameters/index.ts";
import { CHOICES, labelOf } from "./fields.ts";

/** The choices of these parameters are clear without the field's label, as in “Cassegrain”. */
const SELF_EXPLANATORY = ["feed", "subreflector", "sky"];

const choiceOf = (name: ParameterName, value: unknown): string | undefined =>
  name === "columns" ? roleName(String(value)) : CHOICES[name]?.[String(value)];

/** A value as it is typed or chosen. A field would read "35,80" as 35.8, so lists get spaces. */
function valueText(name: ParameterName, value: unknown): string {
  const items = String(value).split(",");
  const choices = items.map((item) => choiceOf(name, item));
  if (choices.includes(undefined)) return items.join(" ");
  return choices.map((choice) => `“${choice}”`).join(", ");
}

function spellMention({ parameter, value, valueOnly }: Mention): string {
  if (!isParameter(parameter)) return parameter;
  const label = `“${labelOf(parameter)}”`;
  if (value === undefined) return label;
  const needsNoLabel = SELF_EXPLANATORY.includes(parameter) && choiceOf(parameter, value);
  const text = valueText(parameter, value);
  return valueOnly || needsNoLabel ? text : `${label} = ${text}`;
}

export function inFormWords(message: Message): string {
  return spell(message, spellMention);
}

/** The text of a button that makes this change. */
export function changeText(change: Record<string, unknown>): string {
  const steps = Object.entries(change).flatMap(([name, value]) => {
    if (!isParameter(name)) return [];
    const label = `“${labelOf(name)}”`;
    return value === null ? `clear ${label}` : `set ${label} to ${valueText(name, value)}`;
  });
  const text = steps.join(" and ");
  return text.charAt(0).toUpperCase() + text.slice(1);
}

const ROLE_WORDS: Record<string, string> = {
  e: "E-plane",
  h: "H-plane",
  cross: "cross-polar",
  right: "RHCP",
  left: "LHCP",
  theta: "Eθ",
  phi: "Eφ",
};
const ROLE_NAMES: Record<string, string> = {
  angle: "angle from the axis",
  phi: "φ of the cut",
  polarization: "polarisation",
  skip: "not used",
};

/** A column's role in words: `eCrossLevel` is "E-plane cross-polar level". */
export function roleName(role: string): string {
  const words = role
    .split(/(?=[A-Z])/)
    .map((word) => ROLE_WORDS[word.toLowerCase()] ?? word.toLowerCase());
  return ROLE_NAMES[role] ?? words.join(" ");
}
