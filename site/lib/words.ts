import { isParameter, respell } from "../../shared/parameters/index.ts";
import { CHOICES, labelOf } from "./fields.ts";

/** `name=value` as the form shows it. A feed goes by its own name. */
function settingText(text: string, name: string, value: string): string {
  if (!isParameter(name)) return text;
  const choice = `“${CHOICES[name]?.[value] ?? value}”`;
  return name === "feed" ? choice : `“${labelOf(name)}” set to ${choice}`;
}

/** Values such as `cosHalf` that no one would take for words. */
const CODES = new Map(
  Object.values(CHOICES)
    .flatMap((choices) => Object.entries(choices))
    .filter(([value]) => /[a-z][A-Z\d]\w/.test(value)),
);

/** A message of the core in the page's terms: its labels, its choices and its way with lists. */
export function withLabels(message: string): string {
  // What stands in straight quotes is the user's own text.
  const settings = message
    .replace(/ Give each of its \d+ columns a role.*/, " Say below what each column holds.")
    .replace(/"[^"]*"|\b([a-z]\w*)=([+-]?\w+(?:\.\d+)?)/g, settingText)
    .replace(/"[^"]*"|“[^”]*”|[\w.-]*\w/g, (word) => CODES.get(word) ?? word);
  return respell(settings, (name) => `“${labelOf(name)}”`).replace(
    "comma-separated",
    "space-separated",
  );
}

/** The words on a button that makes this change. */
export function changeText(change: Record<string, unknown>): string {
  const settings = Object.entries(change).flatMap(([name, value]) => {
    if (!isParameter(name)) return [];
    const shown = CHOICES[name]?.[String(value)] ?? value ?? "nothing";
    return `“${labelOf(name)}” to ${shown}`;
  });
  return `Set ${settings.join(" and ")}`;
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
  skip: "nothing needed",
};

/** A column's role in words: `eCrossLevel` is "E-plane cross-polar level". */
export function roleName(role: string): string {
  const words = role
    .split(/(?=[A-Z])/)
    .map((word) => ROLE_WORDS[word.toLowerCase()] ?? word.toLowerCase());
  return ROLE_NAMES[role] ?? words.join(" ");
}
