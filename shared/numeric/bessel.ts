/**
 * The order beyond which the Bessel functions of x, and so the harmonics of e^{jx·cos θ}, are
 * negligible.
 */
export const lastOrder = (x: number): number => Math.ceil(x + 7 * Math.cbrt(x) + 4);

/** Writes J₀, J₁ and J₂ by Miller's downward recurrence (Abramowitz and Stegun, 9.12). */
export function bessel(x: number, out: Float64Array): void {
  const step = 2 / Math.max(x, 1e-20);
  let even = 1;
  let odd = 0;
  let second = 0;
  let sum = 0;
  for (let order = 2 * Math.ceil(lastOrder(x) / 2); order > 0; order -= 2) {
    sum += 2 * even;
    second = even;
    odd = order * step * even - odd;
    even = (order - 1) * step * odd - even;
  }
  const scale = 1 / (sum + even);
  out[0] = even * scale;
  out[1] = odd * scale;
  out[2] = second * scale;
}
