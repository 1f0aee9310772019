import type { Fault, Found } from "../engine/protocol.ts";
import type { State } from "../lib/calculators.ts";
import { Datasheet } from "./datasheet.ts";
import { all, create, one } from "./dom.ts";
import { setting } from "./sliders.ts";
import { fromTyped, toTyped } from "./text.ts";

type Control = HTMLInputElement | HTMLSelectElement;

const isRadio = (control: Control): control is HTMLInputElement => control.type === "radio";
const nameOf = (control: Control): string => control.dataset.parameter ?? "";

/**
 * The inputs of a calculator. A control's `data-parameter` names what it gives. Radios with `data-mode` choose
 * between panels, which keep what was typed in them while they are hidden.
 */
export class Form {
  private readonly root: HTMLElement;
  private readonly onChange: () => void;
  private readonly datasheet = new Datasheet(one("#datasheet"));
  /** What a link held that no field can show. It is passed on, so that it takes effect or is refused by name. */
  private extras: State = {};

  constructor(root: HTMLElement, onChange: () => void) {
    this.root = root;
    this.onChange = onChange;
    root.addEventListener("submit", (event) => event.preventDefault());
    root.addEventListener("input", ({ target }) => {
      const control = target as Control;
      if (control.closest("[data-quiet]")) return;
      if (control.dataset.mode) this.showPanels();
      else if (nameOf(control) && control.value !== "")
        this.put({ ...setting(nameOf(control), ""), [nameOf(control)]: undefined });
      onChange();
    });
  }

  /** Only the optimum's page asks whether the dish exists; elsewhere it does. */
  mode(name: string): string {
    return this.root.querySelector<HTMLInputElement>(`[data-mode=${name}]:checked`)?.value ?? "yes";
  }

  setMode(name: string, value: string): void {
    for (const radio of all<HTMLInputElement>(`[data-mode=${name}]`, this.root))
      radio.checked = radio.value === value;
    this.showPanels();
  }

  read(): { state: State; fault?: Fault } {
    const state: State = {};
    for (const control of this.controls()) {
      if (isRadio(control) && !control.checked) continue;
      const value = fromTyped(control.value, "list" in control.dataset);
      if (value !== "" && value !== control.dataset.fallback) state[nameOf(control)] = value;
    }
    const typed = this.mode("source") === "table" ? this.datasheet.read() : undefined;
    return { ...typed, state: { ...this.extras, ...state, ...typed?.state } };
  }

  /** `reveal` opens the folds that hold a value. */
  write(state: State, reveal = true): void {
    const { feed } = state;
    const sample = all<HTMLOptionElement>("[data-panel=sample] option", this.root).some(
      ({ value }) => value === feed,
    );
    const source =
      feed === undefined ? "file" : sample ? "sample" : Datasheet.suits(state) ? "table" : "model";
    this.setMode("source", source);
    this.setMode("dish", state.rimWidthM || state.rimHeightM || state.rimDepthM ? "tape" : "drawn");
    this.setMode("own", state.fOverD || state.focalLengthM || state.depthM ? "yes" : "no");
    if (source === "table") this.datasheet.write(state);
    const blank = Object.fromEntries(this.controls().map((control) => [nameOf(control), ""]));
    const held = [
      ...this.put({ ...blank, ...state }),
      ...(source === "table" ? Datasheet.names : []),
    ];
    this.extras = Object.fromEntries(
      Object.entries(state).filter(([name]) => !held.includes(name)),
    );
    this.showExtras();
    for (const control of reveal ? this.controls() : []) {
      const fold = control.closest("details");
      if (
        fold &&
        !["feed", "sweep"].includes(nameOf(control)) &&
        state[nameOf(control)] !== undefined
      )
        fold.open = true;
    }
  }

  change(changes: State): void {
    this.put(changes);
    this.onChange();
  }

  /** Shows in each empty field the value that follows from the others. */
  showFound({ shape, focus, frequenciesGHz, shown }: Found): void {
    const found = { ...shape, focusAtMm: focus?.atMm, atGHz: frequenciesGHz[shown] };
    for (const name of ["fOverD", "focalLengthM", "depthM", "focusAtMm", "atGHz"] as const) {
      const value = found[name];
      const text =
        value === undefined ? "" : String(Number(value.toPrecision(name === "atGHz" ? 6 : 4)));
      for (const input of all<HTMLInputElement>(`input[data-parameter=${name}]`, this.root))
        input.placeholder = name === "focusAtMm" ? `best${text && `: ${text}`}` : text;
    }
  }

  /** Puts the message beside the field that it is about. Returns whether there is one. */
  showFault(fault: Fault | undefined): boolean {
    for (const old of all(".beside", this.root)) old.remove();
    for (const control of all("[aria-invalid]", this.root)) control.ariaInvalid = null;
    if (!fault || fault.table) return false;
    const controls = this.controls();
    const inTable =
      this.mode("source") === "table" && Datasheet.names.includes(fault.parameters[0]);
    const named = fault.parameters
      .map((name) => controls.find((control) => nameOf(control) === name))
      .find(Boolean);
    const inFile =
      this.mode("source") === "file" &&
      ((fault.inFile && !named) || fault.parameters[0] === "feed");
    const field = named?.closest(".row, .answer-tools") ?? named?.closest(".field");
    const home = inFile || inTable ? one(inFile ? "#drop" : "#datasheet") : field;
    if (!home) return false;
    if (named && !inFile && !inTable) named.ariaInvalid = "true";
    home.after(create("p", { className: "fault beside", role: "alert" }, fault.message));
    home.querySelector(".frequency")?.removeAttribute("hidden");
    const fold = home.closest("details");
    if (fold) fold.open = true;
    return true;
  }

  private controls(): Control[] {
    return all<Control>("[data-parameter]:enabled", this.root);
  }

  /** Returns the names whose values found a control that can hold them. */
  private put(values: Partial<State>): string[] {
    return this.controls().flatMap((control) => {
      const value = values[nameOf(control)];
      if (value === undefined) return [];
      const chosen = value || (control.dataset.fallback ?? "");
      if (isRadio(control)) {
        control.checked = control.value === chosen;
        return control.checked ? nameOf(control) : [];
      }
      if (control instanceof HTMLInputElement)
        control.value = toTyped(value, "list" in control.dataset);
      else {
        if (![...control.options].some((option) => option.value === chosen))
          control.add(new Option(chosen, chosen));
        control.value = chosen;
      }
      return nameOf(control);
    });
  }

  private showPanels(): void {
    for (const panel of all<HTMLFieldSetElement>("[data-panel]", this.root)) {
      panel.hidden = panel.disabled = !panel.dataset.panel
        ?.split(" ")
        .includes(this.mode(panel.dataset.of ?? ""));
    }
  }

  private showExtras(): void {
    const chips = Object.entries(this.extras).map(([name, value]) => {
      const onclick = (): void => {
        delete this.extras[name];
        this.showExtras();
        this.onChange();
      };
      return create(
        "button",
        { type: "button", className: "chip", title: "Remove it", onclick },
        `${name}=${value} ✕`,
      );
    });
    one("#extras").replaceChildren(...(chips.length > 0 ? ["Also in the link: ", ...chips] : []));
  }
}
