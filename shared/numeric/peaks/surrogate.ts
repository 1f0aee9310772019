// The surrogate: a quick, smooth approximation of a slow function, fitted to nearby samples.
import { distance, type Point, type Sample } from "./space.ts";

/** The surrogate need not fit the samples exactly, since a solver's mesh changes in small steps. */
const SMOOTHING = 1e-6;

/** The weight of the quadratic, which carries the shape of a peak, beside the local corrections. */
const QUADRATIC_WEIGHT = 3;

/**
 * A sample far below the best says little about the peak's shape, so a drop of more than this is
 * compressed before the fit.
 */
const TRUSTED_DEPTH_DB = 1;

function dot(a: Point, b: Point): number {
  let total = 0;
  for (let n = 0; n < a.length; n++) total += a[n] * b[n];
  return total;
}

/** A quadratic kernel plus Matérn's of order 5/2. */
function kernel(a: Point, b: Point): number {
  const r = distance(a, b);
  return QUADRATIC_WEIGHT * (1 + dot(a, b)) ** 2 + (1 + r + (r * r) / 3) * Math.exp(-r);
}

/** Solves a symmetric, positive definite system by Cholesky's method. It overwrites `rows`. */
function solvePositive(rows: number[][], right: readonly number[]): number[] {
  const solution = [...right];
  for (const [i, row] of rows.entries()) {
    for (let j = 0; j <= i; j++) {
      for (let k = 0; k < j; k++) row[j] -= row[k] * rows[j][k];
      row[j] = j < i ? row[j] / rows[j][j] : Math.sqrt(row[j]);
    }
    for (let k = 0; k < i; k++) solution[i] -= row[k] * solution[k];
    solution[i] /= row[i];
  }
  for (let i = rows.length - 1; i >= 0; i--) {
    solution[i] /= rows[i][i];
    for (let k = 0; k < i; k++) solution[k] -= rows[i][k] * solution[i];
  }
  return solution;
}

const compressed = (rise: number): number =>
  rise >= 0 ? rise : -TRUSTED_DEPTH_DB * Math.asinh(-rise / TRUSTED_DEPTH_DB);

/**
 * A function that estimates the height above `centre`. It is fitted to the nearest samples: as many
 * as a quadratic needs, and a few more.
 */
export function surrogateAround(
  centre: Sample,
  samples: readonly Sample[],
): (point: Point) => number {
  const dimensions = centre.point.length;
  const count = ((dimensions + 1) * (dimensions + 2)) / 2 + 2 * dimensions;
  const nearest = samples
    .filter(({ height }) => Number.isFinite(height))
    .map((sample) => ({ ...sample, away: distance(sample.point, centre.point) }))
    .sort((a, b) => a.away - b.away)
    .slice(0, count);
  const scale = nearest[nearest.length >> 1].away || 1;
  const scaled = (point: Point): Point =>
    point.map((value, n) => (value - centre.point[n]) / scale);
  const nodes = nearest.map(({ point }) => scaled(point));
  const rows = nodes.map((a, i) =>
    nodes.map((b, j) => kernel(a, b) * (i === j ? 1 + SMOOTHING : 1)),
  );
  const rises = nearest.map(({ height }) => compressed(height - centre.height));
  const weights = solvePositive(rows, rises);
  return (point) => {
    const place = scaled(point);
    let rise = 0;
    for (let n = 0; n < nodes.length; n++) rise += weights[n] * kernel(place, nodes[n]);
    return rise;
  };
}

/** The component of `way` that is perpendicular to all these unit vectors. */
const squareTo = (basis: readonly Point[], way: Point): Point =>
  basis.reduce((rest, unit) => {
    const along = dot(rest, unit);
    return rest.map((value, n) => value - along * unit[n]);
  }, way);

/** A sample gives the slope in a new direction if it lies this share of the radius along it. */
const LEAST_REACH = 0.25;

/** Samples within this many radii are near enough to tell the slope. */
const NEAR_RADII = 2;

/** The candidate that lies furthest along a direction that no nearby sample covers, if any does. */
export function unexplored(
  centre: Point,
  radius: number,
  samples: readonly Sample[],
  candidates: readonly Point[],
): Point | undefined {
  const basis: Point[] = [];
  function newPart(point: Point): { way: Point; length: number } {
    const offset = point.map((value, n) => value - centre[n]);
    const way = squareTo(basis, offset);
    return { way, length: Math.sqrt(dot(way, way)) };
  }
  for (const { point } of samples) {
    if (distance(point, centre) > NEAR_RADII * radius) continue;
    const { way, length } = newPart(point);
    if (length > LEAST_REACH * radius) basis.push(way.map((value) => value / length));
  }
  const reaches = candidates.map((point) => newPart(point).length);
  const furthest = Math.max(...reaches);
  return furthest > LEAST_REACH * radius ? candidates[reaches.indexOf(furthest)] : undefined;
}
