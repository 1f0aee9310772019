import { quote } from "../../errors.ts";
import type { Basis } from "../../pattern/pattern.ts";
import { brief } from "../../units.ts";
import { clusterRound } from "../fold/angles.ts";
import { Circle } from "../fold/circle.ts";
import { keepTotal } from "../fold/components.ts";
import { interpolate } from "../fold/interpolate.ts";
import type { Cut } from "../format.ts";
import type { Samples } from "../samples.ts";
import type { Source } from "../source.ts";
import { meaningOf } from "./titles.ts";
import { PAIRS } from "./traces.ts";

/** Both components at the first one's angles. Where the second was not measured, the cut has no data. */
function pairCut(source: Source, first: Cut, second: Cut, hasPhase: boolean): Cut {
  const angles = clusterRound(first.theta, -180).map(({ angle }) => angle);
  const [ours, theirs] = [first, second].map(({ theta }) => new Circle(theta).stencils(1, angles));
  const [theta, field]: number[][] = [[], []];
  angles.forEach((angle, i) => {
    const [a, b] = [ours[i], theirs[i]];
    if (!a || !b) {
      source.warn(
        "lines-left-out",
        `has only one polarisation at θ = ${brief(angle)}°, φ = ${brief(first.phi)}°. Such rows went unused. Give both at every angle.`,
      );
      return;
    }
    const values = [interpolate(first, a, angle), interpolate(second, b, angle)].flatMap(([re, im]) =>
      hasPhase ? [re, im] : [Math.hypot(re, im), 0],
    );
    theta.push(angle);
    field.push(...values);
  });
  return { phi: first.phi, theta: Float64Array.from(theta), field: Float64Array.from(field), stride: 4 };
}

/** Joins the rows of two polarisations. Two that are only called H and V, or the like, give their total power. */
export function joinPolarizations(
  source: Source,
  byLabel: Map<string, Samples>,
  hasPhase: boolean,
): { cuts: Cut[]; basis: Basis } {
  const sides = [...byLabel].map(([label, samples]) => ({
    label,
    component: meaningOf(label).component,
    cuts: samples.cuts(),
  }));
  const pair = PAIRS.find((names) => [0, 1].every((i) => sides.some(({ component }) => component === names[i])));
  const [first, second] = pair && sides[0].component !== pair[0] ? sides.reverse() : sides;
  const both = `${quote(first.label)} and ${quote(second.label)}`;
  if (!pair && hasPhase) {
    throw source.refusal(
      `has the polarisations ${both}, whose directions are not clear. Call them co and cross, theta and phi, or RHCP and LHCP.`,
    );
  }
  const lone =
    first.cuts.find((cut, i) => !(Math.abs(cut.phi - second.cuts[i]?.phi) < 0.5)) ?? second.cuts[first.cuts.length];
  if (lone)
    throw source.refusal(
      `does not have both ${both} at φ = ${brief(lone.phi)}°. Give both in every plane, or only the co-polar rows.`,
    );
  const cuts = first.cuts
    .map((cut, i) => pairCut(source, cut, second.cuts[i], hasPhase))
    .filter(({ theta }) => theta.length > 0);
  if (!pair) keepTotal(cuts);
  return { cuts, basis: pair?.[2] ?? "single" };
}
