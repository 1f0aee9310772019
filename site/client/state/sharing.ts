// The inputs that the designs of a comparison have in common, so that they are typed only once.
import { isBuiltKind, isFeedName } from "../../../shared/parameters/feed-names.ts";
import { changed, emptied } from "../../lib/calculators.ts";
import type { Design } from "../../lib/designs.ts";
import { NO_POSITION, pick } from "./changes.ts";

/** What is being compared. */
export type Subject = "feeds" | "dishes" | "anything";

/** For each subject, the parameters that all designs share. */
export type Shared = Record<Subject, string[]>;

const FREQUENCY_PARAMETERS = ["frequencyGHz", "sweep"];

/** `design` with the shared inputs of `source`. If its feed changes, its position is removed. */
export function sharing(design: Design, source: Design, subject: Subject, shared: Shared): Design {
  const isShared = (name: string): boolean => shared[subject].includes(name);
  const own = pick(design.state, (name) => !isShared(name));
  const common = pick(source.state, isShared);
  if (subject !== "dishes") return { state: { ...own, ...common }, file: design.file };
  const isSameFeed = design.state.feed === source.state.feed && design.file === source.file;
  return {
    state: { ...changed(own, isSameFeed ? {} : NO_POSITION), ...common },
    file: source.file,
  };
}

/** A feed that is solved, or given by a single beamwidth, can be calculated at any frequency. */
const isTunable = ({ state }: Design): boolean =>
  isBuiltKind(state.feed) || isFeedName(state.feed) || state.beamwidthDeg?.includes(",") === false;

/** When a design's frequencies change from `before` to `after`, a design that had them follows. */
export function retuned(design: Design, before: Design, after: Design): Design {
  const isSameFeed = before.state.feed === after.state.feed;
  const wasAlike = FREQUENCY_PARAMETERS.every((name) => design.state[name] === before.state[name]);
  if (!isSameFeed || !wasAlike || ![design, before, after].every(isTunable)) return design;
  const frequencies = pick(after.state, (name) => FREQUENCY_PARAMETERS.includes(name));
  const rest = changed(design.state, emptied(FREQUENCY_PARAMETERS));
  return { ...design, state: { ...rest, ...frequencies } };
}

/** What a link's designs compare, judged by the inputs that they have in common. */
export function subjectOf(designs: readonly Design[], shared: Shared): Subject {
  const [first] = designs;
  const agree = (names: readonly string[]): boolean =>
    designs.every(({ state }) => names.every((name) => state[name] === first.state[name]));
  const isOneDish = agree(shared.feeds);
  const isOneFeed = agree(shared.dishes) && designs.every(({ file }) => file === first.file);
  if (isOneDish === isOneFeed) return "anything";
  return isOneDish ? "feeds" : "dishes";
}
