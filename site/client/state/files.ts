// The user's files: which are patterns, which give the match, and what a newly given file replaces.
import { LETTERS } from "../../../shared/answers/compare/letters.ts";
import { changed, type State } from "../../lib/calculators.ts";
import type { Design } from "../../lib/designs.ts";
import { signatureOf } from "../../lib/signature.ts";
import { NO_POSITION } from "./changes.ts";

/**
 * Sets of files by their signatures. A set is empty if this browser does not have it, and absent
 * until it has been looked for.
 */
export type Library = ReadonlyMap<string, File[]>;

export function withSets(library: Library, sets: readonly File[][]): Library {
  return new Map([...library, ...sets.map((set) => [signatureOf(set), set] as const)]);
}

/** A Touchstone file from a network analyser gives a feed's match, and holds no pattern. */
const isMatch = ({ name }: File): boolean => /\.(s\d+p|ts)$/i.test(name);

export const patternsIn = (files: File[]): File[] => files.filter((file) => !isMatch(file));
export const matchesIn = (files: File[]): File[] => files.filter(isMatch);

export interface Arrival {
  /** All the files that are held afterwards. */
  files: File[];
  /** "same feed" is also a first pattern, and a file of the same name that was saved again. */
  kind: "match" | "same feed" | "other feed";
  /** The patterns from before "Add more" and those added, which may be two different feeds. */
  added?: [File[], File[]] | undefined;
}

/** New patterns replace the old ones, unless the user pressed "Add more". */
export function arrivalOf(held: File[], given: File[], isAdding: boolean): Arrival {
  const before = patternsIn(held);
  const fresh = patternsIn(given);
  if (fresh.length === 0) return { files: [...before, ...given], kind: "match" };
  const isOtherFeed = !isAdding && before.length > 0 && before[0].name !== fresh[0].name;
  const isReplaced = (old: File): boolean =>
    !isAdding || fresh.some(({ name }) => name === old.name);
  const kept = before.filter((file) => !isReplaced(file));
  const matches = matchesIn(isOtherFeed || given.some(isMatch) ? given : held);
  return {
    files: [...kept, ...fresh, ...matches],
    kind: isOtherFeed ? "other feed" : "same feed",
    added: kept.length > 0 ? [kept, fresh] : undefined,
  };
}

/**
 * Splits files that turn out to be different feeds into one set for each feed. The result is empty
 * if a comparison cannot hold that many.
 */
export function setsToCompare(files: File[], added: Arrival["added"]): File[][] {
  const sets = added ?? patternsIn(files).map((file) => [file]);
  return sets.length >= 2 && sets.length <= LETTERS.length ? sets : [];
}

/** One design for each set of files. Only the first keeps the feed's position. */
export function designsOfSets(state: State, sets: readonly File[][]): Design[] {
  return sets.map((set, n) => ({
    state: changed(state, n > 0 ? NO_POSITION : {}),
    file: signatureOf(set),
  }));
}
