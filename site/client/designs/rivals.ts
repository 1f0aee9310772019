// Files that were given as one feed, and turn out to be several.
import { LETTERS } from "../../../shared/answers/compare/letters.ts";
import { changed, type State } from "../../lib/calculators.ts";
import { compareUrl, type Design } from "../../lib/designs.ts";
import { signatureOf } from "../../lib/signature.ts";
import { all, create } from "../dom.ts";
import { keepFiles } from "../file-store.ts";
import type { Files } from "../files.ts";
import { NO_POSITION } from "../form.ts";

/** The files before and of "Add more", or else each alone. Empty if they are too many or few. */
export function rivalSets({ added, patterns }: Files): File[][] {
  const sets = added ?? patterns.map((file) => [file]);
  return sets.length >= 2 && sets.length <= LETTERS.length ? sets : [];
}

/** A design for each set, which is put in the browser's store. A position was the first one's. */
export async function designsOfSets(state: State, sets: readonly File[][]): Promise<Design[]> {
  for (const set of sets) await keepFiles(set).catch(() => {});
  return sets.map((set, n) => ({
    state: changed(state, n > 0 ? NO_POSITION : {}),
    file: signatureOf(set),
  }));
}

/** Adds the offer to a calculator's message of the fault, wherever that is shown. */
export function offerComparison(state: State, files: Files): void {
  const sets = rivalSets(files);
  if (sets.length === 0) return;
  const onclick = async (): Promise<void> =>
    location.assign(compareUrl(await designsOfSets(state, sets)));
  for (const message of all("#fault, .fault.beside"))
    message.append(" ", create("button", { type: "button", onclick }, "Compare them"));
}
