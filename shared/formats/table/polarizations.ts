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

const anglesOf = ({ theta }: Cut): number[] => clusterRound(theta, -180).map(({ angle }) => angle);

/** Both components at the first one's angles. Where only one was measured, the cut has no data. */
function pairCut(source: Source, first: Cut, second: Cut, hasPhase: boolean): Cut {
  const [angles, others] = [anglesOf(first), anglesOf(second)];
  const circle = new Circle(first.theta);
  const [ours, theirs] = [circle.stencils(1, angles), new Circle(second.theta).stencils(1, angles)];
  const lone = angles[theirs.indexOf(null)] ?? others[circle.stencils(1, others).indexOf(null)];
  if (lone !== undefined) {
    source.note({ kind: "one-polarization", thetaDeg: lone, phiDeg: first.phi });
  }
  const [theta, field]: number[][] = [[], []];
  angles.forEach((angle, i) => {
    const [a, b] = [ours[i], theirs[i]];
    if (!a || !b) return;
    theta.push(angle);
    for (const [re, im] of [interpolate(first, a, angle), interpolate(second, b, angle)]) {
      field.push(hasPhase ? re : Math.hypot(re, im), hasPhase ? im : 0);
    }
  });
  return {
    phi: first.phi,
    theta: Float64Array.from(theta),
    field: Float64Array.from(field),
    stride: 4,
  };
}

/** One polarisation alone is taken as the co-polar field, which these cannot be. */
export function checkLone(source: Source, label: string, cuts: Cut[]): void {
  const { component } = meaningOf(label);
  if (
    component === "cross" ||
    ((component === "theta" || component === "phi") && cuts.length > 1)
  ) {
    throw source.refusal(
      `has only the polarisation ${quote(label)}, which is not the co-polar field. Add the other one.`,
    );
  }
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
  const pair = PAIRS.find((names) =>
    [0, 1].every((i) => sides.some(({ component }) => component === names[i])),
  );
  const [first, second] = pair && sides[0].component !== pair[0] ? sides.reverse() : sides;
  const both = `${quote(first.label)} and ${quote(second.label)}`;
  if (!pair && hasPhase) {
    throw source.refusal(
      `has the polarisations ${both}, whose directions are not clear. Call them co and cross, theta and phi, or RHCP and LHCP.`,
    );
  }
  const lone =
    first.cuts.find((cut, i) => !(Math.abs(cut.phi - second.cuts[i]?.phi) < 0.5)) ??
    second.cuts[first.cuts.length];
  if (lone)
    throw source.refusal(
      `does not have both ${both} at φ = ${brief(lone.phi)}°. Give both in every plane, or only the co-polar rows with this column skipped.`,
    );
  const cuts = first.cuts
    .map((cut, i) => pairCut(source, cut, second.cuts[i], hasPhase))
    .filter(({ theta }) => theta.length > 0);
  if (!pair) keepTotal(cuts);
  return { cuts, basis: pair?.[2] ?? "single" };
}
