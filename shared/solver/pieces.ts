// Cuts an outline into straight pieces. From here on lengths are in radians of phase: k = 1.
import { intervalOf } from "../numeric/quadrature.ts";
import { TAU } from "../units.ts";
import type { Outline, Point, Problem } from "./problem.ts";

export interface Piece {
  from: Point;
  to: Point;
  length: number;
  /** The unit vector from `from` to `to`. */
  tangent: Point;
}

/** A straight side or a smooth curve, with the distance along it of each point. */
interface Run {
  points: readonly Point[];
  distances: number[];
}

/** A place where the current changes fast. Pieces are `size` long there, and grow away from it. */
interface Feature extends Point {
  size: number;
  growth: number;
}

const LONGEST = TAU / 7;
/** The size at a free edge, as a share of the wavelength, or of a smaller edge's own size. */
const EDGE = 0.002;
/** How much longer a piece may be for each unit of distance from a corner, and from the source. */
const CORNER_GROWTH = 1.3;
const SOURCE_GROWTH = 0.6;
/** The most that a curve may turn along one piece, in radians. */
const MOST_TURN = 0.04;

export const distance = (a: Point, b: Point): number =>
  Math.sqrt((a.rho - b.rho) ** 2 + (a.z - b.z) ** 2);

export const between = (a: Point, b: Point, share: number): Point => ({
  rho: a.rho + share * (b.rho - a.rho),
  z: a.z + share * (b.z - a.z),
});

export const keyOf = ({ rho, z }: Point): string => `${rho} ${z}`;

/** By how much the way from `a` to `c` turns at `b`. */
function turnAt(a: Point, b: Point, c: Point): number {
  const dot = (b.rho - a.rho) * (c.rho - b.rho) + (b.z - a.z) * (c.z - b.z);
  const cross = (b.rho - a.rho) * (c.z - b.z) - (b.z - a.z) * (c.rho - b.rho);
  return Math.abs(Math.atan2(cross, dot));
}

function runThrough(points: readonly Point[]): Run {
  const distances = [0];
  for (let i = 1; i < points.length; i++)
    distances.push(distances[i - 1] + distance(points[i - 1], points[i]));
  return { points, distances };
}

const lengthOf = ({ distances }: Run): number => distances[distances.length - 1];

function runsOf(outline: Outline, wavenumber: number): Run[] {
  return outline.flatMap((path) => {
    const points = path.points
      .map(({ rho, z }) => ({ rho: rho * wavenumber, z: z * wavenumber }))
      .filter((point, i, all) => i === 0 || distance(point, all[i - 1]) > 0);
    if (path.curved && points.length > 1) return [runThrough(points)];
    return points.slice(1).map((point, i) => runThrough([points[i], point]));
  });
}

/** Free edges, corners and junctions, at which the current is singular. */
function cornersOf(runs: Run[]): Feature[] {
  const ends = new Map<string, { at: Point; neighbours: Point[] }>();
  const meet = (at: Point, neighbour: Point): void => {
    const end = ends.get(keyOf(at)) ?? { at, neighbours: [] };
    end.neighbours.push(neighbour);
    ends.set(keyOf(at), end);
  };
  for (const { points } of runs) {
    meet(points[0], points[1]);
    meet(points[points.length - 1], points[points.length - 2]);
  }
  return [...ends.values()]
    .filter(({ at }) => at.rho > 0)
    .map(({ at, neighbours }) => {
      const turn = neighbours.length === 1 ? Math.PI : turnAt(neighbours[0], at, neighbours[1]);
      const sharpness = neighbours.length > 2 ? 0.5 : turn / Math.PI;
      const size = (EDGE * Math.min(TAU, 4 * at.rho)) / sharpness ** 2;
      return { ...at, size, growth: CORNER_GROWTH };
    });
}

function pointAlong({ points, distances }: Run, along: number): Point {
  const i = intervalOf(distances, along);
  const share = (along - distances[i]) / (distances[i + 1] - distances[i]);
  return between(points[i], points[i + 1], share);
}

/** The longest piece that follows a run closely enough. */
function longestOn(run: Run): number {
  const { points } = run;
  let turn = 0;
  for (let i = 2; i < points.length; i++) turn += turnAt(points[i - 2], points[i - 1], points[i]);
  return Math.min(LONGEST, (lengthOf(run) * MOST_TURN) / turn);
}

/** The ends of a run's pieces: equal steps of ∫ ds/size, where size is what the features allow. */
function cut(run: Run, features: Feature[], fineness: number): Point[] {
  const length = lengthOf(run);
  const longest = longestOn(run);
  const sizeAt = (along: number): number => {
    const point = pointAlong(run, along);
    let size = longest;
    for (const feature of features)
      size = Math.min(size, feature.size + feature.growth * distance(point, feature));
    return size;
  };
  const places = [0];
  const counts = [0];
  for (let along = 0, count = 0; along < length; ) {
    const next = Math.min(length, along + sizeAt(along) / 4);
    count += (next - along) / sizeAt((along + next) / 2);
    along = next;
    places.push(along);
    counts.push(count);
  }
  const total = counts[counts.length - 1];
  // The margin keeps rounding from deciding the count, where a run is a whole number of pieces.
  const pieces = Math.ceil(fineness * Math.max(1, Math.ceil(total - 1e-6)));
  const inner = Array.from({ length: pieces - 1 }, (_, n) => {
    const count = (total * (n + 1)) / pieces;
    const i = intervalOf(counts, count);
    const share = (count - counts[i]) / (counts[i + 1] - counts[i]);
    return pointAlong(run, places[i] + share * (places[i + 1] - places[i]));
  });
  return [run.points[0], ...inner, run.points[run.points.length - 1]];
}

function pieceBetween(from: Point, to: Point): Piece {
  const length = distance(from, to);
  const tangent = { rho: (to.rho - from.rho) / length, z: (to.z - from.z) / length };
  return { from, to, length, tangent };
}

/** A count that is quick however large the outline is. */
export function fewestPieces({ outline, wavenumber, fineness = 1 }: Problem): number {
  const counts = runsOf(outline, wavenumber).map((run) => lengthOf(run) / longestOn(run));
  return fineness * counts.reduce((sum, count) => sum + Math.max(1, count), 0);
}

export function piecesOf({ outline, source, wavenumber, fineness = 1 }: Problem): Piece[] {
  const runs = runsOf(outline, wavenumber);
  const features = cornersOf(runs);
  if (source.kind !== "plane")
    features.push({ rho: 0, z: source.z * wavenumber, size: 1e-6, growth: SOURCE_GROWTH });
  return runs.flatMap((run) => {
    const ends = cut(run, features, fineness);
    return ends.slice(1).map((to, i) => pieceBetween(ends[i], to));
  });
}
