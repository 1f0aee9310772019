// The state of /compare and its reducer. The editor holds one of the designs at a time.
import { LETTERS } from "../../../shared/answers/compare/letters.ts";
import type { Compared, Sheet } from "../../engine/designs/orders.ts";
import type { Fault, Outcome, View } from "../../engine/protocol.ts";
import type { Design } from "../../lib/designs.ts";
import { EXAMPLE_DESIGNS, hasExampleFeed } from "../../lib/example-designs.ts";
import {
  asking,
  designOf,
  type Edit,
  editorOf,
  faultIn,
  heldFiles,
  lacksFiles,
  showing,
  usedFiles,
} from "./editor.ts";
import { designsOfSets, setsToCompare, withSets } from "./files.ts";
import { type Form, withTexts } from "./form.ts";
import { completed } from "./links.ts";
import {
  isEditorBusy,
  type Page,
  type PageAction,
  type PageResults,
  reducePage,
  restoredEditor,
  type SavedEditor,
  savedEditor,
  toRecall,
} from "./page.ts";
import { freshValue, isPending, type Result } from "./results.ts";
import { retuned, type Shared, type Subject, sharing, subjectOf } from "./sharing.ts";
import type { Store } from "./store.ts";

export interface ComparisonInputs {
  designs: Design[];
  chosen: number;
  /** A fault in the form, which belongs to the chosen design. */
  fault: Fault | undefined;
  width: number;
}

/** `found`, `fault` and `top` are about the chosen design. */
export interface ComparisonView extends Pick<View, "found" | "fault" | "top"> {
  compared: Compared | undefined;
  /** One for each design. */
  faults: (Fault | undefined)[];
}

export interface ComparisonResults extends PageResults {
  view: Result<ComparisonInputs, ComparisonView>;
  sheet: Result<Design[], Outcome<Sheet>>;
}

export interface Comparison extends Page {
  shared: Shared;
  designs: Design[];
  /** The index of the design that is in the editor. */
  chosen: number;
  results: Partial<ComparisonResults>;
}

/** What a reload restores. It is plain JSON. */
export interface SavedComparison extends Pick<Comparison, "designs" | "chosen"> {
  editor: SavedEditor;
}

export type ComparisonAction =
  | PageAction<ComparisonResults>
  | { type: "opened"; link: Design[] }
  | { type: "restored"; saved: SavedComparison }
  | { type: "design chosen"; index: number }
  | { type: "design added" }
  | { type: "design removed"; index: number };

export type ComparisonStore = Store<Comparison, ComparisonAction>;

export function comparisonOf(form: Form, shared: Shared, width: number): Comparison {
  return { editor: editorOf(form), shared, width, designs: [], chosen: 0, results: {} };
}

export const signaturesOf = ({ designs }: Comparison): string[] => designs.map(({ file }) => file);

export function viewInputs(page: Comparison): ComparisonInputs | undefined {
  if (toRecall(page, signaturesOf(page))) return undefined;
  const { designs, chosen, width } = page;
  return { designs, chosen, fault: faultIn(page.editor), width };
}

export const isBusy = (page: Comparison): boolean =>
  isEditorBusy(page, signaturesOf(page)) || isPending(page.results.view, viewInputs(page));

export function savedComparison({ designs, chosen, editor }: Comparison): SavedComparison {
  return { designs, chosen, editor: savedEditor(editor) };
}

function withDesigns(page: Comparison, designs: Design[], chosen: number, edit: Edit): Comparison {
  const editor = showing({ ...page.editor, question: undefined, lastEdit: edit }, designs[chosen]);
  return { ...page, designs, chosen, editor };
}

/** Sets the switch for what is compared, from what the designs have in common. */
function withSubject(page: Comparison): Comparison {
  const form = withTexts(page.editor.form, { subject: subjectOf(page.designs, page.shared) });
  return { ...page, editor: { ...page.editor, form } };
}

/** A link that names no feed and no file is taken as a list of changes to the example designs. */
function completedAll(link: Design[]): Design[] {
  if (link.some(({ state, file }) => state.feed || file)) return link;
  const designs = link.length > 1 ? link : EXAMPLE_DESIGNS.map(() => link[0]);
  return designs.map((design, n) => {
    const example = EXAMPLE_DESIGNS[n] ?? EXAMPLE_DESIGNS[0];
    return { ...design, state: completed(design, example.state) };
  });
}

/** A link with a single design gets a copy of it, which is chosen so that it can be changed. */
function opened(page: Comparison, link: Design[]): Comparison {
  const given = completedAll(link);
  const designs = given.length === 1 ? [...given, ...given] : given;
  const chosen = given.length === 1 ? 1 : Math.min(page.chosen, designs.length - 1);
  return withSubject(withDesigns(page, designs, chosen, "none"));
}

/** The designs after an edit. The others take the inputs that they share with the chosen one. */
function editedDesigns(before: Comparison, { editor, shared, chosen }: Comparison): Design[] {
  const old = before.designs[chosen];
  const edited = designOf(editor);
  const subject = editor.form.texts.subject as Subject;
  // A file that the link lacked is given to every design that named it.
  const isFound = lacksFiles(before.editor) && usedFiles(editor).length > 0;
  return before.designs.map((design, n) => {
    if (n === chosen) return edited;
    const file = isFound && design.file === old.file ? edited.file : design.file;
    const tuned = subject === "feeds" ? retuned(design, old, edited) : design;
    return sharing({ ...tuned, file }, edited, subject, shared);
  });
}

/** Files that turn out to be different feeds become one design each, in place of the examples. */
function withFilesSplit(page: Comparison): Comparison {
  const { editor } = page;
  const { state, file } = designOf(editor);
  const sets = setsToCompare(heldFiles(editor), editor.added);
  const others = page.designs.filter((design) => design.file !== file && !hasExampleFeed(design));
  if (sets.length === 0 || others.length + sets.length > LETTERS.length) return page;
  const library = withSets(editor.library, sets);
  const designs = [...others, ...designsOfSets(state, sets)];
  const stocked = { ...page, editor: { ...editor, library } };
  // The split replaces the refused step in the history, so that Back does not return to it.
  return withSubject(withDesigns(stocked, designs, others.length, "amendment"));
}

function withResults(page: Comparison, results: Partial<ComparisonResults>): Comparison {
  const next = reducePage(page, { type: "calculated", results });
  const fault = freshValue(results.view, viewInputs(next))?.fault;
  const asked = { ...next, editor: asking(next.editor, fault?.table) };
  if (!fault?.rivals) return asked;
  const split = withFilesSplit(asked);
  // Once the files are split, their refusal is not shown.
  return split === asked ? asked : { ...split, results: page.results };
}

export function reduceComparison(page: Comparison, action: ComparisonAction): Comparison {
  const { designs, chosen, editor } = page;
  switch (action.type) {
    case "opened":
      return opened(page, action.link);
    case "restored":
      return { ...page, ...action.saved, editor: restoredEditor(editor, action.saved.editor) };
    case "design chosen":
      return withDesigns(page, designs, action.index, editor.lastEdit);
    case "design added":
      return withDesigns(page, [...designs, designs[chosen]], designs.length, "step");
    case "design removed": {
      const left = designs.filter((_, n) => n !== action.index);
      const index = action.index <= chosen ? Math.max(0, chosen - 1) : chosen;
      return withDesigns(page, left, index, "step");
    }
    case "calculated":
      return withResults(page, action.results);
    default: {
      const next = reducePage(page, action);
      if (next.editor.form === editor.form) return next;
      return { ...next, designs: editedDesigns(page, next) };
    }
  }
}
