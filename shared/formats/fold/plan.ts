import { extent, greatest, sum } from "d3-array";
import { brief, radians } from "../../units.ts";
import { COST } from "../costs.ts";
import type { Cut } from "../format.ts";
import type { Source } from "../source.ts";
import { MAY_BE_TRUNCATED } from "../text/scanner.ts";
import { clusterRound, SAME, sameAngles } from "./angles.ts";
import { Circle, type Side, type Stencil } from "./circle.ts";

/** Where one side of a cut has its data, for each θ of the grid. */
export interface Lookup {
  stencils: (Stencil | null)[];
  /** The one sample that lies exactly there, or −1. */
  exact: Int32Array;
  /** Whether every θ has one. */
  isExact: boolean;
  /** How many θ lie between samples, or have several. */
  interpolated: number;
  repeats: boolean;
}

/** How cuts land on a grid. It depends on their angles alone, so one plan serves a band. */
export interface Plan {
  layout: { phi: number; theta: Float64Array }[];
  /** The grid's θ, in degrees. */
  angles: number[];
  theta: Float64Array;
  phi: Float64Array;
  /** For each φ of the grid, the sides of cuts that lie there. */
  columns: { cut: number; side: Side; lookup: Lookup }[][];
  /** How many more samples the grid has than the cuts, the poles aside. */
  added: number;
  /** How many samples are laid on the grid, and how many of those are interpolated. */
  filled: number;
  interpolated: number;
  covered: number;
}

export function fits({ layout }: Plan, cuts: readonly Cut[]): boolean {
  const same = ({ phi, theta }: Cut, i: number): boolean =>
    phi === layout[i].phi && sameAngles(theta, layout[i].theta);
  return cuts.length === layout.length && cuts.every(same);
}

/** Every θ of every cut, less those that would crowd the one before. */
function commonAngles(samples: { angle: number; step: number }[]): number[] {
  const angles = [0];
  let lastStep = 0;
  for (const { angle, step } of samples.sort((a, b) => a.angle - b.angle || a.step - b.step)) {
    if (angle - angles[angles.length - 1] < Math.max(SAME, 0.45 * Math.min(step, 10))) continue;
    angles.push(angle);
    lastStep = Math.min(step, 10);
  }
  // A sweep that straddles the back pole, or stops a hair short of it, covers the sphere.
  const short = 180 - angles[angles.length - 1];
  if (short < 0.45 * lastStep) angles.pop();
  if (short < 0.75 * lastStep) angles.push(180);
  return angles;
}

function lookUp(circle: Circle, side: Side, angles: number[]): Lookup {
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
    const circle = new Circle(theta);
    return circle.sides().map((side) => ({ circle, side, indices }));
  });
  const angles = commonAngles(sweeps.flatMap(({ circle, side }) => circle.samples(side)));
  if (angles.length < 3) throw source.refusal(whyTooFewAngles(cuts));
  // Cuts with few angles in common can ask for a vast grid.
  source.check("angles", (angles.length - 2) * sweeps.length);
  source.work((COST.planAngle / 4) * angles.length * sweeps.length);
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
