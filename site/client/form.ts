import type { Fault, Found } from "../engine/protocol.ts";
import { emptied, type State } from "../lib/calculators.ts";
import { type Control, namesOf, put, showUnderstood, stateOf } from "./controls.ts";
import { Datasheet } from "./datasheet.ts";
import { all, create, one } from "./dom.ts";
import { setting } from "./sliders.ts";

/** A position belongs to the feed that it was found for. */
export const NO_POSITION: State = { focusAtMm: "", focusAtGHz: "", focusAtXMm: "", focusAtYMm: "" };

/** Values that are no reason to open their fold. */
const ROUTINE = ["feed", "sweep", "sweepThrough", "sky"];

/**
 * The inputs of a calculator. A control's `data-parameter` names what it gives. Radios with
 * `data-mode` choose between panels, which keep what was typed in them while they are hidden.
 */
export class Form {
  private readonly root: HTMLElement;
  private readonly onChange: () => void;
  /** The ranking's form has none. */
  private readonly datasheet = document.querySelector("#datasheet")
    ? new Datasheet(() => this.put(NO_POSITION))
    : undefined;
  /** What a link held that no field can show. It is passed on, to take effect or be refused. */
  private extras: State = {};
  /** What the receiver's noise figure comes to. */
  private receiver = "";

