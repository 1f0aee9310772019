// The electric-field integral equation, tested by Galerkin's method (Mautz and Harrington, 1969).
// With the parts of two currents as in basis.ts, and the ring kernels g of kernel.ts, an entry is
//
//   ∬ (radial·radial′ + around·around′)·g_cos² − (radial·around′ + around·radial′)·g_sin²
//     + (axial·axial′ − charge·charge′)·g_cos du du′.
//
// Currents that go as cos φ and sin φ, rather than as e^{jφ}, make the matrix symmetric.

import { SymmetricMatrix } from "../../numeric/symmetric-matrix.ts";
import { AROUND, AXIAL, type Basis, CHARGE, type Element, RADIAL, RINGS } from "./basis.ts";
import { distance, gapBetween, squaredDistance } from "./geometry.ts";
import { COS, COS_SQUARED, KERNEL_SIZE, RingKernel, SIN_SQUARED } from "./kernel.ts";
import { NearIntegrals } from "./near.ts";

/**
 * Three Gauss points a segment integrate 1/R to about five digits when the gap between two segments
 * is at least this many times the longer one's length. Nearer pairs go to `NearIntegrals`.
 */
const NEAR = 1.4;

/** Keeps rounding from deciding which of two equal segments is the shorter. */
const EQUAL_LENGTHS = 1e-9;

function areNear(a: Element, b: Element): boolean {
  const reach = NEAR * Math.max(a.length, b.length);
  const atLeast = distance(a.rings[1], b.rings[1]) - (a.length + b.length) / 2;
  return atLeast < reach && gapBetween(a, b) < reach;
}

class Coupling {
  private readonly kernel = new RingKernel();
  private readonly near = new NearIntegrals();
  /** At 3i + j: the kernels times Lagrange polynomials i (tested segment) and j (source). */
  private readonly kernels = new Float64Array(9 * KERNEL_SIZE);
  /** The potentials of one source term, laid out as `Term.values`: real parts, then imaginary. */
  private readonly field = new Float64Array(24);

  integrate(tested: Element, source: Element): void {
    const { kernel, kernels } = this;
    const near = areNear(tested, source);
    let leastSquaredGap = Infinity;
    let largestProduct = 0;
    for (const a of tested.rings) {
      for (const b of source.rings) {
        leastSquaredGap = Math.min(leastSquaredGap, squaredDistance(a, b));
        largestProduct = Math.max(largestProduct, a.rho * b.rho);
      }
    }
    if (near) kernel.chooseSmooth(largestProduct);
    else kernel.chooseWhole(leastSquaredGap, largestProduct);
    for (let i = 0, at = 0; i < 3; i++) {
      const a = tested.rings[i];
      for (let j = 0; j < 3; j++, at += KERNEL_SIZE) {
        const b = source.rings[j];
        kernel.write(squaredDistance(a, b), a.rho * b.rho, kernels, at);
        const weight = RINGS.weight[i] * RINGS.weight[j];
        for (let part = 0; part < KERNEL_SIZE; part++) kernels[at + part] *= weight;
      }
    }
    if (near) this.near.add(tested, source, kernels);
  }

  addTo(matrix: SymmetricMatrix, tested: Element, source: Element): void {
    const { field } = this;
    for (const from of source.terms) {
      this.radiate(from.values);
      for (const { unknown, values } of tested.terms) {
        let re = 0;
        let im = 0;
        for (let n = 0; n < 12; n++) {
          re += values[n] * field[n];
          im += values[n] * field[12 + n];
        }
        // A pair of segments is visited once, but two terms of one segment are visited twice.
        let share = tested === source ? 0.5 : 1;
        if (unknown === from.unknown) share *= 2;
        matrix.add(unknown, from.unknown, share * re, share * im);
      }
    }
  }

  private radiate(values: Float64Array): void {
    const { kernels, field } = this;
    for (let part = 0; part < 2; part++) {
      for (let i = 0; i < 3; i++) {
        let radial = 0;
        let axial = 0;
        let around = 0;
        let charge = 0;
        for (let j = 0; j < 3; j++) {
          const at = KERNEL_SIZE * (3 * i + j) + part;
          const cos = kernels[at + COS];
          const cosSquared = kernels[at + COS_SQUARED];
          const sinSquared = kernels[at + SIN_SQUARED];
          radial += cosSquared * values[RADIAL + j] - sinSquared * values[AROUND + j];
          around += cosSquared * values[AROUND + j] - sinSquared * values[RADIAL + j];
          axial += cos * values[AXIAL + j];
          charge -= cos * values[CHARGE + j];
        }
        field[12 * part + RADIAL + i] = radial;
        field[12 * part + AXIAL + i] = axial;
        field[12 * part + AROUND + i] = around;
        field[12 * part + CHARGE + i] = charge;
      }
    }
  }
}

export function fill(
  { elements, unknowns }: Basis,
  onProgress: (share: number) => void,
): SymmetricMatrix {
  const matrix = new SymmetricMatrix(unknowns);
  const coupling = new Coupling();
  for (let i = 0; i < elements.length; i++) {
    for (let j = 0; j <= i; j++) {
      // The inner integral follows the singularity, so it takes the longer segment.
      const shorter = elements[i].length < elements[j].length * (1 + EQUAL_LENGTHS);
      const tested = elements[shorter ? i : j];
      const source = elements[shorter ? j : i];
      coupling.integrate(tested, source);
      coupling.addTo(matrix, tested, source);
    }
    onProgress(((i + 1) / elements.length) ** 2);
  }
  return matrix;
}
