// The inputs of one design and their reducer. The calculators and /compare both have an editor.
import type { TablePreview } from "../../../shared/errors.ts";
import type { Fault } from "../../engine/protocol.ts";
import { changed, emptied, type State } from "../../lib/calculators.ts";
import type { Design } from "../../lib/designs.ts";
import { signatureOf, titleOf } from "../../lib/signature.ts";
import type { Pasted } from "../pasted.ts";
import { NO_POSITION, pick } from "./changes.ts";
import { parametersOf } from "./controls.ts";
import { type Arrival, arrivalOf, type Library, matchesIn, patternsIn, withSets } from "./files.ts";
import { type Form, filledWith, readForm, sourceOf, withTexts, withValues } from "./form.ts";
import { isSame } from "./results.ts";
import { carriedTo } from "./shape.ts";
import { withNewTable, withTyped, withTypedCells } from "./typing.ts";

/**
 * How the last edit enters the browser's history: as "typing", which a pause ends, as a "step" of
 * its own, or as an "amendment" to the last step. It is "none" while the page shows its link.
 */
export type Edit = "none" | "typing" | "step" | "amendment";

export interface Editor {
  form: Form;
  /** Names the held files, which stay held while another kind of feed is in use. */
  signature: string;
  library: Library;
  added?: Arrival["added"];
  /** A table whose columns were asked about. It stays, so that a wrong choice can be corrected. */
  question?: { table: TablePreview; roles: string[] } | undefined;
  /** The form before each change that a button made, until the user makes another edit. */
  undo: Form[];
  lastEdit: Edit;
  /** Counts the times that the whole form was filled. Each time, the folds with values open. */
  fillCount: number;
  /** A short message about the user's last action. */
  notice: string;
}

export type EditorAction =
  /** `shownGHz` is the frequency of the last answer, which another kind of feed then keeps. */
  | { type: "typed"; id: string; text: string; shownGHz?: number | undefined }
  | { type: "cells typed"; cells: string[][]; row: number; column: number }
  | { type: "table replaced"; table: Omit<Pasted, "titled"> }
  | { type: "dragged"; changes: State }
  | { type: "change applied"; changes: State }
  | { type: "shape answered"; shape: "grid" | "sheet" }
  | { type: "undone" }
  | { type: "undo dismissed" }
  | { type: "extra removed"; name: string }
  | { type: "role chosen"; column: number; role: string }
  | { type: "files given"; files: File[]; isAdding: boolean }
  | { type: "files removed"; which: "patterns" | "matches" }
  | { type: "noticed"; notice: string };

export function editorOf(form: Form): Editor {
  const library = new Map([["", []]]);
  return { form, signature: "", library, undo: [], lastEdit: "none", fillCount: 0, notice: "" };
}

export const heldFiles = ({ library, signature }: Editor): File[] => library.get(signature) ?? [];

/** Whether the link names files that this browser does not have, or has not found yet. */
export const lacksFiles = (editor: Editor): boolean =>
  editor.signature !== "" && heldFiles(editor).length === 0;

const usesPatterns = ({ form }: Editor): boolean => sourceOf(form) === "file";

/** The files that the calculation reads. */
export const usedFiles = (editor: Editor): File[] =>
  usesPatterns(editor) ? heldFiles(editor) : matchesIn(heldFiles(editor));

export function designOf(editor: Editor): Design {
  const namesFiles = lacksFiles(editor) || usedFiles(editor).length > 0;
  return { state: readForm(editor.form).state, file: namesFiles ? editor.signature : "" };
}

/** What is missing from the inputs, as far as that is plain without calculating. */
export function faultIn(editor: Editor): Fault | undefined {
  const parameters = [usesPatterns(editor) ? "feed" : "vswr"];
  if (lacksFiles(editor)) {
    const message =
      `This link was made with “${titleOf(editor.signature)}”. A link cannot hold a file, ` +
      "so drop that file on this page. The other inputs are already filled in.";
    return { message, parameters };
  }
  if (usesPatterns(editor) && patternsIn(heldFiles(editor)).length === 0) {
    const message = "Drop a pattern file anywhere on this page, choose one, or paste a table.";
    return { message, parameters };
  }
  return readForm(editor.form).fault;
}

