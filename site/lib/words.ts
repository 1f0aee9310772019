import { isParameter, respell } from "../../shared/parameters/index.ts";
import { CHOICES, labelOf } from "./fields.ts";

/** Choices whose own names say which field they belong to. */
const SELF_NAMED = ["feed", "subreflector", "sky"];

/** `name=value` as the form shows it. */
function settingText(text: string, name = "", value = ""): string {
  if (!isParameter(name)) return text;
  const choice = CHOICES[name]?.[value];
  if (choice && SELF_NAMED.includes(name)) return `“${choice}”`;
  const shown = choice ? `“${choice}”` : value;
  return `“${labelOf(name)}” = ${shown}`;
}

/** A field would take the comma of "35,80" for a decimal one. Thousands keep theirs. */
const listText = (text: string): string =>
  /^"|^\d{1,3}(,\d{3})+$/.test(text) ? text : text.replaceAll(",", " ");

/** Passages that tell how to write a query, and what stands for them on a page. */
const PASSAGES: [RegExp, string][] = [
  [/ Give each of its \d+ columns a role.*/, " Say below what each column holds."],
  [/\(feed=horn, patch or dipole\)/, "(“Dimensions”, under Feed)"],
  [/\b(is|are) null\b/g, "$1 unknown"],
  [/(?<=Unit to (rad or )?)deg\b/, "Degrees"],
  [/(?<=Unit to )rad\b/, "Radians"],
  [/comma-separated/, "space-separated"],
];

/** Values such as `cosHalf` that no one would take for words. */
const CODES = new Map(
  Object.values(CHOICES)
    .flatMap((choices) => Object.entries(choices))
    .filter(([value]) => /[a-z][A-Z\d]\w|hcp$/.test(value)),
);

/** A message of the core in the page's terms: its labels, its choices and its way with lists. */
export function withLabels(message: string): string {
  const reworded = PASSAGES.reduce((text, [old, fresh]) => text.replace(old, fresh), message);
  // What stands in straight quotes is the user's own text.
  const settings = reworded
    .replace(/"[^"]*"|\b([a-z]\w*)=([+-]?\w+(?:\.\d+)?)/g, settingText)
    .replace(/"[^"]*"|\b[\d.]+(?:,[\d.]*\d)+/g, listText)
    .replace(/"[^"]*"|“[^”]*”|[\w.-]*\w/g, (word) => CODES.get(word) ?? word);
  return respell(settings, (name) => `“${labelOf(name)}”`);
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
