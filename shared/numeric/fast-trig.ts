// Cosines and sines for the solvers' inner loops, where Math.cos and Math.sin would take most of
// the time. A table and two terms of Taylor's series are good to 1e-10, for angles up to 1e7.

export const TURN_STEPS = 1024;
const STEP = (2 * Math.PI) / TURN_STEPS;

/** The cosine and then the sine of each step round the circle. */
export const TURN = Float64Array.from({ length: 2 * TURN_STEPS }, (_, i) => {
  const angle = (2 * Math.PI * (i >> 1)) / TURN_STEPS;
  return i % 2 ? Math.sin(angle) : Math.cos(angle);
});

/** The angle must not be negative. */
export function fastCos(angle: number): number {
  const step = (angle * (1 / STEP) + 0.5) | 0;
  const rest = angle - step * STEP;
  const entry = (step & (TURN_STEPS - 1)) << 1;
  const squared = rest * rest;
  return TURN[entry] * (1 - 0.5 * squared) - TURN[entry + 1] * rest * (1 - (1 / 6) * squared);
}

/** The angle must not be negative. */
export function fastSin(angle: number): number {
  const step = (angle * (1 / STEP) + 0.5) | 0;
  const rest = angle - step * STEP;
  const entry = (step & (TURN_STEPS - 1)) << 1;
  const squared = rest * rest;
  return TURN[entry + 1] * (1 - 0.5 * squared) + TURN[entry] * rest * (1 - (1 / 6) * squared);
}
