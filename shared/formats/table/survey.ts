import { COST } from "../costs.ts";
import type { Scanner } from "../text/scanner.ts";
import { unitAfter } from "./cells.ts";
import type { Layout } from "./layout.ts";
import type { Row } from "./row.ts";
import { walk } from "./walk.ts";

/** What a column's cells contain, regardless of its title. */
export interface Survey {
  empty: boolean;
  /**
   * The text of its first cell that is not empty, and whether any later cell has a different text.
   */
  word: string | undefined;
  varies: boolean;
  /** The range of its numbers. If it has none, `least` is greater than `most`. */
  least: number;
  most: number;
  /** The unit that is written after its first number, if any. */
  cellUnit: string | undefined;
}

export function observe(surveys: readonly Survey[], { values, texts }: Row): void {
  for (let j = 0; j < surveys.length; j++) {
    const survey = surveys[j];
    const value = values[j];
    if (value < survey.least) survey.least = value;
    if (value > survey.most) survey.most = value;
    const text = texts[j];
    if (text === "") continue;
    if (survey.empty) {
      survey.empty = false;
      survey.word = text;
      survey.cellUnit = unitAfter(text ?? "");
    }
    if (text !== survey.word) survey.varies = true;
  }
}

/** Examines up to `most` rows. `isHeaded` is whether they come in blocks with headings. */
export function survey(
  scanner: Scanner,
  layout: Layout,
  most = Infinity,
): { surveys: Survey[]; isHeaded: boolean } {
  const surveys = Array.from({ length: layout.width }, (): Survey => {
    const range = { least: Infinity, most: -Infinity };
    return { empty: true, word: undefined, varies: false, ...range, cellUnit: undefined };
  });
  let rows = 0;
  let isHeaded = false;
  const { next } = walk(scanner, layout, {
    row(row) {
      observe(surveys, row);
      return ++rows < most;
    },
    heading({ heading }) {
      isHeaded ||= Object.keys(heading).length > 0;
    },
  });
  scanner.source.work(COST.byte * (scanner.at - layout.start.at));
  return { surveys, isHeaded: isHeaded || next !== undefined };
}
