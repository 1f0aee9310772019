// Connects the form of a calculator or of /compare to the page's store.
import { brief } from "../../../shared/units.ts";
import type { Found, View } from "../../engine/protocol.ts";
import { all, one } from "../dom.ts";
import type { Engine } from "../engine.ts";
import { keepingFocusStill, onResize } from "../layout.ts";
import { readForm } from "../state/form.ts";
import type { Page, PageStore } from "../state/page.ts";
import { watch } from "../state/store.ts";
import { connectDatasheet } from "./datasheet.ts";
import { showFault } from "./faults.ts";
import { connectFields } from "./fields.ts";
import { connectFiles } from "./files.ts";
import { elementsIn } from "./markup.ts";
import { showNotes } from "./notes.ts";
import { showColumns, showLines, showRoles } from "./question.ts";
import { connectShape } from "./shape.ts";
import { connectSketch } from "./sketch.ts";
import { Slider } from "./sliders.ts";

/** What the last calculation has to show in the form. */
type Feedback = Pick<View, "found" | "fault" | "top">;

export interface FormSources<State> {
  engine: Engine;
  feedbackOf: (page: State) => Feedback | undefined;
  /** The signatures of the sets of files that the page uses. */
  signaturesOf: (page: State) => string[];
}

/** Shows in each empty field the value that follows from the other fields. */
function showPlaceholders(found: Found | undefined): void {
  const rounded = (value: number | undefined, digits = 4): string =>
    value === undefined ? "" : brief(value, digits);
  const placeholders = {
    fOverD: rounded(found?.shape?.fOverD),
    focalLengthM: rounded(found?.shape?.focalLengthM),
    depthM: rounded(found?.shape?.depthM),
    focusAtMm: found?.focus ? `best: ${rounded(found.focus.atMm)}` : "best",
    atGHz: rounded(found?.frequenciesGHz[found.shown], 6),
  };
  for (const [name, text] of Object.entries(placeholders))
    for (const input of all<HTMLInputElement>(`input[data-parameter=${name}]`))
      input.placeholder = text;
  for (const input of all<HTMLInputElement>("[id^=dual-][data-parameter]")) {
    const proposed = found?.proposed?.[input.name];
    input.placeholder = proposed ? `best: ${proposed}` : "";
  }
}

/** A button with `data-change` applies that change, and the page then offers to undo it. */
function connectChanges(root: HTMLElement, store: PageStore): void {
  const bar = one("#undo");
  const undoButton = one("#undo-button");
  // The pressed button is about to disappear with the old answer, so the focus has to move.
  const moveFocus = (): void =>
    (bar.hidden ? one("#content") : undoButton).focus({ preventScroll: true });
  root.addEventListener("click", ({ target }) => {
    const change = (target as Element).closest<HTMLElement>("[data-change]")?.dataset.change;
    if (!change) return;
    store.dispatch({ type: "change applied", changes: JSON.parse(change) });
    moveFocus();
  });
  undoButton.addEventListener("click", () => {
    store.dispatch({ type: "undone" });
    moveFocus();
  });
  one("#undo-close").addEventListener("click", () => store.dispatch({ type: "undo dismissed" }));
  watch(
    store,
    ({ editor }) => editor.undo.length === 0,
    (isEmpty) => bar.toggleAttribute("hidden", isEmpty),
  );
}

function connectQuestions<State extends Page>(
  store: PageStore<State>,
  feedbackOf: FormSources<State>["feedbackOf"],
): void {
  const linesOf = (page: State): Feedback["top"] =>
    page.editor.question ? undefined : (feedbackOf(page)?.fault?.table ?? feedbackOf(page)?.top);
  watch(
    store,
    ({ editor }) => editor.question?.table,
    (table) => keepingFocusStill(() => showColumns(table, store)),
  );
  watch(store, ({ editor }) => editor.question, showRoles);
  watch(store, linesOf, (preview) => keepingFocusStill(() => showLines(preview)));
}

export function connectForm<State extends Page>(
  root: HTMLElement,
  store: PageStore<State>,
  { engine, feedbackOf, signaturesOf }: FormSources<State>,
): void {
  const elements = elementsIn(root);
  const sliders = all<HTMLInputElement>("[data-slides]").map(
    (input) => new Slider(input, (changes) => store.dispatch({ type: "dragged", changes })),
  );

  function showFeedback({ found, fault }: Feedback, { editor: { form } }: State): void {
    showFault(fault, form, elements);
    showPlaceholders(found);
    if (!found) return;
    for (const slider of sliders) slider.follow(found, readForm(form).state);
    for (const field of all(".frequency")) field.hidden = found.frequenciesGHz.length < 2;
  }

  connectFields(root, elements, store);
  connectShape(store);
  // The ranking of feeds has no datasheet and no sketch.
  for (const body of all<HTMLTableSectionElement>("#datasheet tbody"))
    connectDatasheet(body, store);
  for (const host of all("#sketch")) connectSketch(host, store, engine);
  connectFiles(store, () => signaturesOf(store.get()));
  connectChanges(root, store);
  connectQuestions(store, feedbackOf);
  watch(store, feedbackOf, (feedback, page) => {
    if (feedback) keepingFocusStill(() => showFeedback(feedback, page));
  });
  watch(
    store,
    (page) => [page.editor.form, feedbackOf(page)?.found?.receiverK],
    ([, receiverK]) => showNotes(elements, store, receiverK),
  );
  watch(
    store,
    ({ editor }) => editor.notice,
    (notice) => one("#outcome").replaceChildren(...(notice ? [notice] : [])),
  );
  onResize(root, (width) => store.dispatch({ type: "resized", width }));
}
