// The answer of `advice` for a person to read, on the page and from the command.
import type { Piece } from "./schema.ts";

/** Headings for the pieces of advice, by what they need, the cheapest first. */
export const NEEDS_NAMES: Record<Piece["needs"], string> = {
  nothing: "Costs nothing",
  part: "Needs another part",
  feed: "Needs another feed",
  dish: "Needs another dish",
};
