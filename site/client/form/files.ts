// The user's files: dropped anywhere on the page, chosen or pasted. They stay in this browser.
import { signatureOf, titleOf } from "../../lib/signature.ts";
import { all, one } from "../dom.ts";
import { forgetFiles, keepFiles, recallFiles } from "../file-store.ts";
import { type Editor, heldFiles, lacksFiles } from "../state/editor.ts";
import { matchesIn, patternsIn } from "../state/files.ts";
import { sourceOf } from "../state/form.ts";
import { type PageStore, toRecall, toStore } from "../state/page.ts";
import { follow } from "../state/results.ts";
import { watch } from "../state/store.ts";

/** Pasted text has no date, so a checksum takes its place and gives each text its own signature. */
function pastedFile(text: string): File {
  let checksum = 0;
  for (let n = 0; n < text.length; n++) checksum = (31 * checksum + text.charCodeAt(n)) >>> 0;
  return new File([text], "pasted text", { lastModified: checksum });
}

function listenForFiles(give: (files: File[], isAdding?: boolean) => void): void {
  for (const picker of all<HTMLInputElement>("input[type=file]")) {
    picker.addEventListener("change", () => {
      give([...(picker.files ?? [])], picker.id === "adder");
      picker.value = "";
    });
  }
  for (const button of all("[data-picks]"))
    button.addEventListener("click", () => one(`#${button.dataset.picks}`).click());
  for (const area of all<HTMLTextAreaElement>("#pasted"))
    area.addEventListener("input", () => area.value.trim() && give([pastedFile(area.value)]));
  addEventListener("paste", ({ clipboardData }) => {
    // Cells from a spreadsheet come as text and also as a picture, which is not a file to read.
    if (clipboardData && !clipboardData.types.includes("text/plain"))
      give([...clipboardData.files]);
  });
  for (const type of ["dragover", "dragleave", "drop"] as const) {
    addEventListener(type, (event) => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      document.body.classList.toggle("dropping", type === "dragover");
      if (type === "drop") give([...event.dataTransfer.files]);
    });
  }
}

/** The names of the pattern files and of the match files. */
function titlesOf(editor: Editor): [string, string] {
  // If the feed is not a file, the file that the link lacks must be its match.
  if (lacksFiles(editor) && sourceOf(editor.form) !== "file")
    return ["", titleOf(editor.signature)];
  const files = heldFiles(editor);
  return [titleOf(signatureOf(patternsIn(files))), titleOf(signatureOf(matchesIn(files)))];
}

function showTitles([patterns, matches]: [string, string]): void {
  for (const held of all("#held")) {
    one("#held-name", held).textContent = patterns;
    held.hidden = patterns === "";
  }
  one("#match-name").textContent = matches;
  one("#match").hidden = matches === "";
  if (matches) one("#match").closest("details")?.setAttribute("open", "");
}

/** Stores each set that the browser does not have yet. Returns whether it then has them all. */
async function keepSets(sets: File[][]): Promise<boolean> {
  try {
    for (const set of sets)
      if ((await recallFiles(signatureOf(set))).length === 0) await keepFiles(set);
    return true;
  } catch {
    return false;
  }
}

/** `signatures` returns the sets of files that the page uses at the moment. */
export function connectFiles(store: PageStore, signatures: () => string[]): void {
  listenForFiles((files, isAdding = false) =>
    store.dispatch({ type: "files given", files, isAdding }),
  );
  for (const button of all("[data-removes]")) {
    button.addEventListener("click", () => {
      const which = button.dataset.removes as "patterns" | "matches";
      forgetFiles(store.get().editor.signature);
      store.dispatch({ type: "files removed", which });
    });
  }
  watch(store, ({ editor }) => titlesOf(editor), showTitles);
  watch(
    store,
    ({ results }) => results.stored?.value ?? true,
    (isStored) => document.querySelector("#unkept")?.toggleAttribute("hidden", isStored),
  );
  follow(store, "recalled", {
    inputs: (page) => toRecall(page, signatures()),
    work: (wanted) => Promise.all(wanted.map(recallFiles)),
  });
  follow(store, "stored", {
    inputs: (page) => toStore(page, signatures()),
    work: (used) => keepSets(used.map((it) => store.get().editor.library.get(it) ?? [])),
  });
}
