/**
 * The coefficients of the fit in Press et al., Numerical Recipes (2nd edition), §6.2, highest power
 * first.
 */
const COEFFICIENTS = [
  0.17087277, -0.82215223, 1.48851587, -1.13520398, 0.27886807, -0.18628806, 0.09678418, 0.37409196,
  1.00002368, -1.26551223,
];

/** The complementary error function for x ≥ 0, with a relative error below 1.2e-7. */
export function erfc(x: number): number {
  const t = 1 / (1 + x / 2);
  const polynomial = COEFFICIENTS.reduce((sum, coefficient) => sum * t + coefficient, 0);
  return t * Math.exp(polynomial - x * x);
}
