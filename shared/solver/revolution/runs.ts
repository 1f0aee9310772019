// An outline as runs from corner to corner. From here on lengths are in radians of phase: k = 1.
import { sum } from "d3-array";
import { distance, keyOf, turnAt } from "./geometry.ts";
import type { Outline, Point } from "./problem.ts";

/** A straight side or a smooth curve. */
export interface Run {
  points: readonly Point[];
  /** How far the run has gone at each point, and by how much it has turned. */
  distances: number[];
  turns: number[];
  length: number;
  /** It ends in a hollow corner of a solid body, where the current is smooth. */
  endsHollow: boolean;
}

/** A free edge, a bend or a junction. */
export interface Corner {
  at: Point;
  /** The next point of each run that ends here. */
  neighbours: Point[];
  hollow: boolean;
}

function runThrough(points: readonly Point[], endsHollow: boolean): Run {
  const distances = [0];
  const turns = [0];
  for (let i = 1; i < points.length; i++) {
    const turn = i + 1 < points.length ? turnAt(points[i - 1], points[i], points[i + 1]) : 0;
    distances.push(distances[i - 1] + distance(points[i - 1], points[i]));
    turns.push(turns[i - 1] + Math.abs(turn));
  }
  return { points, distances, turns, length: distances[points.length - 1], endsHollow };
}

/** Of a path from the axis to the axis, the sign of its turns at outer corners. Else 0. */
function senseOf(points: readonly Point[]): number {
  if (points[0]?.rho !== 0 || points[points.length - 1].rho !== 0) return 0;
  const strips = points.slice(1).map((to, i) => (to.rho + points[i].rho) * (to.z - points[i].z));
  return Math.sign(sum(strips));
}

export function runsOf(outline: Outline, wavenumber: number): Run[] {
  // A curve that is drawn by a sine comes back to the axis only to within rounding.
  const onAxis = ({ rho, z }: Point): boolean => rho <= 1e-14 * Math.abs(z);
  return outline.flatMap((path) => {
    const points = path.points
      .map((point) => ({
        rho: onAxis(point) ? 0 : point.rho * wavenumber,
        z: point.z * wavenumber,
      }))
      .filter((point, i, all) => i === 0 || distance(point, all[i - 1]) > 0);
    if (path.curved && points.length > 1) return [runThrough(points, false)];
    const sense = senseOf(points);
    return points.slice(1).map((to, i) => {
      const turn = i + 2 < points.length ? turnAt(points[i], to, points[i + 2]) : 0;
      return runThrough([points[i], to], sense * turn < 0);
    });
  });
}

/** By `keyOf`. Where a run meets the axis there is no corner. */
export function cornersOf(runs: readonly Run[]): Map<string, Corner> {
  const corners = new Map<string, Corner>();
  const meet = (at: Point, neighbour: Point, hollow: boolean): void => {
    if (at.rho === 0) return;
    const corner = corners.get(keyOf(at)) ?? { at, neighbours: [], hollow };
    corner.neighbours.push(neighbour);
    corner.hollow ||= hollow;
    corners.set(keyOf(at), corner);
  };
  for (const { points, endsHollow } of runs) {
    meet(points[0], points[1], false);
    meet(points[points.length - 1], points[points.length - 2], endsHollow);
  }
  return corners;
}

/** The runs that shut in a space: what is left once all with a free edge are peeled away. */
export function enclosingRuns(runs: readonly Run[]): readonly Run[] {
  const corners = cornersOf(runs);
  const isFree = (end: Point): boolean => corners.get(keyOf(end))?.neighbours.length === 1;
  const kept = runs.filter(
    ({ points }) => !isFree(points[0]) && !isFree(points[points.length - 1]),
  );
  return kept.length === runs.length ? runs : enclosingRuns(kept);
}
