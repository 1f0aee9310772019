// The inputs of one design, as the calculators and /compare have them: the form, its files, its
// sliders, and what is said about a fault in them.
import type { Fault, View } from "../engine/protocol.ts";
import { emptied, type State } from "../lib/calculators.ts";
import type { Address } from "./address.ts";
import { all, create, one } from "./dom.ts";
import { type Arrival, Files } from "./files.ts";
import { Form, NO_POSITION } from "./form.ts";
import { showQuestion } from "./question.ts";
import { Slider } from "./sliders.ts";
import { wireChanges } from "./undo.ts";

function remedyButton({ text, changes }: NonNullable<Fault["remedy"]>): HTMLElement {
  const button = create("button", { type: "button" }, text);
  button.dataset.change = JSON.stringify(changes);
  return button;
}

/** The field at fault may be screens away from the message. */
function buttonTo(field: HTMLElement): HTMLElement {
  const button = create("button", { type: "button" }, "Go to the field");
  button.addEventListener("click", () => {
    field.scrollIntoView({ block: "center" });
    field.focus({ preventScroll: true });
  });
  return button;
}

export class Editor {
  readonly form: Form;
  readonly files = new Files((arrival) => this.gotFiles(arrival));
  private readonly sliders: Slider[];
  private readonly withdrawUndo: () => void;
  private readonly change = (changes: State): void => this.form.change(changes);

  constructor(root: HTMLElement, onEdit: () => void) {
    const edited = (): void => {
      this.withdrawUndo();
      onEdit();
    };
    this.form = new Form(root, edited);
    this.withdrawUndo = wireChanges(this.form, edited);
    const sliding = all<HTMLInputElement>("[data-slides]");
    this.sliders = sliding.map((input) => new Slider(input, this.change));
    for (const source of all("[data-mode=source]"))
      source.addEventListener("input", () => this.files.giveUp());
  }

  get isFile(): boolean {
    return this.form.mode("source") === "file";
  }

  /** `files` are those in use, and `fault` is what can be told without calculating. */
  read(): { address: Address; files: File[]; fault: Fault | undefined } {
    const { state, fault } = this.form.read();
    const { missing, signature, patterns, matches } = this.files;
    const files = this.isFile ? this.files.all : matches;
    const lacksFile = missing || (this.isFile && patterns.length === 0);
    const wanted = { message: this.files.wanted(), parameters: [this.isFile ? "feed" : "vswr"] };
    const file = missing || files.length > 0 ? signature : "";
    return { address: { state, file }, files, fault: lacksFile ? wanted : fault };
  }

  async open({ state, file }: Address): Promise<void> {
    await this.files.recall(file, Boolean(state.feed));
    this.form.write(state);
    this.withdrawUndo();
  }

  show({ found, fault, top }: Pick<View, "found" | "fault" | "top">): void {
    const { state } = this.form.read();
    this.showFault(fault);
    showQuestion(fault?.table ?? top, state, this.change);
    this.form.showFound(found);
    if (!found) return;
    for (const slider of this.sliders) slider.follow(found, state);
    for (const control of all(".frequency")) control.hidden = found.frequenciesGHz.length < 2;
  }

  private showFault(fault: Fault | undefined): void {
    const place = this.form.showFault(fault);
    const banner = one("#fault");
    banner.hidden = !fault;
    banner.role = place ? null : "alert";
    banner.textContent = fault?.message ?? "";
    if (fault?.remedy) banner.append(" ", remedyButton(fault.remedy));
    else if (place?.ariaInvalid) banner.append(" ", buttonTo(place));
  }

  /** The last feed's position and reading would mislead, but a link's were meant for its file. */
  private gotFiles(arrival: Arrival): void {
    if (arrival === "match") {
      this.change({ vswr: "", returnLossDb: "" });
      return;
    }
    if (!document.querySelector("#drop")) {
      one("#outcome").textContent = "This page ranks known designs. Your own file goes on Losses.";
      return;
    }
    const isOther = arrival === "other pattern";
    const position = isOther || !this.isFile ? NO_POSITION : {};
    one("#columns").hidden = true;
    this.form.setMode("source", "file");
    const reading = isOther ? all("[data-panel=file] [data-parameter]") : [];
    this.change({ ...emptied(reading.map(({ dataset }) => dataset.parameter ?? "")), ...position });
  }
}
