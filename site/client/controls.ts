// One input of the form: the parameter that it gives, and what it says under itself.
import type { State } from "../lib/calculators.ts";
import { create } from "./dom.ts";
import { fromTyped, toTyped, understood } from "./text.ts";

export type Control = HTMLInputElement | HTMLSelectElement;

const isRadio = (control: Control): control is HTMLInputElement & { type: "radio" } =>
  control.type === "radio";
const isList = (control: Control): boolean => "list" in control.dataset;

/** A field with `data-in-db` gives that other parameter when its text ends in dB. */
export const namesOf = ({ dataset }: Control): string[] =>
  [dataset.parameter, dataset.inDb].filter((name) => name !== undefined);

function meaningOf({ dataset, value }: Control): { name: string; unit: string | undefined } {
  if (dataset.inDb && /db\s*$/i.test(value)) return { name: dataset.inDb, unit: "dB" };
  return { name: dataset.parameter ?? "", unit: dataset.unit };
}

/** What a control gives: nothing where it is empty, unchosen or at its default. */
export function stateOf(control: Control): State {
  if (isRadio(control) && !control.checked) return {};
  const { name, unit } = meaningOf(control);
  const typed = control.type === "text";
  const value = typed ? fromTyped(control.value, isList(control), unit) : control.value;
  return value === "" || value === control.dataset.fallback ? {} : { [name]: value };
}

/**
 * Returns the names whose values it now holds. Text that already means the value stays as typed.
 */
export function put(control: Control, values: Partial<State>): string[] {
  const named = namesOf(control).filter((name) => values[name] !== undefined);
  const name = named.find((each) => values[each] !== "") ?? named[0];
  if (name === undefined) return [];
  const value = values[name] ?? "";
  const chosen = value || (control.dataset.fallback ?? "");
  if (isRadio(control)) {
    control.checked = control.value === chosen;
    return control.checked ? [name] : [];
  }
  if (control instanceof HTMLSelectElement) {
    if (![...control.options].some((option) => option.value === chosen))
      control.add(new Option(chosen, chosen));
    control.value = chosen;
  } else if (stateOf(control)[name] !== value) {
    const inDb = value !== "" && name === control.dataset.inDb;
    control.value = toTyped(value, isList(control)) + (inDb ? " dB" : "");
  }
  return [name];
}

interface Slip {
  names: string[];
  suspect(value: number): boolean;
  /** The unit that was likely meant. */
  unit: string;
  question: string;
}

const SLIPS: Slip[] = [
  {
    names: ["receiverK"],
    suspect: (kelvins) => kelvins > 0 && kelvins < 4,
    unit: "dB",
    question: "Is that a noise figure?",
  },
  {
    names: ["frequencyGHz", "designGHz"],
    suspect: (gigahertz) => gigahertz >= 400,
    unit: "MHz",
    question: "Is that in MHz?",
  },
  {
    names: ["rimWidthM", "rimHeightM"],
    suspect: (metres) => metres >= 20,
    unit: "cm",
    question: "Is that in cm?",
  },
  {
    names: ["depthM", "rimDepthM"],
    suspect: (metres) => metres >= 4,
    unit: "cm",
    question: "Is that in cm?",
  },
];

function query(control: Control): (Node | string)[] {
  const [name, value] = Object.entries(stateOf(control))[0] ?? [];
  const slip = SLIPS.find(({ names, suspect }) => names.includes(name) && suspect(Number(value)));
  // Whoever names the unit means it, but "0.5 K" is a noise figure more often than not.
  if (!slip || /(m|hz|in|ft)\s*$/i.test(control.value)) return [];
  const meant = `${value} ${slip.unit}`;
  const onclick = (): void => {
    control.value = meant;
    control.focus();
    control.dispatchEvent(new Event("input", { bubbles: true }));
  };
  return [`${slip.question} `, create("button", { type: "button", onclick }, `Use ${meant}`)];
}

/** Says under a field what it understood, or asks about a likely slip. `also` follows from it. */
export function showUnderstood(control: Control, also = ""): void {
  const note = control.parentElement?.querySelector(".understood");
  if (!note) return;
  const { name, unit } = meaningOf(control);
  const asked = query(control);
  const inDb = name === control.dataset.inDb;
  const meant = inDb ? also : understood(control.value, isList(control), unit);
  note.classList.toggle("asking", asked.length > 0);
  note.replaceChildren(...(asked.length > 0 || !meant ? asked : [`= ${meant}`]));
}
