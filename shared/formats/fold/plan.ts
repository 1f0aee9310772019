import { extent, greatest, sum } from "d3-array";
import { brief, radians } from "../../units.ts";
import { COST } from "../costs.ts";
import type { Cut } from "../format.ts";
import type { Source } from "../source.ts";
import { MAY_BE_TRUNCATED } from "../text/lines.ts";
import { clusterRound, SAME_ANGLE, sameAngles } from "./angles.ts";
import { GreatCircle, type Side, type Stencil } from "./circle.ts";

/** For each θ of the grid, the samples of one half-cut that give its field. */
export interface Lookup {
  stencils: (Stencil | null)[];
  /** For each θ, the index of the single sample that lies exactly there, or −1. */
  exact: Int32Array;
  /** Whether every θ has such a sample. */
  isExact: boolean;
  /** How many values of θ need interpolation, or the mean of several samples. */
  interpolated: number;
  repeats: boolean;
}

/**
 * How cuts map onto the grid. It depends only on their angles, so one plan serves many frequencies.
 */
export interface Plan {
  layout: { phi: number; theta: Float64Array }[];
  /** The grid's θ, in degrees. */
  angles: number[];
  theta: Float64Array;
  phi: Float64Array;
  /** For each φ of the grid, the half-cuts that lie there. */
  columns: { cut: number; side: Side; lookup: Lookup }[][];
  /** How many more samples the grid has than the cuts, not counting the poles. */
  added: number;
  /** How many samples are written to the grid, and how many of those are interpolated. */
  filled: number;
  interpolated: number;
  covered: number;
}

export function fits({ layout }: Plan, cuts: readonly Cut[]): boolean {
  const same = ({ phi, theta }: Cut, i: number): boolean =>
    phi === layout[i].phi && sameAngles(theta, layout[i].theta);
  return cuts.length === layout.length && cuts.every(same);
}

/**
 * An angle is dropped if it is less than this share of its step from the one before. At under half,
 * two interleaved sweeps both keep their angles.
 */
const CLOSEST_SHARE = 0.45;

/**
 * A coarser step counts as this many degrees, so that a coarse cut does not drop angles from a
 * finer one.
 */
const COARSEST_STEP_DEG = 10;

/** A sweep that ends within this share of a step of θ = 180° is extended to it. */
const REACHES_POLE_SHARE = 0.75;

/** The grid's θ: every θ of every cut, except those that are too close to the previous one. */
function commonAngles(samples: { angle: number; step: number }[]): number[] {
  const angles = [0];
  let lastStep = 0;
  for (const { angle, step } of samples.sort((a, b) => a.angle - b.angle || a.step - b.step)) {
    if (
      angle - angles[angles.length - 1] <
      Math.max(SAME_ANGLE, CLOSEST_SHARE * Math.min(step, COARSEST_STEP_DEG))
    )
      continue;
    angles.push(angle);
    lastStep = Math.min(step, COARSEST_STEP_DEG);
  }
  // A sweep that steps over θ = 180°, or stops just short of it, counts as reaching it.
  const short = 180 - angles[angles.length - 1];
  if (short < CLOSEST_SHARE * lastStep) angles.pop();
  if (short < REACHES_POLE_SHARE * lastStep) angles.push(180);
  return angles;
}

function lookUp(circle: GreatCircle, side: Side, angles: number[]): Lookup {
  const stencils = circle.stencils(side, angles);
  const single = (stencil: Stencil | null): number =>
    stencil?.length === 1 && stencil[0].members.length === 1 ? stencil[0].members[0] : -1;
  const repeats = stencils.some((stencil) => stencil !== null && stencil[0].members.length > 1);
  const exact = Int32Array.from(stencils, single);
  const interpolated = stencils.filter((stencil, i) => stencil && exact[i] < 0).length;
  return { stencils, exact, isExact: !exact.includes(-1), interpolated, repeats };
}

/** A sweep can have many angles and still be so narrow that they all count as one. */
function whyTooFewAngles(cuts: readonly Cut[]): string {
  const longest = greatest(cuts, ({ theta }) => theta.length)?.theta ?? [];
  const [from = 0, to = 0] = extent(longest);
  if (new Set(longest).size > 3 && to - from < 1) {
    return (
      `covers only θ from ${brief(from)}° to ${brief(to)}°. That may be the beam of a whole ` +
      "dish, but it is too narrow for a feed. Export the feed's own pattern, over the sphere."
    );
  }
  return (
    `has fewer than three values of θ, too few for a pattern. ${MAY_BE_TRUNCATED} ` +
    "Export a sweep of θ from the axis, or a cut round the horizon at θ = 90°."
  );
}

export function planFold(cuts: readonly Cut[], source: Source): Plan {
  const users = new Map<Float64Array, number[]>();
  cuts.forEach(({ theta }, i) => {
    if (!users.get(theta)?.push(i)) users.set(theta, [i]);
  });
  const distinct = sum(users.keys(), ({ length }) => length);
  source.check("angles", distinct);
  source.work(COST.planAngle * distinct + COST.planCut * cuts.length);
  const sweeps = [...users].flatMap(([theta, indices]) => {
    const circle = new GreatCircle(theta);
    return circle.sides().map((side) => ({ circle, side, indices }));
  });
  const angles = commonAngles(sweeps.flatMap(({ circle, side }) => circle.samples(side)));
  if (angles.length < 3) throw source.refusal(whyTooFewAngles(cuts));
  // Cuts with few angles in common could need a huge grid, so its size is checked first.
  source.check("angles", (angles.length - 2) * sweeps.length);
  source.work(COST.planLookup * angles.length * sweeps.length);
  const halves = sweeps.flatMap(({ circle, side, indices }) => {
    const lookup = lookUp(circle, side, angles);
    return indices.map((cut) => ({ cut, side, lookup }));
  });
  const meridians = clusterRound(
    halves.map(({ cut, side }) => cuts[cut].phi + (side > 0 ? 0 : 180)),
    0,
  );
  const columns = meridians.map(({ members }) => members.map((i) => halves[i]));
  const given = sum(cuts, ({ theta }) => theta.length);
  const added = Math.max(0, (angles.length - 2) * columns.length - given);
  source.check("samples", added);
  const lacking = angles.findIndex(
    (_, i) => !columns.every((column) => column.some(({ lookup }) => lookup.stencils[i])),
  );
  const lastWhole = lacking < 0 ? angles.length - 1 : Math.max(lacking - 1, 0);
  const inRadians = (angle: number): number => (angle === 180 ? Math.PI : radians(angle));
  return {
    layout: cuts.map(({ phi, theta }) => ({ phi, theta })),
    angles,
    theta: Float64Array.from(angles, inRadians),
    phi: Float64Array.from(meridians, ({ angle }) => inRadians(angle)),
    columns,
    added,
    filled: angles.length * halves.length,
    interpolated: sum(halves, ({ lookup }) => lookup.interpolated),
    covered: inRadians(angles[lastWhole]),
  };
}
