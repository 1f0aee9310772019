// The unit cube that a search runs in, and evenly spread points of it.
import { clamp } from "../search.ts";

/** Each coordinate is from 0 to 1. */
export type Point = readonly number[];

export interface Sample {
  point: Point;
  height: number;
}

/** A function to maximise. `height` is slow to evaluate, and the constraint `allows` is quick. */
export interface Landscape {
  allows(point: Point): boolean;
  /** In dB, or −∞ where it cannot be calculated. */
  height(point: Point): number;
}

export function distance(a: Point, b: Point): number {
  let squares = 0;
  for (let n = 0; n < a.length; n++) squares += (a[n] - b[n]) ** 2;
  return Math.sqrt(squares);
}

/** The point `from` + `length` × `direction`, with each coordinate clamped to the unit cube. */
export const moved = (from: Point, direction: Point, length: number): Point =>
  from.map((value, n) => clamp(value + length * direction[n], 0, 1));

/** The root above 1 of x^(d+1) = x + 1, which for one dimension is the golden ratio. */
function goldenRatio(dimensions: number): number {
  let ratio = 2;
  for (let pass = 0; pass < 40; pass++) ratio = (1 + ratio) ** (1 / (dimensions + 1));
  return ratio;
}

/** The first points of a Kronecker sequence, which covers the cube evenly at any count. */
export function evenPoints(dimensions: number, count: number): Point[] {
  const ratio = goldenRatio(dimensions);
  const strides = Array.from({ length: dimensions }, (_, axis) => ratio ** -(axis + 1));
  return Array.from({ length: count }, (_, n) => strides.map((stride) => (0.5 + n * stride) % 1));
}

export const axesOf = (dimensions: number): Point[] =>
  Array.from({ length: dimensions }, (_, axis) =>
    Array.from({ length: dimensions }, (_, n) => (n === axis ? 1 : 0)),
  );

/**
 * The search directions: each axis, and some oblique ones that can follow an oblique constraint.
 */
function directionsIn(dimensions: number): Point[] {
  const slanting = evenPoints(dimensions, 3 * (dimensions - 1) + 1)
    .slice(1)
    .map((point) => point.map((value) => 2 * value - 1));
  return [...axesOf(dimensions), ...slanting].flatMap((way) => [way, way.map((value) => -value)]);
}

/** A pattern search ends at this share of its first step, or after this many rounds. */
const FINEST_STEP = 1 / 100;
const MOST_ROUNDS = 40;

/** The maximum of a quick function within `radius` of `centre`, found by a pattern search. */
export function topWithin({ height, allows }: Landscape, centre: Point, radius: number): Sample {
  const directions = directionsIn(centre.length);
  const within = (point: Point): Point =>
    point.map((value, n) => clamp(value, centre[n] - radius, centre[n] + radius));
  let top = { point: centre, height: height(centre) };
  let step = radius / 2;
  for (let round = 0; round < MOST_ROUNDS && step > FINEST_STEP * radius; round++) {
    const before = top;
    for (const direction of directions) {
      const point = within(moved(top.point, direction, step));
      const found = height(point);
      if (found > top.height && allows(point)) top = { point, height: found };
    }
    if (top === before) step /= 2;
  }
  return top;
}

/** The last allowed point on the straight line from the allowed point `from` to the point `to`. */
export function lastAllowed(allows: Landscape["allows"], from: Point, to: Point): Point {
  if (allows(to)) return to;
  const direction = to.map((value, n) => value - from[n]);
  let share = 0;
  for (let step = 1 / 2; step > 1e-4; step /= 2) {
    if (allows(moved(from, direction, share + step))) share += step;
  }
  return moved(from, direction, share);
}
