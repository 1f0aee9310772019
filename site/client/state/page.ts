// The state that the calculators and /compare have in common: an editor, and the results it needs.
import { BUILT_FEEDS } from "../../../shared/parameters/feed-names.ts";
import type { Outcome, Sketch } from "../../engine/protocol.ts";
import type { State } from "../../lib/calculators.ts";
import { pick } from "./changes.ts";
import { type Editor, type EditorAction, reduceEditor } from "./editor.ts";
import { type Entries, readForm, sourceOf } from "./form.ts";
import { isPending, type Result } from "./results.ts";
import type { Calculated, Store } from "./store.ts";

export interface PageResults {
  /** The files that the browser's store has under each of these signatures. */
  recalled: Result<string[], File[][]>;
  /** Whether the browser could store the files with these signatures. */
  stored: Result<string[], boolean>;
  /** The drawing of a built feed. It needs no solver, so it is ready before the answer. */
  sketch: Result<{ state: State; width: number }, Outcome<Sketch>>;
}

export interface Page {
  editor: Editor;
  /** The page's width in pixels. The charts are drawn again when it changes. */
  width: number;
  results: Partial<PageResults>;
}

export type PageAction<Results = PageResults> =
  EditorAction | Calculated<Partial<Results>> | { type: "resized"; width: number };

export type PageStore<State extends Page = Page> = Store<State, PageAction>;

export function reducePage<Whole extends Page>(page: Whole, action: PageAction): Whole {
  if (action.type === "resized") return { ...page, width: action.width };
  if (action.type !== "calculated") return { ...page, editor: reduceEditor(page.editor, action) };
  const results = { ...page.results, ...action.results };
  const { recalled } = action.results;
  if (!recalled) return { ...page, results };
  const found = recalled.inputs.map((signature, n) => [signature, recalled.value[n]] as const);
  // Files that were dropped during the search are newer than what it found.
  const library = new Map([...found, ...page.editor.library]);
  return { ...page, results, editor: { ...page.editor, library } };
}

const unlessEmpty = (list: string[]): string[] | undefined => (list.length > 0 ? list : undefined);

/** Those of the signatures in use that have not been looked for yet. */
export const toRecall = ({ editor }: Page, signatures: string[]): string[] | undefined =>
  unlessEmpty(signatures.filter((signature) => !editor.library.has(signature)));

/** Those of the signatures in use whose files are at hand. */
export const toStore = ({ editor }: Page, signatures: string[]): string[] | undefined =>
  unlessEmpty(signatures.filter((signature) => editor.library.get(signature)?.length));

/** The sketch gets only these parameters, so that a mistake in another field cannot remove it. */
const SKETCHED = [
  "feed",
  "frequencyGHz",
  "designGHz",
  "polarization",
  ...Object.values(BUILT_FEEDS).flatMap(({ dimensions }) => dimensions),
];

export function sketchInputs({ editor, width }: Page): PageResults["sketch"]["inputs"] | undefined {
  const source = sourceOf(editor.form);
  if (source !== "named" && source !== "built") return undefined;
  return { state: pick(readForm(editor.form).state, (name) => SKETCHED.includes(name)), width };
}

/** Whether the editor still waits for its files or for its sketch. */
export function isEditorBusy(page: Page, signatures: string[]): boolean {
  return (
    toRecall(page, signatures) !== undefined ||
    isPending(page.results.stored, toStore(page, signatures)) ||
    isPending(page.results.sketch, sketchInputs(page))
  );
}

/** What a reload restores of an editor. It is plain JSON. */
export interface SavedEditor extends Entries {
  signature: string;
}

export function savedEditor({ form, signature }: Editor): SavedEditor {
  return { texts: form.texts, datasheet: form.datasheet, extras: form.extras, signature };
}

export function restoredEditor(editor: Editor, { signature, ...entries }: SavedEditor): Editor {
  return { ...editor, form: { ...editor.form, ...entries }, signature, lastEdit: "amendment" };
}
