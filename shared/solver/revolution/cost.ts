// The work and the memory of a solve, counted before it starts.
import { max, sum } from "d3-array";
import { lastOrder } from "../../numeric/bessel.ts";
import { sphereAround } from "./geometry.ts";
import type { Cost, Point, Problem } from "./problem.ts";
import { fewestSegments, segmentsOf } from "./segments.ts";

/** Above this many segments the matrix takes 2 GB, so a rough count is enough to refuse it. */
const MOST_SEGMENTS_COUNTED_EXACTLY = 4000;

/** Each segment has three basis functions of its own, and shares about one triangle function. */
const UNKNOWNS_PER_SEGMENT = 4;

/** The steps that each operation costs: nanoseconds on the manual's benchmark machine. */
const STEPS = {
  /** Times the square of the number of segments. */
  segmentPair: 1500,
  /** The integral round a pair of rings, for each radian of the smaller radius. */
  kernelRadian: 70,
  /** A segment's singular integrals with itself and its neighbours. */
  nearIntegrals: 50_000,
  /** One spherical wave of the source, on one segment. */
  incidentWave: 500,
  /** Times the cube of the number of unknowns. */
  factorisation: 0.3,
  /** The rest are for one direction of the far field. */
  radiatingSegment: 400,
  besselRadian: 3,
  seriesTerm: 60,
  sourceWave: 200,
  direction: 2000,
};

const BYTES = {
  /** Times the square of the number of unknowns: only half of the complex matrix is stored. */
  matrix: 8,
  unknown: 1000,
  /** The kernel's quadrature rules, times the square of the largest radius in radians. */
  kernelRules: 50,
  farFieldDegree: 400,
};

/** The steps of each stage of a solve. */
export interface Work {
  fill: number;
  factorise: number;
  radiate: number;
}

/** The highest harmonic of θ in the far field of the source and of metal at these places. */
export function degreeOf({ source, wavenumber }: Problem, places: readonly Point[]): number {
  if (source.kind === "plane") return lastOrder(sphereAround(places).radius);
  const reach = { rho: source.kind === "field" ? source.degree : 1, z: source.z * wavenumber };
  return lastOrder(sphereAround([...places, reach]).radius);
}

const factorisingSteps = (segments: number): number =>
  (UNKNOWNS_PER_SEGMENT * segments) ** 3 * STEPS.factorisation;

/** The work of each stage, for a problem whose segments end at these points. */
export function workOf(problem: Problem, places: readonly Point[]): Work {
  const segments = places.length;
  const radii = places.map(({ rho }) => rho).sort((a, b) => b - a);
  // The number of quadrature nodes round a pair of rings is proportional to the smaller radius.
  const smallerRadii = sum(radii, (rho, larger) => rho * (larger + 1));
  const degree = degreeOf(problem, places);
  const waves = problem.source.kind === "field" ? problem.source.degree : 1;
  const fill =
    STEPS.segmentPair * segments ** 2 +
    STEPS.kernelRadian * smallerRadii +
    STEPS.nearIntegrals * segments +
    STEPS.incidentWave * waves * segments;
  const perDirection =
    STEPS.radiatingSegment * segments +
    STEPS.besselRadian * sum(radii) +
    STEPS.seriesTerm * degree +
    STEPS.sourceWave * waves +
    STEPS.direction;
  return { fill, factorise: factorisingSteps(segments), radiate: degree * perDirection };
}

function costFor(segments: number, steps: number, tableBytes: number): Cost {
  const unknowns = UNKNOWNS_PER_SEGMENT * segments;
  const bytes = BYTES.matrix * unknowns ** 2 + BYTES.unknown * unknowns + tableBytes;
  return { unknowns, steps: Math.ceil(steps), bytes: Math.ceil(bytes) };
}

/** `others` is the number of further sources, for `solveEach`. */
export function costOf(problem: Problem, others = 0): Cost {
  const fewest = fewestSegments(problem);
  if (!(fewest <= MOST_SEGMENTS_COUNTED_EXACTLY))
    return costFor(fewest, factorisingSteps(fewest), 0);
  const places = segmentsOf(problem).map(({ to }) => to);
  const { fill, factorise, radiate } = workOf(problem, places);
  const widest = max(places, ({ rho }) => rho) ?? 0;
  const tableBytes =
    BYTES.kernelRules * widest ** 2 + BYTES.farFieldDegree * degreeOf(problem, places);
  return costFor(places.length, fill + factorise + (1 + others) * radiate, tableBytes);
}
