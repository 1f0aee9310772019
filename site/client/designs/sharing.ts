// Which inputs the designs have in common, so that these are typed once.

import { isBuiltKind, isFeedName } from "../../../shared/parameters/feed-names.ts";
import { changed, emptied, type State } from "../../lib/calculators.ts";
import type { Design } from "../../lib/designs.ts";
import { NO_POSITION } from "../form.ts";

/** What is compared. */
export type Subject = "feeds" | "dishes" | "anything";

/** For each subject, the parameters that all designs then share. */
export type Shared = Record<Subject, string[]>;

const TUNING = ["frequencyGHz", "sweep"];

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

/** A feed that is solved, or given by one beamwidth, serves at any frequency. */
const isTunable = ({ state }: Design): boolean =>
  isBuiltKind(state.feed) || isFeedName(state.feed) || state.beamwidthDeg?.includes(",") === false;

/** A feed that had the frequencies of one that is now retuned is retuned with it. */
export function retuned(design: Design, before: Design, after: Design): Design {
  const isSameFeed = before.state.feed === after.state.feed;
  const wasAlike = TUNING.every((name) => design.state[name] === before.state[name]);
  if (!isSameFeed || !wasAlike || ![design, before, after].every(isTunable)) return design;
  const tuning = part(after.state, (name) => TUNING.includes(name));
  return { ...design, state: { ...changed(design.state, emptied(TUNING)), ...tuning } };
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
