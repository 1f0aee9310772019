// Reads the form's controls and their first values from the page's markup. This happens once, at
// the start; from then on the DOM is only written from the state.
import { all } from "../dom.ts";
import type { Control, Panel } from "../state/controls.ts";
import type { Form } from "../state/form.ts";

export type Input = HTMLInputElement | HTMLSelectElement;

/** Each control's elements by its id: one for a field, and the radio buttons for a switch. */
export type Elements = ReadonlyMap<string, Input[]>;

export const idOf = ({ id, name }: Input): string => id || name;

export function elementsIn(root: HTMLElement): Elements {
  const elements = new Map<string, Input[]>();
  for (const input of all<Input>("[data-parameter], .switch input", root))
    elements.set(idOf(input), [...(elements.get(idOf(input)) ?? []), input]);
  return elements;
}

export function panelOf({ dataset }: HTMLElement): Panel {
  return { of: dataset.of ?? "", when: dataset.panel?.split(" ") ?? [] };
}

/** The panels around an element, the innermost first. */
function panelsAround(element: HTMLElement): HTMLElement[] {
  const panel = element.parentElement?.closest<HTMLElement>("[data-panel]");
  return panel ? [panel, ...panelsAround(panel)] : [];
}

function kindOf({ type }: Input): Control["kind"] {
  if (type === "radio") return "switch";
  return type === "text" ? "text" : "menu";
}

function controlOf(id: string, inputs: Input[], elements: Elements): Control {
  const [first] = inputs;
  const { parameter, inDb, unit, list, fallback, ofBeam } = first.dataset;
  const kind = kindOf(first);
  const offers = kind === "switch" ? inputs : all<HTMLOptionElement>("option", first);
  // A panel whose switch is not on this page stays as it was built: always shown, or always hidden.
  const panels = panelsAround(first).filter((it) => it.hidden || elements.has(panelOf(it).of));
  return {
    id,
    kind,
    parameter,
    inDb,
    unit,
    isList: list !== undefined,
    fallback,
    isOfBeam: ofBeam !== undefined,
    initial: defaultText(inputs),
    options: offers.map(({ value }) => value),
    panels: panels.map(panelOf),
  };
}

/** The value in the markup, and not one that the browser may have restored. */
function defaultText(inputs: Input[]): string {
  const [first] = inputs;
  if (first instanceof HTMLSelectElement) {
    const options = all<HTMLOptionElement>("option", first);
    return (options.find(({ defaultSelected }) => defaultSelected) ?? options[0]).value;
  }
  if (first.type !== "radio") return first.defaultValue;
  return inputs.find((radio) => radio.hasAttribute("checked"))?.value ?? "";
}

export function formIn(root: HTMLElement): Form {
  const elements = elementsIn(root);
  const rows = all("#datasheet tbody tr", root).map((row) =>
    all<HTMLInputElement>("input", row).map(({ defaultValue }) => defaultValue),
  );
  return {
    controls: [...elements].map(([id, inputs]) => controlOf(id, inputs, elements)),
    texts: Object.fromEntries([...elements].map(([id, inputs]) => [id, defaultText(inputs)])),
    datasheet: { rows, hasExampleRows: true, hasExampleLevel: true, lostExampleCentres: false },
    extras: {},
  };
}
