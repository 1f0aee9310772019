// The spherical waves of order m = 1, after Bohren and Huffman, Absorption and Scattering of Light
// by Small Particles, §4.3, with time as e^{+jωt}. Arrays are indexed by the degree n, from 1.
import { type Complex, phasor } from "../numeric/complex.ts";

/** πₙ and τₙ in one direction, scaled so that ∫ (π² + τ²) sin θ dθ = 1. */
export class AngularFunctions {
  readonly pi: Float64Array;
  readonly tau: Float64Array;
  private readonly scales: Float64Array;

  constructor(degree: number) {
    this.pi = new Float64Array(degree + 1);
    this.tau = new Float64Array(degree + 1);
    this.scales = this.pi.map((_, n) => (n > 0 ? Math.sqrt(n + 0.5) / (n * (n + 1)) : 0));
  }

  /** Sets the direction, given cos θ. The recurrence is Bohren and Huffman's equation (4.47). */
  aim(cos: number): void {
    const { pi, tau, scales } = this;
    let current = 1;
    let last = 0;
    for (let n = 1; n < scales.length; n++) {
      pi[n] = scales[n] * current;
      tau[n] = scales[n] * (n * cos * current - (n + 1) * last);
      const next = ((2 * n + 1) * cos * current - (n + 1) * last) / n;
      last = current;
      current = next;
    }
  }
}

/**
 * x·hₙ⁽²⁾(x)/jⁿ⁺¹ from n = 0 on, at x = kr. Each tends to e^{−jx} far away, and grows without
 * bound once n passes x.
 */
export function outgoingWaves(x: number, degree: number): Complex[] {
  const waves = [phasor(-x)];
  for (let n = 0; n < degree; n++) {
    const last = waves[Math.max(n - 1, 0)];
    const step = (2 * n + 1) / x;
    waves.push({ re: last.re + step * waves[n].im, im: last.im - step * waves[n].re });
  }
  return waves;
}