/** The editor with another design in it. This is not an edit. */
export function showing(editor: Editor, { state, file }: Design): Editor {
  const form = filledWith(editor.form, state);
  const next = { ...editor, form, signature: file, undo: [], fillCount: editor.fillCount + 1 };
  return file === editor.signature ? next : { ...next, added: undefined, question: undefined };
}

/** If an error asks what a table's columns hold, this stores that question in the editor. */
export function asking(editor: Editor, table: TablePreview | undefined): Editor {
  if (!table?.roles.length || isSame(table.rows, editor.question?.table.rows)) return editor;
  const given = readForm(editor.form).state.columns?.split(",") ?? [];
  const roles = table.roles.map((role, n) => given[n] ?? role ?? "");
  return { ...editor, question: { table, roles } };
}

function edited(editor: Editor, form: Form, lastEdit: Edit = "typing"): Editor {
  return { ...editor, form, lastEdit, undo: [], notice: "" };
}

function refilled(editor: Editor, form: Form, undo: Form[]): Editor {
  return { ...edited(editor, form, "step"), undo, fillCount: editor.fillCount + 1 };
}

/** The settings that say how a file is read, such as its units and its frequency. */
function readingParameters({ controls }: Form): string[] {
  const ofFiles = controls.filter(({ panels }) => panels.some(({ when }) => when.includes("file")));
  return ofFiles.flatMap(parametersOf);
}

/** Another feed's position and reading settings are cleared. Those of a link are for this file. */
function withFiles(before: Editor, { files, kind, added }: Arrival): Editor {
  const { form } = before;
  const library = withSets(before.library, [files]);
  const editor = { ...before, library, signature: signatureOf(files), added };
  if (kind === "match") return edited(editor, withValues(form, { vswr: "", returnLossDb: "" }));
  if (sourceOf(form) === undefined) {
    const notice = "This page ranks known designs. To use your own file, go to “Place a feed”.";
    return { ...before, notice };
  }
  const position = kind === "other feed" || !usesPatterns(before) ? NO_POSITION : {};
  const reading = kind === "other feed" ? emptied(readingParameters(form)) : {};
  const next = withValues(withTexts(form, { source: "file" }), { ...reading, ...position });
  return edited({ ...editor, question: undefined }, next);
}

/** The choices become the parameter `columns` once every column has a role. */
function withRole(editor: Editor, column: number, role: string): Editor {
  if (!editor.question) return editor;
  const roles = editor.question.roles.map((old, n) => (n === column ? role : old));
  const next = { ...editor, question: { ...editor.question, roles } };
  if (!roles.every(Boolean)) return next;
  return edited(next, withValues(editor.form, { columns: roles.join(",") }));
}

export function reduceEditor(editor: Editor, action: EditorAction): Editor {
  const { form, undo } = editor;
  switch (action.type) {
    case "typed": {
      // A user who chooses another kind of feed no longer needs the link's missing file.
      const signature = action.id === "source" && lacksFiles(editor) ? "" : editor.signature;
      return edited(
        { ...editor, signature },
        withTyped(form, action.id, action.text, action.shownGHz),
      );
    }
    case "cells typed":
      return edited(editor, withTypedCells(form, action.cells, action.row, action.column));
    case "table replaced":
      return edited(editor, withNewTable(form, action.table));
    case "dragged":
      return edited(editor, withValues(form, action.changes));
    case "change applied": {
      const state = changed(readForm(form).state, action.changes);
      return refilled(editor, filledWith(form, state), [...undo, form]);
    }
    case "shape answered":
      return refilled(editor, withTexts(form, carriedTo(action.shape, form.texts)), [
        ...undo,
        form,
      ]);
    case "undone":
      return refilled(editor, undo.at(-1) ?? form, undo.slice(0, -1));
    case "undo dismissed":
      return { ...editor, undo: [] };
    case "extra removed":
      return edited(editor, { ...form, extras: pick(form.extras, (it) => it !== action.name) });
    case "role chosen":
      return withRole(editor, action.column, action.role);
    case "files given":
      if (action.files.length === 0) return editor;
      return withFiles(editor, arrivalOf(heldFiles(editor), action.files, action.isAdding));
    case "files removed":
      return action.which === "patterns"
        ? withFiles(editor, { files: matchesIn(heldFiles(editor)), kind: "other feed" })
        : withFiles(editor, { files: patternsIn(heldFiles(editor)), kind: "match" });
    case "noticed":
      return { ...editor, notice: action.notice };
  }
}
