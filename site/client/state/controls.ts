// One control of the form, and the conversion between its text and its parameter.
import type { State } from "../../lib/calculators.ts";
import { fromTyped, toTyped } from "../text.ts";

/** A panel is shown while the switch named `of` has one of the values `when`. */
export interface Panel {
  of: string;
  when: string[];
}

/** What the page's markup says about a control. It never changes. */
export interface Control {
  /** The element's id, or for a switch the name of its radio buttons. */
  id: string;
  /** A menu can be given any value, but a switch only one of its options. */
  kind: "text" | "menu" | "switch";
  /** A switch that only chooses between panels has no parameter. */
  parameter?: string | undefined;
  /** The parameter that the field gives instead when its text ends in "dB". */
  inDb?: string | undefined;
  unit?: string | undefined;
  isList?: boolean;
  /** The option that stands for leaving the parameter out. */
  fallback?: string | undefined;
  options?: string[];
  /** Whether a circular hand in this menu is the beam's. The parameter is always the feed's. */
  isOfBeam?: boolean;
  /** The text that the page was built with. */
  initial?: string;
  /** The panels around the control, the innermost first. It counts only while all are shown. */
  panels: Panel[];
}

/** The parameters that a control can give. */
export const parametersOf = ({ parameter, inDb }: Control): string[] =>
  [parameter, inDb].filter((name) => name !== undefined);

export const isInDb = ({ inDb }: Control, text: string): boolean =>
  inDb !== undefined && /db\s*$/i.test(text);

function valueIn(control: Control, text: string): string {
  if (control.kind !== "text") return text === control.fallback ? "" : text;
  return fromTyped(text, control.isList ?? false, isInDb(control, text) ? "dB" : control.unit);
}

/** The parameter that a control gives with this text: none if it is empty or at its default. */
export function givenBy(control: Control, text: string): State {
  const name = isInDb(control, text) ? control.inDb : control.parameter;
  const value = valueIn(control, text);
  return name && value !== "" ? { [name]: value } : {};
}

/**
 * The control's text once it is set to `values`, and the parameter that it then shows. Text that
 * already means the value stays as it was typed, with its unit.
 */
export function textFor(
  control: Control,
  text: string,
  values: Partial<State>,
): { text: string; shows?: string } {
  const named = parametersOf(control).filter((name) => values[name] !== undefined);
  const name = named.find((each) => values[each] !== "") ?? named.at(0);
  if (name === undefined) return { text };
  const value = values[name] ?? "";
  if (control.kind !== "text") {
    const option = value || (control.fallback ?? "");
    const isOffered = control.kind === "menu" || control.options?.includes(option);
    return isOffered ? { text: option, shows: name } : { text: "" };
  }
  if (givenBy(control, text)[name] === value) return { text, shows: name };
  const unit = value !== "" && name === control.inDb ? " dB" : "";
  return { text: toTyped(value, control.isList ?? false) + unit, shows: name };
}
