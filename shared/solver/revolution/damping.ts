// Interior resonances. The equation cannot tell solid metal from a hollow shell, so the inside of a
// thick wall resonates at its own frequencies, and discretisation error lets a trace of that out.
// The peaks are under 10⁻⁶ of the frequency wide, and a little resistance in the closed surfaces
// flattens them. One step of iteration then removes the resistance from the true currents, to first
// order, while the spurious ones stay damped (Lavrentiev's iterated regularisation).

import type { SymmetricMatrix } from "../../numeric/symmetric-matrix.ts";
import { type Basis, CHARGE, RINGS } from "./basis.ts";

/** The surface resistance over the impedance of free space: about that of copper at 5 GHz. */
const RESISTANCE = 5e-5;

/** Visits each −2π·resistance·∬ J·J′ dS/π. The resistance adds j times this to the matrix. */
function forEachLoss(
  { elements }: Basis,
  visit: (row: number, column: number, loss: number) => void,
): void {
  for (const { encloses, terms, rings, length } of elements) {
    if (!encloses) continue;
    for (const a of terms) {
      for (const b of terms) {
        let overlap = 0;
        for (let n = 0; n < CHARGE; n++) {
          // Within a radian of the axis the resistance falls, as a ring's own reactance does.
          const radius = Math.max(1, rings[n % 3].rho);
          overlap += (RINGS.weight[n % 3] * a.values[n] * b.values[n]) / radius;
        }
        visit(a.unknown, b.unknown, (-2 * Math.PI * RESISTANCE * overlap) / length);
      }
    }
  }
}

export function damp(matrix: SymmetricMatrix, basis: Basis): void {
  forEachLoss(basis, (row, column, loss) => {
    if (row >= column) matrix.add(row, column, 0, loss);
  });
}

/** Corrects the amplitudes that the damped and factorised matrix gave. */
export function undamp(matrix: SymmetricMatrix, basis: Basis, amplitudes: Float64Array): void {
  if (!basis.elements.some(({ encloses }) => encloses)) return;
  const correction = new Float64Array(amplitudes.length);
  forEachLoss(basis, (row, column, loss) => {
    correction[2 * row] -= loss * amplitudes[2 * column + 1];
    correction[2 * row + 1] += loss * amplitudes[2 * column];
  });
  matrix.solve(correction);
  for (let at = 0; at < amplitudes.length; at++) amplitudes[at] += correction[at];
}
