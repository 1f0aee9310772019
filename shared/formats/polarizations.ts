import { quote } from "../errors.ts";
import type { Basis } from "../pattern/pattern.ts";
import { brief } from "../units.ts";
import { COST } from "./costs.ts";
import { clusterRound, sameAngles } from "./fold/angles.ts";
import { GreatCircle } from "./fold/circle.ts";
import { keepTotal } from "./fold/components.ts";
import { interpolate } from "./fold/interpolate.ts";
import type { Cut } from "./format.ts";
import type { Source } from "./source.ts";
import { meaningOf } from "./table/titles.ts";
import { SETS } from "./table/traces.ts";
import { MAY_BE_TRUNCATED } from "./text/lines.ts";

/** The cuts of one polarisation, with the file's name for it. */
export interface Labelled {
  label: string;
  cuts: Cut[];
  hasPhase: boolean;
}

export interface Joined {
  cuts: Cut[];
  basis: Basis;
  hasPhase: boolean;
  /** Whether two polarisations of unknown direction were added as powers. */
  isSummed: boolean;
}

const anglesOf = ({ theta }: Cut): number[] => clusterRound(theta, -180).map(({ angle }) => angle);

/**
 * Combines two components at the angles of the first. Angles that only one of them covers are left
 * out.
 */
function interpolatedPair(source: Source, first: Cut, second: Cut, hasPhase: boolean): Cut {
  source.work(2 * COST.interpolate * (first.theta.length + second.theta.length));
  const angles = anglesOf(first);
  const others = anglesOf(second);
  const circle = new GreatCircle(first.theta);
  const ours = circle.stencils(1, angles);
  const theirs = new GreatCircle(second.theta).stencils(1, angles);
  const lone = angles[theirs.indexOf(null)] ?? others[circle.stencils(1, others).indexOf(null)];
  if (lone !== undefined)
    source.note({ kind: "one-polarization", thetaDeg: lone, phiDeg: first.phi });
  const theta: number[] = [];
  const field: number[] = [];
  angles.forEach((angle, i) => {
    const our = ours[i];
    const their = theirs[i];
    if (!our || !their) return;
    theta.push(angle);
    for (const [re, im] of [interpolate(first, our, angle), interpolate(second, their, angle)]) {
      field.push(hasPhase ? re : Math.hypot(re, im), hasPhase ? im : 0);
    }
  });
  const { phi } = first;
  return { phi, theta: Float64Array.from(theta), field: Float64Array.from(field), stride: 4 };
}

function pairOf(source: Source, first: Cut, second: Cut, hasPhase: boolean): Cut {
  if (!sameAngles(first.theta, second.theta)) {
    return interpolatedPair(source, first, second, hasPhase);
  }
  for (let i = 0; i < first.theta.length; i++) {
    first.field[i * first.stride + 2] = second.field[i * second.stride];
    first.field[i * first.stride + 3] = second.field[i * second.stride + 1];
  }
  return first;
}

/**
 * A single polarisation is taken as co-polar. This refuses one that cannot be: the cross-polar, or
 * Eθ or Eφ in several planes.
 */
function checkLone(source: Source, { label, cuts }: Labelled): void {
  const { component } = meaningOf(label);
  const isOnePlane = cuts.length === 1 || cuts.every(({ theta }) => theta.length === 1);
  const turnsWithPhi = (component === "theta" || component === "phi") && !isOnePlane;
  if (component !== "cross" && !turnsWithPhi) return;
  throw source.refusal(
    `has only the polarisation ${quote(label)}, which is not the co-polar field. ` +
      `${MAY_BE_TRUNCATED} Give both polarisations.`,
  );
}

/**
 * Chooses the polarisations to use: a known pair if there is one, or else the total, or else all
 * that there are.
 */
function choose(source: Source, all: Labelled[]): { chosen: Labelled[]; basis?: Basis } {
  const components = all.map(({ label }) => meaningOf(label).component);
  const isGiven = (component: (typeof components)[number]): boolean =>
    components.includes(component);
  const set = SETS.find((each) => each.components.length === 2 && each.components.every(isGiven));
  const wanted = set?.components ?? (["total"] as const).filter(isGiven);
  const chosen = wanted.length > 0 ? wanted.map((each) => all[components.indexOf(each)]) : all;
  if (chosen.length > 2) {
    const third = quote(chosen[2].label);
    throw source.refusal(`has a third polarisation, ${third}. Keep two that are orthogonal.`);
  }
  // An unused polarisation of a known kind only repeats the chosen ones, so only an unknown kind
  // gets a warning.
  const other = all.find((each, n) => !chosen.includes(each) && components[n] === undefined);
  if (other) source.note({ kind: "other-quantity", heading: other.label });
  const twin = all.find(
    (each, n) => !chosen.includes(each) && wanted.some((w) => w === components[n]),
  );
  if (twin) source.note({ kind: "other-quantity", heading: twin.label });
  return { chosen, basis: set?.basis };
}

/** Degrees. Two cuts are in the same plane if their φ differ by less than this. */
const SAME_PLANE = 0.5;

/**
 * Combines the cuts of two polarisations. If their directions are unknown, as with H and V, only
 * their total power is kept.
 */
export function joinPolarizations(source: Source, all: Labelled[]): Joined {
  const { chosen, basis } = choose(source, all);
  const [first, second] = chosen;
  const { hasPhase } = first;
  if (!second) {
    checkLone(source, first);
    return { cuts: first.cuts, basis: "single", hasPhase, isSummed: false };
  }
  const both = `${quote(first.label)} and ${quote(second.label)}`;
  if (hasPhase !== second.hasPhase) {
    throw source.refusal(`has phases for only one of ${both}. Give both, or neither.`);
  }
  if (!basis && hasPhase) {
    throw source.refusal(
      `has the polarisations ${both}, whose directions are not clear. ` +
        "Call them co and cross, theta and phi, or RHCP and LHCP.",
    );
  }
  const isLone = (cut: Cut, i: number): boolean =>
    !(Math.abs(cut.phi - second.cuts[i]?.phi) < SAME_PLANE);
  const lone = first.cuts.find(isLone) ?? second.cuts[first.cuts.length];
  if (lone) {
    throw source.refusal(
      `does not have both ${both} at φ = ${brief(lone.phi)}°. ${MAY_BE_TRUNCATED} ` +
        "Give both in every plane, or give the co-polar rows alone, without their label.",
    );
  }
  const cuts = first.cuts
    .map((cut, i) => pairOf(source, cut, second.cuts[i], hasPhase))
    .filter(({ theta }) => theta.length > 0);
  if (!basis) keepTotal(cuts);
  return { cuts, basis: basis ?? "single", hasPhase, isSummed: !basis };
}