  constructor(root: HTMLElement, onChange: () => void) {
    this.root = root;
    this.onChange = onChange;
    root.addEventListener("submit", (event) => event.preventDefault());
    root.addEventListener("input", ({ target }) => {
      const control = target as Control;
      if (control.closest("[data-quiet]")) return;
      this.edited(control);
      this.showUnderstood();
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

  /** `fault` is what the form itself can tell is missing. */
  read(): { state: State; fault?: Fault | undefined } {
    const state: State = Object.assign({}, this.extras, ...this.controls().map(stateOf));
    if (this.mode("source") !== "table" || !this.datasheet) return { state };
    const table = this.datasheet.read();
    const question = state.beamwidthLevelDb ? undefined : this.datasheet.question();
    if (question) state.beamwidthLevelDb = "";
    if (table.rows < 2) delete state.sweep;
    if (table.rows < 3 || !state.sweep) delete state.sweepThrough;
    return { state: { ...state, ...table.state }, fault: question ?? table.fault };
  }

  /** `reveal` opens the folds that hold a value. */
  write(state: State, reveal = true): void {
    const source = this.sourceOf(state);
    this.setMode("source", source);
    this.setMode("dish", state.rimWidthM || state.rimHeightM || state.rimDepthM ? "tape" : "drawn");
    this.setMode("own", state.fOverD || state.focalLengthM || state.depthM ? "yes" : "no");
    // Some parameters choose the panel that holds the others.
    this.put({ feed: state.feed ?? "", sky: state.sky ?? "" });
    this.showPanels();
    const held = this.put({ ...emptied(this.controls().flatMap(namesOf)), ...state });
    if (source === "table") {
      this.datasheet?.write(state);
      held.push(...Datasheet.names);
    }
    this.extras = Object.fromEntries(
      Object.entries(state).filter(([name]) => !held.includes(name)),
    );
    this.showExtras();
    this.showUnderstood();
    for (const control of reveal ? this.controls() : []) {
      const fold = control.closest("details");
      const given = Object.keys(stateOf(control)).some((name) => !ROUTINE.includes(name));
      if (fold && given) fold.open = true;
    }
  }

  change(changes: State): void {
    this.put(changes);
    this.showUnderstood();
    this.onChange();
  }

  /** Shows in each empty field the value that follows from the others. */
  showFound(found: Found | undefined): void {
    this.receiver = found?.receiverK === undefined ? "" : `${found.receiverK.toFixed(1)} K`;
    const values = {
      ...found?.shape,
      focusAtMm: found?.focus?.atMm,
      atGHz: found?.frequenciesGHz[found.shown],
    };
    for (const name of ["fOverD", "focalLengthM", "depthM", "focusAtMm", "atGHz"] as const) {
      const digits = values[name]?.toPrecision(name === "atGHz" ? 6 : 4);
      const text = digits === undefined ? "" : String(Number(digits));
      const best = text === "" ? "best" : `best: ${text}`;
      for (const input of all<HTMLInputElement>(`input[data-parameter=${name}]`, this.root))
        input.placeholder = name === "focusAtMm" ? best : text;
    }
    this.showUnderstood();
  }

  /** Puts the message beside the field that it is about. Returns that field, if there is one. */
  showFault(fault: Fault | undefined): HTMLElement | undefined {
    for (const old of all(".beside", this.root)) old.remove();
    for (const control of all("[aria-invalid]", this.root)) control.ariaInvalid = null;
    const place = fault && !fault.table?.roles.length ? this.placeOf(fault) : undefined;
    if (!fault || !place) return undefined;
    const home = place.closest(".row, .answer-tools") ?? place.closest(".field") ?? place;
    if (place.matches("[type=text], select")) place.ariaInvalid = "true";
    home.after(create("p", { className: "fault beside", role: "alert" }, fault.message));
    home.querySelector(".frequency")?.removeAttribute("hidden");
    home.closest("details")?.setAttribute("open", "");
    return place;
  }

  private placeOf({ parameters, inFile }: Fault): HTMLElement | undefined {
    const source = this.mode("source");
    const named = parameters
      .map((name) => this.controls().find((control) => namesOf(control).includes(name)))
      .find(Boolean);
    // Under the table, a message does not move the cell that is being typed in.
    const inTable = [...Datasheet.names, "beamwidthLevelDb"].includes(parameters[0]);
    if (source === "table" && inTable) return one("#datasheet");
    if (source === "file" && ((inFile && !named) || parameters[0] === "feed")) return one("#drop");
    return named;
  }

  private edited(control: Control): void {
    const { mode, parameter } = control.dataset;
    if (mode === "source") this.changeSource();
    else if (mode) this.showPanels();
    if (control.closest("#datasheet")) this.put({ sweepThrough: "listed" });
    // A model's shape is the same feed still.
    const reshaped = ["model", "table"].includes(this.mode("source"));
    if (mode === "source" || (parameter === "feed" && !reshaped)) this.put(NO_POSITION);
    if (!parameter || control.value === "") return;
    const rivals = Object.keys(setting(parameter, ""));
    this.put(emptied(rivals.filter((name) => !namesOf(control).includes(name))));
    delete this.extras[parameter];
    this.showExtras();
  }

  /** A known design is cut for the one frequency that the last feed had. */
  private changeSource(): void {
    const { frequencyGHz = "" }: State = Object.assign({}, ...this.controls().map(stateOf));
    this.showPanels();
    const isSingle = frequencyGHz !== "" && !frequencyGHz.includes(",");
    if (isSingle && this.mode("source") === "named")
      this.put({ frequencyGHz, designGHz: "", sweep: "" });
  }

  /** The panel that offers this feed. */
  private sourceOf(state: State): string {
    if (state.feed === undefined) return "file";
    const offers = all<HTMLOptionElement>(
      "[name=feed] option, input[data-parameter=feed]",
      this.root,
    );
    const offer = offers.find(({ value }) => value === state.feed);
    const source = offer?.closest<HTMLElement>("[data-of=source]")?.dataset.panel ?? "model";
    if (source !== "model" && source !== "table") return source;
    return Datasheet.suits(state) ? "table" : "model";
  }

  private controls(): Control[] {
    return all<Control>("[data-parameter]:enabled", this.root);
  }

  /** Returns the names whose values found a control that can hold them. */
  private put(values: Partial<State>): string[] {
    return this.controls().flatMap((control) => put(control, values));
  }

  private showUnderstood(): void {
    for (const control of this.controls()) showUnderstood(control, this.receiver);
    if (this.mode("source") === "table")
      this.datasheet?.showUnderstood(this.read().state.beamwidthLevelDb);
  }

  private showPanels(): void {
    for (const panel of all<HTMLFieldSetElement>("[data-panel]", this.root)) {
      const { of = "", panel: when = "" } = panel.dataset;
      panel.hidden = !when.split(" ").includes(this.mode(of));
      panel.disabled = panel.hidden;
    }
  }

  private showExtras(): void {
    const chips = Object.entries(this.extras).map(([name, value]) => {
      const onclick = (): void => {
        delete this.extras[name];
        this.showExtras();
        this.onChange();
      };
      const chip = { type: "button", className: "chip", title: "Remove it", onclick } as const;
      return create("button", chip, `${name}=${value} ✕`);
    });
    one("#extras").replaceChildren(...(chips.length > 0 ? ["Also in the link: ", ...chips] : []));
  }
}
