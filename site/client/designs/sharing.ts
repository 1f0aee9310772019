// Which inputs the designs have in common, so that these are typed once.

import { changed, type State } from "../../lib/calculators.ts";
import type { Design } from "../../lib/designs.ts";
import { NO_POSITION } from "../form.ts";

/** What is compared. */
export type Subject = "feeds" | "dishes" | "anything";

/** For each subject, the parameters that all designs then share. */
export type Shared = Record<Subject, string[]>;

const part = (state: State, keeps: (name: string) => boolean): State =>
  Object.fromEntries(Object.entries(state).filter(([name]) => keeps(name)));

/** `design` with the shared inputs of `source`. A new feed does not inherit the old one's place. */
export function sharing(design: Design, source: Design, subject: Subject, shared: Shared): Design {
  const isShared = (name: string): boolean => shared[subject].includes(name);
  const own = part(design.state, (name) => !isShared(name));
  const common = part(source.state, isShared);
  if (subject !== "dishes") return { state: { ...own, ...common }, file: design.file };
  const isSameFeed = design.state.feed === source.state.feed && design.file === source.file;
  return {
    state: { ...changed(own, isSameFeed ? {} : NO_POSITION), ...common },
    file: source.file,
  };
}

/** What a link's designs compare, by what they have alike. */
export function subjectOf(designs: readonly Design[], shared: Shared): Subject {
  const [first] = designs;
  const agree = (names: readonly string[]): boolean =>
    designs.every(({ state }) => names.every((name) => state[name] === first.state[name]));
  const isOneDish = agree(shared.feeds);
  const isOneFeed = agree(shared.dishes) && designs.every(({ file }) => file === first.file);
  if (isOneDish === isOneFeed) return "anything";
  return isOneDish ? "feeds" : "dishes";
}
