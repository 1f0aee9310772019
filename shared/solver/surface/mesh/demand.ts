// How fast the current can change along a line on the metal. The measure, called demand here, is
// the number of polynomial orders that the line needs beyond those of a very short element.
// Lengths are in radians (k = 1).
import type { Patch, Source, Vector, Wire } from "../problem.ts";
import { distance } from "../vector.ts";

// These weights were fitted so that, on random feeds, a finer mesh moves the pattern by under 1 %.

/**
 * The demand per radian of length. It gives order 5 on a wavelength, or 50 unknowns on its square.
 */
const PER_LENGTH = 0.55;
/** The demand per radian by which the line turns. */
const PER_TURN = 0.6;
/** The demand for each factor of e by which the line's distance from a wire or source changes. */
const PER_APPROACH = 0.75;
const PER_APPROACH_ON_WIRE = 0.5;
/** Wires have few unknowns but most of the current, so their demand is multiplied by this. */
const WIRE_FACTOR = 1.6;
/** Farther than this from a feature, the wavelength alone sets how fast the current changes. */
const FEATURE_REACH = 2;

/** The grid on which a patch is measured has this many steps each way. */
const PATCH_STEPS = 12;

/** A wire is measured in this many steps, and as many again for each of its turns. */
const WIRE_STEPS = 24;

/** The demand from the start of a line to each of the `places` along it. */
export interface Profile {
  places: readonly number[];
  totals: Float64Array;
}

/** Lines of points near which the current changes on the scale of the distance from them. */
export interface Feature {
  points: Vector[];
  /** The smallest scale on which the current changes there. */
  size: number;
}

/** Sample positions along a line. They are denser toward both ends, where features usually are. */
const placesFor = (steps: number): number[] =>
  Array.from({ length: steps + 1 }, (_, i) => (1 - Math.cos((Math.PI * i) / steps)) / 2);

export const PATCH_PLACES: readonly number[] = placesFor(PATCH_STEPS);

export const stepsAlong = ({ turns = 0 }: Wire): number => Math.ceil(WIRE_STEPS * (1 + turns));

/** The logarithm of the distance to the nearest feature. */
function levelAt(point: Vector, features: readonly Feature[]): number {
  let nearest = FEATURE_REACH;
  for (const { points, size } of features) {
    let least = Infinity;
    for (let i = 0; i < points.length; i++) {
      const from = points[i];
      const to = points[Math.min(i + 1, points.length - 1)];
      const x = point[0] - from[0];
      const y = point[1] - from[1];
      const z = point[2] - from[2];
      const dx = to[0] - from[0];
      const dy = to[1] - from[1];
      const dz = to[2] - from[2];
      const along = x * dx + y * dy + z * dz;
      const squared = dx * dx + dy * dy + dz * dz;
      const share = along <= 0 ? 0 : along >= squared ? 1 : along / squared;
      least = Math.min(least, x * x + y * y + z * z - share * (2 * along - share * squared));
    }
    nearest = Math.min(nearest, Math.sqrt(Math.max(0, least) + size * size));
  }
  return Math.log(nearest);
}

/** The angle by which a line turns at its nth point, for angles well under a radian. */
function turnAt(points: readonly Vector[], n: number): number {
  const inner = Math.max(1, Math.min(points.length - 2, n));
  const a = points[inner - 1];
  const b = points[inner];
  const c = points[inner + 1];
  const before = distance(a, b);
  const after = distance(b, c);
  if (!(Math.min(before, after) > 1e-9 * distance(b, [0, 0, 0]))) return 0;
  let squared = 0;
  for (let axis = 0; axis < 3; axis++)
    squared += ((c[axis] - b[axis]) / after - (b[axis] - a[axis]) / before) ** 2;
  return Math.sqrt(squared);
}

function totalsAlong(
  points: readonly Vector[],
  levels: readonly number[],
  density = 1,
): Float64Array {
  const totals = new Float64Array(points.length);
  let lastTurn = 0;
  for (let i = 1; i < points.length; i++) {
    const turn = i + 1 < points.length ? turnAt(points, i) : 0;
    const wave = density * PER_LENGTH * distance(points[i - 1], points[i]);
    const bend = (PER_TURN * (lastTurn + turn)) / 2;
    const approach = levels[i] - levels[i - 1];
    totals[i] = totals[i - 1] + Math.sqrt(wave * wave + bend * bend + approach * approach);
    lastTurn = turn;
  }
  return totals;
}

/** The wires and the source: each draws charge and current to the part of a sheet nearest to it. */
export function featuresOf(wires: readonly Wire[], source: Source): Feature[] {
  const features = wires.map((wire) => {
    const steps = stepsAlong(wire);
    const isStraight = wire.turns === undefined && totalTurn(wire) < 1e-6;
    const count = isStraight ? 1 : steps;
    const points = Array.from({ length: count + 1 }, (_, i) => wire.at(i / count));
    return { points, size: wire.radius };
  });
  return "at" in source ? [...features, { points: [source.at], size: 0 }] : features;
}

const totalTurn = ({ at }: Wire): number => turnAt([at(0), at(0.4), at(1)], 1);

/** For u and for v, the profiles of the lines that run that way, one at each of `PATCH_PLACES`. */
export function patchProfiles(
  { at, density = 1 }: Patch,
  features: readonly Feature[],
): Profile[][] {
  const places = PATCH_PLACES;
  const points = places.map((u) => places.map((v) => at(u, v)));
  const levels = points.map((line) => line.map((point) => PER_APPROACH * levelAt(point, features)));
  const column = <Item>(grid: Item[][], j: number): Item[] => grid.map((line) => line[j]);
  return [
    places.map((_, j) => ({
      places,
      totals: totalsAlong(column(points, j), column(levels, j), density),
    })),
    places.map((_, i) => ({ places, totals: totalsAlong(points[i], levels[i], density) })),
  ];
}

/** A wire's charge changes fast near every end, whether that is free, a bend or a gap. */
export function wireProfile(wire: Wire, wires: readonly Wire[]): Profile {
  const ends = wires.flatMap(({ at, radius }) =>
    [0, 1].map((end) => ({ points: [at(end)], size: radius })),
  );
  const places = placesFor(stepsAlong(wire));
  const points = places.map((u) => wire.at(u));
  const levels = points.map((point) => PER_APPROACH_ON_WIRE * levelAt(point, ends));
  return { places, totals: totalsAlong(points, levels).map((total) => WIRE_FACTOR * total) };
}
