// The line under a field. It shows the value that a typed unit was converted to, or asks about a
// value that is probably in the wrong unit.
import { create } from "../dom.ts";
import { type Control, givenBy, isInDb } from "../state/controls.ts";
import { readForm } from "../state/form.ts";
import type { PageStore } from "../state/page.ts";
import { foreshortened } from "../state/shape.ts";
import { understood } from "../text.ts";
import type { Elements, Input } from "./markup.ts";

interface WrongUnit {
  parameters: string[];
  isSuspect: (value: number) => boolean;
  /** The unit that the user probably meant. */
  unit: string;
  question: string;
}

/** Each limit lies beyond the values of nearly all real stations. */
const WRONG_UNITS: WrongUnit[] = [
  {
    parameters: ["receiverK"],
    isSuspect: (kelvins) => kelvins > 0 && kelvins < 4,
    unit: "dB",
    question: "Is that a noise figure?",
  },
  {
    parameters: ["frequencyGHz", "designGHz"],
    isSuspect: (gigahertz) => gigahertz >= 400,
    unit: "MHz",
    question: "Is that in MHz?",
  },
  {
    parameters: ["rimWidthM", "rimHeightM", "apertureWidthM", "apertureHeightM"],
    isSuspect: (metres) => metres >= 20,
    unit: "cm",
    question: "Is that in cm?",
  },
  {
    parameters: ["depthM", "rimDepthM"],
    isSuspect: (metres) => metres >= 4,
    unit: "cm",
    question: "Is that in cm?",
  },
];

/** A typed length or frequency unit is trusted. "0.5 K" is not: it is usually a noise figure. */
const TRUSTED_UNIT = /(m|hz|in|ft)\s*$/i;

/** `correction` is the text that a button offers in place of the typed one. */
function noteFor(
  control: Control,
  text: string,
  receiverK: number | undefined,
): { words: string; correction?: string } {
  const [name, value] = Object.entries(givenBy(control, text))[0] ?? [];
  const wrong = WRONG_UNITS.find((it) => it.parameters.includes(name) && it.isSuspect(+value));
  if (wrong && !TRUSTED_UNIT.test(text))
    return { words: `${wrong.question} `, correction: `${value} ${wrong.unit}` };
  const kelvins = receiverK === undefined ? "" : `${receiverK.toFixed(1)} K`;
  const meant = isInDb(control, text)
    ? kelvins
    : understood(text, control.isList ?? false, control.unit);
  return { words: meant && `= ${meant}` };
}

function correctionButton(input: Input, text: string, store: PageStore): HTMLElement {
  const onclick = (): void => {
    input.focus();
    store.dispatch({ type: "typed", id: input.id, text });
  };
  return create("button", { type: "button", onclick }, `Use ${text}`);
}

/** `receiverK` is the noise temperature that the typed noise figure corresponds to. */
export function showNotes(elements: Elements, store: PageStore, receiverK?: number): void {
  const { form } = store.get().editor;
  const { controls, texts } = form;
  const seenHeight = foreshortened(texts, readForm(form).state);
  for (const control of controls.filter(({ kind }) => kind === "text")) {
    const input = elements.get(control.id)?.[0];
    const line = input?.parentElement?.querySelector(".understood");
    if (!input || !line) continue;
    const { words, correction } =
      seenHeight && control.id === "sheet-apertureHeightM"
        ? { words: "Is that the rim's own height? ", correction: seenHeight }
        : noteFor(control, texts[control.id], receiverK);
    const button = correction ? correctionButton(input, correction, store) : undefined;
    // A button that is replaced while it is being pressed gets no click.
    if (line.textContent === words + (button?.textContent ?? "")) continue;
    line.classList.toggle("asking", button !== undefined);
    line.replaceChildren(...(words ? [words] : []), ...(button ? [button] : []));
  }
}
