import { label, select, withoutEmpty } from "../../feed/frequencies.ts";
import type { Grid, Pattern } from "../../pattern/pattern.ts";
import { frequencyWarnings } from "../warnings/feed.ts";

/** A copy of the pattern with `frequencyGHz` applied, as labels or as a selection. */
export function withFrequencies(pattern: Pattern, frequencyGHz: readonly number[]): Pattern {
  if (pattern.grids.length === 0) return pattern;
  const listed = withoutEmpty(pattern, frequencyGHz);
  const chosen = select(label(pattern.grids, listed), listed);
  const grids = chosen.map(
    ({ grid, frequencyHz }): Grid => ({ ...grid, frequencyHz, frequencyFrom: "parameter" }),
  );
  return { ...pattern, grids, warnings: [...pattern.warnings, ...frequencyWarnings(chosen, true)] };
}
