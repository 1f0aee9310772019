// Cuts an outline into straight segments, finer toward its corners and toward the source.
import { intervalOf } from "../../numeric/quadrature.ts";
import { TAU } from "../../units.ts";
import { between, distance, type Segment, segmentBetween, turnAt } from "./geometry.ts";
import type { Point, Problem } from "./problem.ts";
import { type Corner, cornersOf, enclosingSides, type Side, sidesOf } from "./sides.ts";

export interface MeshSegment extends Segment {
  /** Whether the segment is part of a closed surface. */
  encloses: boolean;
}

/** A place where the current changes fast. Segments are `size` long there, and longer away. */
interface Feature extends Point {
  size: number;
  growth: number;
}

/** A table of ∫ ds/size along a side, where `size` is the longest segment allowed at each place. */
interface Spacing {
  places: number[];
  counts: number[];
  /** The integral over the whole side, rounded up. */
  segments: number;
}

/** Quadratic basis functions on a sixth of a wavelength give the directivity to 0.01 dB. */
const LONGEST = TAU / 6;
/** The segment length at a free edge, in wavelengths, or in units of 4ρ if that is smaller. */
const EDGE = 0.0003;
/** How much longer a segment may be per unit of distance from a corner, and from the source. */
const CORNER_GROWTH = 1.6;
const SOURCE_GROWTH = 0.6;
/** The most that a curve may turn along one segment, in radians. */
const MOST_TURN = 0.08;
/** An outline with fewer segments is cut finer: that costs little, and it may be resonant. */
const FEWEST = 16;
/** No segment is shorter than this fraction of its side, so that the cutting always ends. */
const SHORTEST = 1e-9;
/** Keeps rounding from deciding the count where a side is a whole number of segments long. */
const COUNT_MARGIN = 1e-6;

/** How singular the current is at a corner: 1 at a free edge, and 0 where it is smooth. */
function sharpnessOf({ at, neighbours, concave }: Corner): number {
  if (neighbours.length === 1) return 1;
  if (neighbours.length > 2) return 1 / 2;
  return concave ? 0 : Math.abs(turnAt(neighbours[0], at, neighbours[1])) / Math.PI;
}

/** The cube makes segments at a right angle 8 times those at an edge, and ignores slight bends. */
function featureAt(corner: Corner): Feature {
  const { rho, z } = corner.at;
  const size = (EDGE * Math.min(TAU, 4 * rho)) / sharpnessOf(corner) ** 3;
  return { rho, z, size, growth: CORNER_GROWTH };
}

/** Linear interpolation in a table. */
function interpolate(inputs: number[], outputs: number[], input: number): number {
  const i = intervalOf(inputs, input);
  const share = (input - inputs[i]) / (inputs[i + 1] - inputs[i]);
  return outputs[i] + share * (outputs[i + 1] - outputs[i]);
}

function pointAlong({ points, distances }: Side, along: number): Point {
  const i = intervalOf(distances, along);
  const share = (along - distances[i]) / (distances[i + 1] - distances[i]);
  return between(points[i], points[i + 1], share);
}

function spacingOf(side: Side, features: Feature[]): Spacing {
  const { length, distances, turns } = side;
  const middle = pointAlong(side, length / 2);
  const nearby = features.filter(
    (feature) => feature.growth * (distance(feature, middle) - length / 2) < LONGEST,
  );
  const sizeAt = (along: number): number => {
    const point = pointAlong(side, along);
    let size = LONGEST;
    for (const feature of nearby)
      size = Math.min(size, feature.size + feature.growth * distance(point, feature));
    return Math.max(size, SHORTEST * length);
  };
  const places = [0];
  const counts = [0];
  for (let along = 0, count = 0; along < length; ) {
    const next = Math.min(length, along + Math.min(sizeAt(along), length) / 4);
    const turn = interpolate(distances, turns, next) - interpolate(distances, turns, along);
    count += Math.max((next - along) / sizeAt((along + next) / 2), turn / MOST_TURN);
    along = next;
    places.push(along);
    counts.push(count);
  }
  return { places, counts, segments: Math.ceil(counts[counts.length - 1] * (1 - COUNT_MARGIN)) };
}

/**
 * A chord lies inside its arc by two thirds of the sagitta on average, which would shrink a curve.
 * Each joint moves out by as much, taken from the arcs on its two sides.
 */
function jointAt(side: Side, before: number, place: number, after: number): Point {
  const joint = pointAlong(side, place);
  if (side.points.length === 2) return joint;
  let { rho, z } = joint;
  for (const other of [before, after]) {
    const onArc = pointAlong(side, (place + other) / 2);
    const onChord = between(joint, pointAlong(side, other), 0.5);
    rho += (onArc.rho - onChord.rho) / 3;
    z += (onArc.z - onChord.z) / 3;
  }
  return { rho, z };
}

/** Cuts a side at equal steps of ∫ ds/size, into `parts` times as many segments as it needs. */
function cut(side: Side, spacing: Spacing, parts: number): Segment[] {
  const segments = Math.ceil(parts * spacing.segments);
  const step = spacing.counts[spacing.counts.length - 1] / segments;
  const places = Array.from({ length: segments + 1 }, (_, n) =>
    interpolate(spacing.counts, spacing.places, n * step),
  );
  const inner = places
    .slice(1, -1)
    .map((place, i) => jointAt(side, places[i], place, places[i + 2]));
  const joints = [side.points[0], ...inner, side.points[side.points.length - 1]];
  return joints.slice(1).map((to, i) => segmentBetween(joints[i], to));
}

/** A lower bound on the number of segments, which is quick however large the outline is. */
export function fewestSegments({ outline, wavenumber, fineness = 1 }: Problem): number {
  const counts = sidesOf(outline, wavenumber).map(({ length }) => Math.max(1, length / LONGEST));
  return Math.ceil(fineness * counts.reduce((sum, count) => sum + count, 0));
}

export function segmentsOf({ outline, source, wavenumber, fineness = 1 }: Problem): MeshSegment[] {
  const sides = sidesOf(outline, wavenumber);
  const enclosing = new Set(enclosingSides(sides));
  const features = [...cornersOf(sides).values()].map(featureAt);
  if (source.kind !== "plane")
    features.push({ rho: 0, z: source.z * wavenumber, size: 0, growth: SOURCE_GROWTH });
  const spacings = sides.map((side) => spacingOf(side, features));
  const count = spacings.reduce((sum, { segments }) => sum + segments, 0);
  const parts = fineness * Math.ceil(FEWEST / count);
  return sides.flatMap((side, i) =>
    cut(side, spacings[i], parts).map((segment) => ({ ...segment, encloses: enclosing.has(side) })),
  );
}
