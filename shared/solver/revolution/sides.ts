// An outline as sides from corner to corner. From here on, lengths are in radians (k = 1).
import { sum } from "d3-array";
import { distance, keyOf, turnAt } from "./geometry.ts";
import type { Outline, Point } from "./problem.ts";

/** A straight side or a smooth curve. */
export interface Side {
  points: readonly Point[];
  /** At each point, the distance along the side and the total angle turned so far. */
  distances: number[];
  turns: number[];
  length: number;
  /** Whether it ends in a concave corner of a solid body, where the current is smooth. */
  endsConcave: boolean;
}

/** A free edge, a bend or a junction. */
export interface Corner {
  at: Point;
  /** The next point of each side that ends here. */
  neighbours: Point[];
  concave: boolean;
}

function sideThrough(points: readonly Point[], endsConcave: boolean): Side {
  const distances = [0];
  const turns = [0];
  for (let i = 1; i < points.length; i++) {
    const turn = i + 1 < points.length ? turnAt(points[i - 1], points[i], points[i + 1]) : 0;
    distances.push(distances[i - 1] + distance(points[i - 1], points[i]));
    turns.push(turns[i - 1] + Math.abs(turn));
  }
  return { points, distances, turns, length: distances[points.length - 1], endsConcave };
}

/** The sign of the turn at a convex corner, if the path starts and ends on the axis. Else 0. */
function senseOf(points: readonly Point[]): number {
  if (points[0]?.rho !== 0 || points[points.length - 1].rho !== 0) return 0;
  const strips = points.slice(1).map((to, i) => (to.rho + points[i].rho) * (to.z - points[i].z));
  return Math.sign(sum(strips));
}

/** A curve that is drawn with a sine returns to the axis only to within this rounding error. */
const AXIS_ROUNDING = 1e-14;

export function sidesOf(outline: Outline, wavenumber: number): Side[] {
  const onAxis = ({ rho, z }: Point): boolean => rho <= AXIS_ROUNDING * Math.abs(z);
  return outline.flatMap((path) => {
    const points = path.points
      .map((point) => ({
        rho: onAxis(point) ? 0 : point.rho * wavenumber,
        z: point.z * wavenumber,
      }))
      .filter((point, i, all) => i === 0 || distance(point, all[i - 1]) > 0);
    if (path.curved && points.length > 1) return [sideThrough(points, false)];
    const sense = senseOf(points);
    return points.slice(1).map((to, i) => {
      const turn = i + 2 < points.length ? turnAt(points[i], to, points[i + 2]) : 0;
      return sideThrough([points[i], to], sense * turn < 0);
    });
  });
}

/** The corners, keyed by `keyOf`. Where a side meets the axis there is no corner. */
export function cornersOf(sides: readonly Side[]): Map<string, Corner> {
  const corners = new Map<string, Corner>();
  const meet = (at: Point, neighbour: Point, concave: boolean): void => {
    if (at.rho === 0) return;
    const corner = corners.get(keyOf(at)) ?? { at, neighbours: [], concave };
    corner.neighbours.push(neighbour);
    corner.concave ||= concave;
    corners.set(keyOf(at), corner);
  };
  for (const { points, endsConcave } of sides) {
    meet(points[0], points[1], false);
    meet(points[points.length - 1], points[points.length - 2], endsConcave);
  }
  return corners;
}

/** The sides of closed surfaces: those left after repeatedly removing any with a free edge. */
export function enclosingSides(sides: readonly Side[]): readonly Side[] {
  const corners = cornersOf(sides);
  const isFree = (end: Point): boolean => corners.get(keyOf(end))?.neighbours.length === 1;
  const kept = sides.filter(
    ({ points }) => !isFree(points[0]) && !isFree(points[points.length - 1]),
  );
  return kept.length === sides.length ? sides : enclosingSides(kept);
}
