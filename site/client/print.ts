// Printing a calculator gives its report. Printing cannot wait for a calculation, so each page
// prepares its sheet once it has answered, and the sheet is in the page only during printing.
import type { Sheet } from "../engine/designs/orders.ts";
import type { Outcome } from "../engine/protocol.ts";
import type { Design } from "../lib/designs.ts";
import { fitToPaper } from "./designs/paper.ts";
import { fillSheet } from "./designs/sheet.ts";
import { create, one } from "./dom.ts";
import { remember } from "./session.ts";
import { follow, freshValue, type Result, type Task } from "./state/results.ts";
import { type Calculated, type Store, watch } from "./state/store.ts";

/** The sheet waits for a pause in the typing. */
const DELAY_MS = 600;

interface Printable {
  results: { sheet?: Result<Design[], Outcome<Sheet>> };
}

function isPrintKey(event: KeyboardEvent): boolean {
  // On a Mac, Control-P moves the caret.
  const isCommand = navigator.userAgent.includes("Mac") ? event.metaKey : event.ctrlKey;
  return isCommand && event.key.toLowerCase() === "p" && !event.shiftKey && !event.altKey;
}

function addSheet(sheet: Sheet, designs: Design[]): HTMLElement {
  const template = one<HTMLTemplateElement>("#printed").content;
  const frame = document.importNode(one("#sheet", template), true);
  fillSheet(frame, sheet, designs);
  document.body.append(frame);
  fitToPaper(frame);
  return frame;
}

/** Before the sheet is ready, the browser's menu prints the answer and this note. */
function addNote({ textContent, href }: HTMLAnchorElement): HTMLElement {
  const words = `For the inputs and the charts on one page, choose “${textContent}”, or open `;
  const note = create("p", { id: "to-the-sheet" }, words, create("a", { href }, href));
  return one("#calculator").appendChild(note);
}

/** `task.inputs` gives the designs to print, once the page has nothing more urgent to do. */
export function connectPrint<State extends Printable>(
  store: Store<State, Calculated<Printable["results"]>>,
  task: Task<State, Design[], Outcome<Sheet>>,
): void {
  const link = one<HTMLAnchorElement>("#report");
  const sheetIn = (page: State): Sheet | undefined => {
    const outcome = freshValue(page.results.sheet, task.inputs(page));
    return outcome && "result" in outcome ? outcome.result : undefined;
  };
  const inputs = task.inputs as (page: Printable) => Design[] | undefined;
  follow<Printable, "sheet">(store, "sheet", { inputs, work: task.work, delayMs: DELAY_MS });
  watch(store, sheetIn, (sheet) => link.toggleAttribute("data-ready", sheet !== undefined));

  // The keys can wait for the sheet, by going to the report's own page.
  addEventListener("keydown", (event) => {
    if (!isPrintKey(event) || sheetIn(store.get())) return;
    event.preventDefault();
    remember("print", true);
    link.click();
  });
  addEventListener("beforeprint", () => {
    const sheet = sheetIn(store.get());
    const added = sheet ? addSheet(sheet, task.inputs(store.get()) ?? []) : addNote(link);
    addEventListener("afterprint", () => added.remove(), { once: true });
  });
}
