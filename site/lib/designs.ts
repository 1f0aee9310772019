// The URLs of /compare and /report. They are like a calculator's, but a design's own parameters
// begin with its letter: /compare?diameterM=3&a.fOverD=0.4&b.fOverD=0.6#a.file=…&b.file=….
import { LETTERS } from "../../shared/answers/compare/letters.ts";
import { queryOf, type State } from "./calculators.ts";

export interface Design {
  state: State;
  /** The signature of its pattern files, if it has any. */
  file: string;
}

const PREFIXES = LETTERS.map((letter) => `${letter.toLowerCase()}.`);

/** The index of the design that a name belongs to, or −1 where it is common to all. */
const ownerOf = (name: string): number => PREFIXES.findIndex((prefix) => name.startsWith(prefix));

/** Merges the designs' parameters. Those that differ get their design's letter as a prefix. */
function merged(states: State[]): State {
  const isCommon = (name: string): boolean =>
    states.every((state) => state[name] === states[0][name]);
  const common = Object.entries(states[0]).filter(([name]) => isCommon(name));
  const own = states.flatMap((state, n) =>
    Object.entries(state)
      .filter(([name]) => !isCommon(name))
      .map(([name, value]) => [PREFIXES[n] + name, value]),
  );
  return Object.fromEntries([...common, ...own]);
}

function stateAt(all: State, index: number): State {
  const entries = Object.entries(all);
  const common = entries.filter(([name]) => ownerOf(name) < 0);
  const own = entries
    .filter(([name]) => ownerOf(name) === index)
    .map(([name, value]) => [name.slice(PREFIXES[index].length), value]);
  return Object.fromEntries([...common, ...own]);
}

const countIn = (...parts: State[]): number =>
  1 + Math.max(0, ...parts.flatMap(Object.keys).map(ownerOf));

/** The query and the fragment. If the last design's letter is unused, `designs` gives the count. */
export function suffixOfDesigns(designs: readonly Design[]): string {
  const query = merged(designs.map(({ state }) => state));
  const files = merged(
    designs.map(({ state, file }): State => (file && !state.feed ? { file } : {})),
  );
  if (countIn(query, files) < designs.length) query.designs = String(designs.length);
  const fragment = String(new URLSearchParams(files));
  return fragment ? `?${queryOf(query)}#${fragment}` : `?${queryOf(query)}`;
}

/** The designs in a link. A calculator's link, which has no letters, gives one design. */
export function designsOf(query: State, hash: string): Design[] {
  const { designs, ...named } = query;
  const files = Object.fromEntries(new URLSearchParams(hash.slice(1)));
  const count = Math.max(countIn(named, files), Number(designs) || 0);
  return LETTERS.slice(0, count).map((_, n) => ({
    state: stateAt(named, n),
    file: stateAt(files, n).file ?? "",
  }));
}

/** Given one design, the page adds a copy of it to change. */
export const compareUrl = (designs: readonly Design[]): string =>
  `/compare${suffixOfDesigns(designs)}`;

export const reportUrl = (designs: readonly Design[]): string =>
  `/report${suffixOfDesigns(designs)}`;
