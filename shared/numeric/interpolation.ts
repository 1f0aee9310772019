// Interpolation by a polynomial or a straight line, which needs nothing prepared.
import { intervalOf } from "./quadrature.ts";
import { clamp } from "./search.ts";

/**
 * Writes the Lagrange weights at x of the `weights.length` knots that start at the index `first`.
 */
export function lagrange(
  knots: ArrayLike<number>,
  first: number,
  x: number,
  weights: number[],
): void {
  for (let i = 0; i < weights.length; i++) {
    let above = 1;
    let below = 1;
    for (let j = 0; j < weights.length; j++) {
      if (j === i) continue;
      above *= x - knots[first + j];
      below *= knots[first + i] - knots[first + j];
    }
    weights[i] = above / below;
  }
}

/** Linear interpolation. Beyond the ends, the first or the last value is returned. */
export function interpolate(
  knots: ArrayLike<number>,
  values: ArrayLike<number>,
  x: number,
): number {
  const i = intervalOf(knots, x);
  const share = clamp((x - knots[i]) / (knots[i + 1] - knots[i]), 0, 1);
  return values[i] * (1 - share) + values[i + 1] * share;
}
