/** Tables of cos² φ at the midpoints of 2, 4, … 256 equal parts of a quadrant. */
const COS_SQUARED = Array.from({ length: 8 }, (_, level) =>
  Array.from({ length: 2 << level }, (_, j) => Math.cos(((j + 0.5) * Math.PI) / (4 << level)) ** 2),
);

/** The absolute error that is allowed, for a field whose peak is about 1. */
const TOLERANCE = 1e-7;

/**
 * The mean over φ of |A cos² φ + B sin² φ|, given |A|², |B|² and Re A·B*. The error of the midpoint
 * rule falls geometrically with the number of points, and a ring that is close to having a null
 * needs more of them.
 */
export function meanAmplitude(aa: number, bb: number, ab: number): number {
  const a = Math.sqrt(aa);
  const b = Math.sqrt(bb);
  const lesser = Math.min(a, b);
  if (lesser < 1e-8 || ab > a * b * (1 - 1e-12)) return (a + b) / 2;
  const overlap = Math.sqrt(2 * Math.abs(a * b + ab));
  let decay = ((a + b - overlap) / (a + b + overlap)) ** 2;
  let level = 0;
  for (; level < COS_SQUARED.length - 1 && lesser * decay > TOLERANCE * (2 << level); level++)
    decay *= decay;
  const rule = COS_SQUARED[level];
  let sum = 0;
  for (let j = 0; j < rule.length; j++) {
    const c = rule[j];
    sum += Math.sqrt(Math.abs(aa * c * c + 2 * ab * c * (1 - c) + bb * (1 - c) * (1 - c)));
  }
  return sum / rule.length;
}
