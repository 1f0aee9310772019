// Shows an error twice: in place of the answer, and beside the field that it is about.
import type { Fault } from "../../engine/protocol.ts";
import { all, create, one } from "../dom.ts";
import { parametersOf } from "../state/controls.ts";
import { TABLE_PARAMETERS } from "../state/datasheet.ts";
import { activeControls, type Form, sourceOf } from "../state/form.ts";
import type { Elements } from "./markup.ts";

/** The element that the error belongs beside, if the form has one. */
function placeOf(fault: Fault, form: Form, elements: Elements): HTMLElement | undefined {
  // A question about a table's columns has its own card.
  if (fault.table?.roles.length) return undefined;
  const [first] = fault.parameters;
  const controls = activeControls(form);
  const named = fault.parameters
    .map((name) => controls.find((control) => parametersOf(control).includes(name)))
    .find((control) => control !== undefined);
  // The message goes under the whole table, where it does not move the cell being typed in.
  const isInTable = TABLE_PARAMETERS.includes(first) || first === "beamwidthLevelDb";
  if (sourceOf(form) === "table" && isInTable) return one("#datasheet");
  const isAboutFile = (fault.isInFile && !named) || first === "feed";
  if (sourceOf(form) === "file" && isAboutFile) return one("#drop");
  return named && elements.get(named.id)?.[0];
}

function showBeside(place: HTMLElement, message: string): void {
  const row = place.closest(".row, .answer-tools") ?? place.closest(".field") ?? place;
  if (place.matches("[type=text], select")) place.ariaInvalid = "true";
  row.after(create("p", { className: "fault beside", role: "alert" }, message));
  row.querySelector(".frequency")?.removeAttribute("hidden");
  row.closest("details")?.setAttribute("open", "");
}

function remedyButton({ text, changes }: NonNullable<Fault["remedy"]>): HTMLElement {
  const button = create("button", { type: "button" }, text);
  button.dataset.change = JSON.stringify(changes);
  return button;
}

/** On a phone, the field may be several screens below the message. */
function buttonTo(field: HTMLElement): HTMLElement {
  const onclick = (): void => {
    field.scrollIntoView({ block: "center" });
    field.focus({ preventScroll: true });
  };
  return create("button", { type: "button", onclick }, "Go to the field");
}

export function showFault(fault: Fault | undefined, form: Form, elements: Elements): void {
  for (const old of all(".fault.beside")) old.remove();
  for (const field of all("[aria-invalid]")) field.ariaInvalid = null;
  const place = fault && placeOf(fault, form, elements);
  if (fault && place) showBeside(place, fault.message);
  const banner = one("#fault");
  banner.hidden = !fault;
  // A screen reader should announce only one of the two messages.
  banner.role = place ? null : "alert";
  banner.textContent = fault?.message ?? "";
  if (fault?.remedy) banner.append(" ", remedyButton(fault.remedy));
  else if (place?.ariaInvalid) banner.append(" ", buttonTo(place));
}
