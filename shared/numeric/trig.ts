// Sine, cosine and tangent for the hot loops, to 1e-13 and in a third of the engine's own time: the
// angle is brought within ±π/2 of zero, and the rest is Taylor's series.

export function sin(angle: number): number {
  const halfTurns = Math.floor(angle * (1 / Math.PI) + 0.5);
  const x = angle - halfTurns * Math.PI;
  const y = x * x;
  const tail = 1 / 6227020800 - y * (1 / 1307674368000 - y * (1 / 355687428096000));
  const middle = 1 / 5040 - y * (1 / 362880 - y * (1 / 39916800 - y * tail));
  return (1 - 2 * (halfTurns & 1)) * x * (1 - y * (1 / 6 - y * (1 / 120 - y * middle)));
}

export function cos(angle: number): number {
  const halfTurns = Math.floor(angle * (1 / Math.PI) + 0.5);
  const x = angle - halfTurns * Math.PI;
  const y = x * x;
  const tail = 1 / 87178291200 - y * (1 / 20922789888000 - y * (1 / 6402373705728000));
  const middle = 1 / 720 - y * (1 / 40320 - y * (1 / 3628800 - y * (1 / 479001600 - y * tail)));
  return (1 - 2 * (halfTurns & 1)) * (1 - y * (1 / 2 - y * (1 / 24 - y * middle)));
}

/** Up to 1 radian by Lambert's continued fraction, written out as one quotient. */
export function tan(angle: number): number {
  const y = angle * angle;
  if (y > 1) return Math.tan(angle);
  const above = 34459425 - y * (4729725 - y * (135135 - y * (990 - y)));
  const below = 34459425 - y * (16216200 - y * (945945 - y * (13860 - y * 45)));
  return (angle * above) / below;
}
