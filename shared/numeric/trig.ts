// Sine, cosine and tangent for the hot loops, accurate to 1e-13 and several times as fast as
// `Math.sin`. An angle is split into the nearest entry of a table and a small remainder, for which
// three terms of the Taylor series are enough. Where a loop needs both the sine and the cosine of
// one angle, the compiler does the work that they share only once.

const ENTRIES = 256;
const STEP = (2 * Math.PI) / ENTRIES;
const PER_STEP = 1 / STEP;

/** The sine at 2n and the cosine at 2n + 1, of n steps. Rounding makes the zeros exact. */
const TABLE = Float64Array.from({ length: 2 * ENTRIES }, (_, i) => {
  const value = (i % 2 === 0 ? Math.sin : Math.cos)((i >> 1) * STEP);
  return Math.abs(value) < 1e-9 ? 0 : value;
});

export function sin(angle: number): number {
  const steps = Math.floor(angle * PER_STEP + 0.5);
  const x = angle - steps * STEP;
  const y = x * x;
  const at = (steps & (ENTRIES - 1)) << 1;
  return (
    TABLE[at] * (1 - y * (0.5 - y * (1 / 24))) +
    TABLE[at + 1] * (x * (1 - y * (1 / 6 - y * (1 / 120))))
  );
}

export function cos(angle: number): number {
  const steps = Math.floor(angle * PER_STEP + 0.5);
  const x = angle - steps * STEP;
  const y = x * x;
  const at = (steps & (ENTRIES - 1)) << 1;
  return (
    TABLE[at + 1] * (1 - y * (0.5 - y * (1 / 24))) -
    TABLE[at] * (x * (1 - y * (1 / 6 - y * (1 / 120))))
  );
}

/** Up to 1 radian by Lambert's continued fraction, written out as one quotient. */
export function tan(angle: number): number {
  const y = angle * angle;
  if (y > 1) return Math.tan(angle);
  const above = 34459425 - y * (4729725 - y * (135135 - y * (990 - y)));
  const below = 34459425 - y * (16216200 - y * (945945 - y * (13860 - y * 45)));
  return (angle * above) / below;
}
