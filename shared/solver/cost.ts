// What a solve will take, counted before any of it is spent.
import { fewestPieces, piecesOf } from "./pieces.ts";
import type { Cost, Problem } from "./problem.ts";

/** Past this many pieces no machine would do the solve, and a rough count serves to refuse it. */
const MOST_PIECES_CUT = 5000;

export interface Work extends Cost {
  /** The share of the steps that goes to filling the matrix. */
  fillShare: number;
}

/** The work for pieces at these radii. */
export function workOf(radii: number[], pieces = radii.length): Work {
  const unknowns = 4 * pieces;
  // A pair's nodes in α go with its smaller radius.
  const falling = radii.toSorted((a, b) => b - a);
  const smaller = falling.reduce((sum, rho, i) => sum + rho * (2 * i + 1), 0) / radii.length ** 2;
  const fill = (pieces ** 2 / 2) * (2000 + 40 * (smaller || 0)) + 50_000 * pieces;
  const steps = fill + unknowns ** 3 / 6 + 1e5;
  const bytes = 8 * unknowns ** 2 + 4000 * pieces;
  return { unknowns, steps, bytes, fillShare: fill / steps };
}

export function costOf(problem: Problem): Cost {
  const fewest = fewestPieces(problem);
  const { unknowns, steps, bytes } =
    fewest <= MOST_PIECES_CUT
      ? workOf(piecesOf(problem).map(({ to }) => to.rho))
      : workOf([0], fewest);
  return { unknowns, steps, bytes };
}
