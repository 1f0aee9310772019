// Points and straight segments in the plane of ρ and z.
import type { Point } from "./problem.ts";

export interface Segment {
  from: Point;
  to: Point;
  length: number;
  /** The unit vector from `from` to `to`. */
  tangent: Point;
}

export const squaredDistance = (a: Point, b: Point): number =>
  (a.rho - b.rho) ** 2 + (a.z - b.z) ** 2;

export const distance = (a: Point, b: Point): number => Math.sqrt(squaredDistance(a, b));

export const between = (a: Point, b: Point, share: number): Point => ({
  rho: a.rho + share * (b.rho - a.rho),
  z: a.z + share * (b.z - a.z),
});

/** A map key that two points share only if they are exactly equal. */
export const keyOf = ({ rho, z }: Point): string => `${rho} ${z}`;

/** The angle by which the path from `a` to `c` turns at `b`: positive from +ρ toward +z. */
export function turnAt(a: Point, b: Point, c: Point): number {
  const dot = (b.rho - a.rho) * (c.rho - b.rho) + (b.z - a.z) * (c.z - b.z);
  const cross = (b.rho - a.rho) * (c.z - b.z) - (b.z - a.z) * (c.rho - b.rho);
  return Math.atan2(cross, dot);
}

export function segmentBetween(from: Point, to: Point): Segment {
  const length = distance(from, to);
  const tangent = { rho: (to.rho - from.rho) / length, z: (to.z - from.z) / length };
  return { from, to, length, tangent };
}

export const clampShare = (share: number): number => Math.min(1, Math.max(0, share));

/** Where a point's perpendicular meets a segment's line, as a fraction of the segment. */
export const footOf = (point: Point, { from, tangent, length }: Segment): number =>
  ((point.rho - from.rho) * tangent.rho + (point.z - from.z) * tangent.z) / length;

export const distanceTo = (point: Point, segment: Segment): number =>
  distance(point, between(segment.from, segment.to, clampShare(footOf(point, segment))));

/** The least distance between two segments that do not cross. */
export const gapBetween = (a: Segment, b: Segment): number =>
  Math.min(distanceTo(a.from, b), distanceTo(a.to, b), distanceTo(b.from, a), distanceTo(b.to, a));

/** A sphere about a point of the axis that holds all the points. */
export function sphereAround(points: readonly Point[]): { centre: number; radius: number } {
  if (points.length === 0) return { centre: 0, radius: 0 };
  const lowest = points.reduce((least, { z }) => Math.min(least, z), Infinity);
  const highest = points.reduce((most, { z }) => Math.max(most, z), -Infinity);
  const middle = { rho: 0, z: (lowest + highest) / 2 };
  const radius = points.reduce((most, point) => Math.max(most, distance(point, middle)), 0);
  return { centre: middle.z, radius };
}
