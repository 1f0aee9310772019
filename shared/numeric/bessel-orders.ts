// Bessel functions of the first kind for the hot loops of the noise calculation.
import { bessel, lastOrder } from "./bessel.ts";
import { cos, sin } from "./trig.ts";

/** From this argument on, the terms that are kept of Hankel's expansion are good to 1e-5. */
const LARGE_ARGUMENT = 6;

/** Writes J₀, J₁ and J₂, by Hankel's expansion if x is large (Abramowitz and Stegun, 9.2.5). */
export function quickBessel(x: number, out: Float64Array): void {
  if (x < LARGE_ARGUMENT) {
    bessel(x, out);
    return;
  }
  const t = 1 / (8 * x);
  const tt = t * t;
  const size = Math.sqrt(2 / (Math.PI * x));
  const cosine = size * cos(x - Math.PI / 4);
  const sine = size * sin(x - Math.PI / 4);
  out[0] = (1 - tt * (4.5 - 459.375 * tt)) * cosine + t * (1 - 37.5 * tt) * sine;
  out[1] = (1 + tt * (7.5 - 590.625 * tt)) * sine + t * (3 - 52.5 * tt) * cosine;
  out[2] = (2 * out[1]) / x - out[0];
}

/** The recurrence starts this low, since it grows by hundreds of decades for a small argument. */
const SEED = 1e-200;

/** Jₙ(x) from n = 0 to `lastOrder(x)` + 1, by Miller's recurrence (Abramowitz and Stegun, 9.12). */
export function besselOrders(x: number): Float64Array {
  const last = lastOrder(x);
  const step = 2 / Math.max(x, 1e-20);
  const values = new Float64Array(last + 2);
  values[last] = SEED;
  for (let n = last; n > 0; n--) values[n - 1] = n * step * values[n] - values[n + 1];
  // J₀ + 2J₂ + 2J₄ + … = 1 sets the scale.
  let sum = -values[0];
  for (let n = 0; n <= last; n += 2) sum += 2 * values[n];
  for (let n = 0; n <= last; n++) values[n] /= sum;
  return values;
}
