// Cuts an outline into straight pieces, finer toward its corners and toward the source.
import { intervalOf } from "../../numeric/quadrature.ts";
import { TAU } from "../../units.ts";
import { between, distance, type Segment, segmentBetween, turnAt } from "./geometry.ts";
import type { Point, Problem } from "./problem.ts";
import { type Corner, cornersOf, enclosingRuns, type Run, runsOf } from "./runs.ts";

export interface Piece extends Segment {
  /** It is part of a closed surface. */
  encloses: boolean;
}

/** A place where the current changes fast. Pieces are `size` long there, and grow away from it. */
interface Feature extends Point {
  size: number;
  growth: number;
}

/** ∫ ds/size along a run, for the size of piece that is allowed at each place. */
interface Gauge {
  places: number[];
  counts: number[];
  /** The whole of it, rounded up. */
  pieces: number;
}

const LONGEST = TAU / 6;
/** The size at a free edge, as a share of the wavelength, or of a smaller edge's own size. */
const EDGE = 0.0003;
/** How much longer a piece may be for each unit of distance from a corner, and from the source. */
const CORNER_GROWTH = 1.6;
const SOURCE_GROWTH = 0.6;
/** The most that a curve may turn along one piece, in radians. */
const MOST_TURN = 0.08;
/** An outline of fewer pieces is cut finer: it costs nothing, and may resonate as a whole. */
const FEWEST = 16;

/** How singular the current is at a corner: 1 at a free edge, and 0 where it is smooth. */
function sharpnessOf({ at, neighbours, hollow }: Corner): number {
  if (neighbours.length === 1) return 1;
  if (neighbours.length > 2) return 1 / 2;
  return hollow ? 0 : Math.abs(turnAt(neighbours[0], at, neighbours[1])) / Math.PI;
}

/** The power gives a right angle eight times an edge's size, and a slight bend no finer pieces. */
function featureAt(corner: Corner): Feature {
  const { rho, z } = corner.at;
  const size = (EDGE * Math.min(TAU, 4 * rho)) / sharpnessOf(corner) ** 3;
  return { rho, z, size, growth: CORNER_GROWTH };
}

/** Reads a table between its entries. */
function interpolate(inputs: number[], outputs: number[], input: number): number {
  const i = intervalOf(inputs, input);
  const share = (input - inputs[i]) / (inputs[i + 1] - inputs[i]);
  return outputs[i] + share * (outputs[i + 1] - outputs[i]);
}

function pointAlong({ points, distances }: Run, along: number): Point {
  const i = intervalOf(distances, along);
  const share = (along - distances[i]) / (distances[i + 1] - distances[i]);
  return between(points[i], points[i + 1], share);
}

function gaugeOf(run: Run, features: Feature[]): Gauge {
  const { length, distances, turns } = run;
  const middle = pointAlong(run, length / 2);
  const nearby = features.filter(
    (feature) => feature.growth * (distance(feature, middle) - length / 2) < LONGEST,
  );
  const sizeAt = (along: number): number => {
    const point = pointAlong(run, along);
    let size = LONGEST;
    for (const feature of nearby)
      size = Math.min(size, feature.size + feature.growth * distance(point, feature));
    return Math.max(size, 1e-9 * length);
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
  // The margin keeps rounding from deciding the count, where a run is a whole number of pieces.
  return { places, counts, pieces: Math.ceil(counts[counts.length - 1] * (1 - 1e-6)) };
}

/**
 * A chord lies inside its arc by two thirds of the sagitta on average, which would shrink a curve.
 * Each joint moves out by as much, taken from the arcs on its two sides.
 */
function jointAt(run: Run, before: number, place: number, after: number): Point {
  const joint = pointAlong(run, place);
  if (run.points.length === 2) return joint;
  let { rho, z } = joint;
  for (const other of [before, after]) {
    const onArc = pointAlong(run, (place + other) / 2);
    const onChord = between(joint, pointAlong(run, other), 0.5);
    rho += (onArc.rho - onChord.rho) / 3;
    z += (onArc.z - onChord.z) / 3;
  }
  return { rho, z };
}

/** Cuts a run at equal steps of its gauge, `parts` to each of the pieces that it needs. */
function cut(run: Run, gauge: Gauge, parts: number): Segment[] {
  const pieces = Math.ceil(parts * gauge.pieces);
  const step = gauge.counts[gauge.counts.length - 1] / pieces;
  const places = Array.from({ length: pieces + 1 }, (_, n) =>
    interpolate(gauge.counts, gauge.places, n * step),
  );
  const inner = places
    .slice(1, -1)
    .map((place, i) => jointAt(run, places[i], place, places[i + 2]));
  const joints = [run.points[0], ...inner, run.points[run.points.length - 1]];
  return joints.slice(1).map((to, i) => segmentBetween(joints[i], to));
}

/** A count that is quick however large the outline is. */
export function fewestPieces({ outline, wavenumber, fineness = 1 }: Problem): number {
  const counts = runsOf(outline, wavenumber).map(({ length }) => Math.max(1, length / LONGEST));
  return Math.ceil(fineness * counts.reduce((sum, count) => sum + count, 0));
}

export function piecesOf({ outline, source, wavenumber, fineness = 1 }: Problem): Piece[] {
  const runs = runsOf(outline, wavenumber);
  const enclosing = new Set(enclosingRuns(runs));
  const features = [...cornersOf(runs).values()].map(featureAt);
  if (source.kind !== "plane")
    features.push({ rho: 0, z: source.z * wavenumber, size: 0, growth: SOURCE_GROWTH });
  const gauges = runs.map((run) => gaugeOf(run, features));
  const count = gauges.reduce((sum, { pieces }) => sum + pieces, 0);
  const parts = fineness * Math.ceil(FEWEST / count);
  return runs.flatMap((run, i) =>
    cut(run, gauges[i], parts).map((segment) => ({ ...segment, encloses: enclosing.has(run) })),
  );
}
