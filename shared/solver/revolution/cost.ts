// What a solve will take, counted before any of it is spent. The weights are nanoseconds on the
// machine of the manual's benchmark, which prints each count beside its time.
import { max, sum } from "d3-array";
import { lastOrder } from "../../numeric/bessel.ts";
import { sphereAround } from "./geometry.ts";
import type { Cost, Point, Problem } from "./problem.ts";
import { fewestPieces, piecesOf } from "./segments.ts";

/** Past this many pieces the matrix takes 2 GB, and a rough count serves to refuse it. */
const MOST_PIECES_CUT = 4000;

/** Each piece has three of its own, and about one hat. */
const UNKNOWNS_A_PIECE = 4;

/** The steps of each stage of a solve. */
export interface Work {
  fill: number;
  factorise: number;
  radiate: number;
}

/** The most harmonics in θ of the far field of the source, and of metal at these places. */
export function degreeOf({ source, wavenumber }: Problem, places: readonly Point[]): number {
  if (source.kind === "plane") return lastOrder(sphereAround(places).radius);
  const reach = { rho: source.kind === "field" ? source.degree : 1, z: source.z * wavenumber };
  return lastOrder(sphereAround([...places, reach]).radius);
}

const factorisingSteps = (pieces: number): number => (UNKNOWNS_A_PIECE * pieces) ** 3 * 0.3;

/** For a problem whose pieces end at these places. */
export function workOf(problem: Problem, places: readonly Point[]): Work {
  const pieces = places.length;
  const radii = places.map(({ rho }) => rho).sort((a, b) => b - a);
  // The nodes round a pair of rings go with the smaller radius.
  const smallerRadii = sum(radii, (rho, larger) => rho * (larger + 1));
  const degree = degreeOf(problem, places);
  const waves = problem.source.kind === "field" ? problem.source.degree : 1;
  return {
    fill: 1500 * pieces ** 2 + 70 * smallerRadii + 50_000 * pieces + 500 * waves * pieces,
    factorise: factorisingSteps(pieces),
    radiate: degree * (400 * pieces + 3 * sum(radii) + 60 * degree + 200 * waves + 2000),
  };
}

function costFor(pieces: number, steps: number, tableBytes: number): Cost {
  const unknowns = UNKNOWNS_A_PIECE * pieces;
  const bytes = 8 * unknowns ** 2 + 1000 * unknowns + tableBytes;
  return { unknowns, steps: Math.ceil(steps), bytes: Math.ceil(bytes) };
}

/** `others` is the number of further sources, for `solveEach`. */
export function costOf(problem: Problem, others = 0): Cost {
  const fewest = fewestPieces(problem);
  if (!(fewest <= MOST_PIECES_CUT)) return costFor(fewest, factorisingSteps(fewest), 0);
  const places = piecesOf(problem).map(({ to }) => to);
  const { fill, factorise, radiate } = workOf(problem, places);
  const widest = max(places, ({ rho }) => rho) ?? 0;
  const tableBytes = 50 * widest ** 2 + 400 * degreeOf(problem, places);
  return costFor(places.length, fill + factorise + (1 + others) * radiate, tableBytes);
}
