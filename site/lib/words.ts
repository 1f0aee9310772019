import { PARAMETERS, respell } from "../../shared/parameters/index.ts";

/** A message of the core in the page's terms: its fields' names, its way of typing a list, and its form for a table. */
export function withLabels(message: string): string {
  return respell(
    message.replace(/ Give each of its \d+ columns a role.*/, " Say below what each column holds."),
    (name) => `“${PARAMETERS[name].label}”`,
  ).replace("a comma-separated list", "a space-separated list");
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
