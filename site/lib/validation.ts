// Outside values beside ours, computed when the site is built.
import { fixed } from "../../shared/answers/output/format.ts";
import {
  beam,
  describePattern,
  losses,
  type Options,
  optimum,
  tradeoff,
} from "../../shared/index.ts";
import { parseParameters } from "../../shared/parameters/index.ts";
import { brief } from "../../shared/units.ts";
import { CALCULATORS } from "./calculators.ts";
import { markdownTable } from "./tables.ts";
import cases from "./validation-cases.json" with { type: "json" };

export interface Case {
  name: string;
  source: string;
  route: "losses" | "optimum" | "tradeoff" | "beam" | "pattern";
  parameters: Options;
  /** By path in the answer: the value, and how far ours may be from it. */
  expect?: Record<string, [number | string, number]>;
  refused?: string;
  /** The codes of warnings that it must have. */
  warns?: string[];
}

export const CASES = cases as unknown as Case[];

export interface Comparison<Value = number> {
  path: string;
  theirs: Value;
  ours: Value;
  tolerance: number;
}

export function compare({ route, parameters, expect = {} }: Case): Comparison<number | string>[] {
  const answer = { losses, optimum, tradeoff, beam, pattern: describePattern }[route](parameters);
  return Object.entries(expect).map(([path, [theirs, tolerance]]) => {
    const ours = path
      .split(".")
      .reduce<unknown>((value, key) => (value as Record<string, unknown>)?.[key], answer) as
      | number
      | string;
    return { path, theirs, ours, tolerance };
  });
}

/**
 * Of a case with many values, the one that uses most of its tolerance; among exact ones, the
 * efficiency.
 */
function telling(comparisons: Comparison[]): Comparison {
  const strain = ({ path, theirs, ours, tolerance }: Comparison): number =>
    Math.max(Math.abs(ours - theirs) / (tolerance || 1), path === "band.meanEfficiency" ? 0.01 : 0);
  return comparisons.reduce((a, b) => (strain(b) > strain(a) ? b : a));
}

const isFigure = (each: Comparison<number | string>): each is Comparison =>
  typeof each.theirs === "number" && !each.path.endsWith("length");

export function validationTable(): string {
  const rows = CASES.filter((each) => each.expect).flatMap((each) => {
    const comparisons = compare(each).filter(isFigure);
    const shown = comparisons.length > 4 ? [telling(comparisons)] : comparisons;
    return shown.map(({ path, theirs, ours }, n) => {
      const difference = Math.abs(ours - theirs);
      const title = each.name[0].toUpperCase() + each.name.slice(1);
      const ofMany =
        shown.length < comparisons.length ? ` One of ${comparisons.length} values.` : "";
      const about = `**${title}.** Source: ${each.source}.${ofMany}`;
      const quantity = `\`${path.replace("results.0.", "").replace("results.", "#")}\``;
      return [
        n === 0 ? about : "",
        quantity,
        brief(theirs, 7),
        brief(Number(ours.toFixed(9)), 7),
        difference < 1e-7 ? "under 1e-7" : difference.toExponential(0),
      ];
    });
  });
  return markdownTable(["Case", "Quantity", "Outside value", "Ours", "Difference"], rows);
}

/** The paper's design beside the optimum, on the paper's example. */
export function paperComparison(): string {
  const example = parseParameters(Object.entries(CALCULATORS.paper.example));
  const free = { ...example, fOverD: undefined, focusAtGHz: undefined };
  const designs = {
    "The paper's": losses(example),
    "Best mean": optimum(free),
    "Best worst case": optimum({ ...free, objective: "worst" }),
  };
  const rows = Object.entries(designs).map(([name, { dish, feed, band }]) => [
    name,
    fixed(dish.fOverD, 2),
    fixed(feed.focusAtMm ?? 0, 0),
    fixed(band.meanEfficiency, 3),
    fixed(band.worstEfficiency, 3),
  ]);
  return markdownTable(
    ["Design", "f/D", "Point at the focus (mm)", "Mean efficiency", "Worst efficiency"],
    rows,
  );
}
