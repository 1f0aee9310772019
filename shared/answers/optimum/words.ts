// The answer of `optimum` for a person to read, on the page and from the command.
import { brief } from "../../units.ts";
import type { Column } from "../output/columns.ts";
import { inMm, topGHzOf } from "../output/format.ts";
import type { OptimumAnswer, RuleRow } from "./schema.ts";

const OBJECTIVE_WORDS = {
  mean: "mean efficiency",
  worst: "worst-case efficiency",
  sensitivity: "sensitivity",
} as const;

/** The f/D or the position of an optimum in words, and its range within 0.1 dB. */
interface Setting {
  isGiven: boolean;
  value: string;
  range: string | null;
}

function settingsOf(answer: OptimumAnswer): Setting[] {
  const { dish, feed, optimum } = answer;
  const { pinned, tolerance } = optimum;
  const mm = (length: number): string => inMm(length, topGHzOf(answer));
  const shape = {
    isGiven: pinned.includes("fOverD"),
    value: `f/D ${brief(dish.fOverD, 3)}`,
    range: `f/D from ${tolerance.fOverD.map((each) => brief(each, 3)).join(" to ")}`,
  };
  if (feed.focusAtMm === null) return [shape];
  const position = {
    isGiven: pinned.includes("focusAtMm"),
    value: `z = ${mm(feed.focusAtMm)} at the focus`,
    range: tolerance.focusAtMm && `z from ${tolerance.focusAtMm.map(mm).join(" to ")}`,
  };
  return [shape, position];
}

/** The best design, and the tolerance of each value that was searched. */
export function optimumText(answer: OptimumAnswer): string {
  const settings = settingsOf(answer);
  const found = settings.filter(({ isGiven }) => !isGiven);
  const listed = (some: Setting[]): string => some.map(({ value }) => value).join(" and ");
  const given = listed(settings.filter(({ isGiven }) => isGiven));
  if (found.length === 0) return `You gave ${given}, so nothing is left to optimise.`;
  const condition = given ? `, given ${given}` : "";
  const best =
    `Best for ${OBJECTIVE_WORDS[answer.optimum.objective]}${condition}: ` + `${listed(found)}.`;
  const range = found.flatMap((setting) => setting.range ?? []);
  return range.length > 0 ? `${best} Within 0.1 dB: ${range.join(", or ")}.` : best;
}

export const RULE_CAPTION = "The paper's rule at each frequency, scored over the band";

export const RULE_COLUMNS: Column<RuleRow>[] = [
  ["f/D", "", 3, (row) => row.fOverD],
  ["Point at the focus", "mm", 1, (row) => row.focusAtMm],
  ["Mean efficiency", "", 3, (row) => row.meanEfficiency],
  ["Worst efficiency", "", 3, (row) => row.worstEfficiency],
];
