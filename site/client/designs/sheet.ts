// Calculates the report of a design or a comparison, and puts it in its frame.
import { LETTERS } from "../../../shared/answers/compare/letters.ts";
import type { Sheet } from "../../engine/designs/orders.ts";
import type { Outcome } from "../../engine/protocol.ts";
import { changed } from "../../lib/calculators.ts";
import { compareUrl, type Design } from "../../lib/designs.ts";
import { one } from "../dom.ts";
import { suffixOf } from "../state/links.ts";
import type { Context, Studies } from "./studies.ts";

/** A longer URL is of no use on paper, so it is printed cut short. In a PDF it is still a link. */
const LONGEST_PRINTED_URL = 700;

export async function sheetOf(
  studies: Studies,
  designs: Design[],
  context: Context,
): Promise<Outcome<Sheet>> {
  const { signal } = context;
  if (designs.length === 1) return studies.runFor("designSheet", designs[0], designs[0], context);
  // The drawings of three or four designs would be too small to read.
  const outcomes = await studies.study(designs, { isDrawn: designs.length === 2 }, context);
  for (const [n, outcome] of outcomes.entries()) {
    if ("result" in outcome) continue;
    const { fault } = outcome;
    return { fault: { ...fault, message: `In design ${LETTERS[n]}: ${fault.message}` } };
  }
  const studied = outcomes.flatMap((outcome) => ("result" in outcome ? outcome.result : []));
  const state = changed({}, { atGHz: designs[0].state.atGHz ?? "" });
  return studies.run("comparisonSheet", { designs, studied }, { state, signal });
}

/** The page on which these designs can be changed. */
export const editingUrl = (designs: Design[]): string =>
  designs.length > 1 ? compareUrl(designs) : `/${suffixOf(designs[0])}`;

export function fillSheet(frame: HTMLElement, { title, html }: Sheet, designs: Design[]): void {
  one("h2", frame).textContent = title;
  one("time", frame).textContent = new Date().toLocaleDateString("en-GB", { dateStyle: "long" });
  one("#sheet-body", frame).innerHTML = html;
  const link = one<HTMLAnchorElement>("#address", frame);
  link.href = location.origin + editingUrl(designs);
  link.textContent = link.href.length > LONGEST_PRINTED_URL ? `${location.origin}/…` : link.href;
  one("#needs-files", frame).hidden = !designs.some(({ file }) => file);
  frame.hidden = false;
}
