import { plus, scaled, squaredSize } from "../../numeric/complex.ts";
import type { SymmetricMatrix } from "../../numeric/symmetric-matrix.ts";
import { TAU } from "../../units.ts";
import { type Basis, basisOn, RINGS } from "./basis.ts";
import { degreeOf, workOf } from "./cost.ts";
import { damp, undamp } from "./damping.ts";
import { powerOf, type Ring, ringsOf, scatteredField } from "./far-field.ts";
import { fill } from "./fill.ts";
import type { FarField, FieldSource, Problem, RingCurrent, Solution, Source } from "./problem.ts";
import { segmentsOf } from "./segments.ts";
import { drive, fieldOf } from "./sources.ts";

/** The power that either dipole radiates in free space. */
const DIPOLE_POWER = (8 * Math.PI) / 3;

/**
 * Solves for the currents' amplitudes. The matrix holds the impedances divided by j/2π, so the
 * voltages are divided by that too.
 */
function amplitudesOf(matrix: SymmetricMatrix, basis: Basis, voltages: Float64Array): Float64Array {
  const amplitudes = new Float64Array(voltages.length);
  for (let at = 0; at < voltages.length; at += 2) {
    amplitudes[at] = TAU * voltages[at + 1];
    amplitudes[at + 1] = -TAU * voltages[at];
  }
  matrix.solve(amplitudes);
  undamp(matrix, basis, amplitudes);
  return amplitudes;
}

function currentsOf({ elements }: Basis, rings: Ring[], wavenumber: number): RingCurrent[] {
  return rings.map(({ rho, z, radial, axial, around }, i) => {
    const { tangent, length } = elements[Math.floor(i / 3)];
    const area = rho * length * RINGS.weight[i % 3];
    return {
      rho: rho / wavenumber,
      z: z / wavenumber,
      along: plus(scaled(radial, tangent.rho / area), scaled(axial, tangent.z / area)),
      around: scaled(around, 1 / area),
    };
  });
}

/** A function of its own, so that the closure does not keep the matrix in memory. */
function totalField(source: FieldSource, scattered: Solution["farField"]): Solution["farField"] {
  return (theta: number): FarField => {
    const own = source.far(theta);
    const { e, h } = scattered(theta);
    return { e: plus(e, own.e), h: plus(h, own.h) };
  };
}

/** The real part of ∬ J·E dS, or with a sign of −1 of ∬ J*·E dS, for the source's own field E. */
function reaction(amplitudes: Float64Array, voltages: Float64Array, sign: number): number {
  let sum = 0;
  for (let at = 0; at < voltages.length; at += 2)
    sum += amplitudes[at] * voltages[at] - sign * amplitudes[at + 1] * voltages[at + 1];
  return Math.PI * sum;
}

/** The solution for one source, given the factorised matrix. */
function respond(problem: Problem, basis: Basis, matrix: SymmetricMatrix): Solution {
  const { source, wavenumber } = problem;
  const incident = fieldOf(source, wavenumber);
  const voltages = drive(basis, incident, wavenumber);
  const amplitudes = amplitudesOf(matrix, basis, voltages);

  const rings = ringsOf(basis, amplitudes);
  const scattered = scatteredField(rings);
  const farField = totalField(incident, scattered);
  const degree = degreeOf(problem, rings);
  const radiatedPower = powerOf(farField, degree);
  const givenPower = (): number => {
    // By reciprocity, the reaction is the metal's field back at the dipole.
    if (source.kind === "electric") return DIPOLE_POWER + reaction(amplitudes, voltages, 1);
    if (source.kind === "magnetic") return DIPOLE_POWER - reaction(amplitudes, voltages, 1);
    // By Poynting's theorem: the work done on the currents equals the power they alone radiate.
    return radiatedPower - powerOf(scattered, degree) + reaction(amplitudes, voltages, -1);
  };
  const currents = currentsOf(basis, rings, wavenumber);
  return { currents, farField, degree, radiatedPower, sourcePower: givenPower() };
}

/** Solves for the problem's source, and reuses its matrix for `others` at the same place. */
export function solveEach(
  problem: Problem,
  others: readonly Source[],
  onProgress?: (share: number) => void,
): Solution[] {
  const segments = segmentsOf(problem);
  const places = segments.map(({ to }) => to);
  const work = workOf(problem, places);
  const report = (steps: number): void =>
    onProgress?.(steps / (work.fill + work.factorise + work.radiate));

  const basis = basisOn(segments);
  const matrix = fill(basis, (share) => report(share * work.fill));
  damp(matrix, basis);
  matrix.factorise((share) => report(work.fill + share * work.factorise));
  const sources = [problem.source, ...others];
  const solutions = sources.map((source) => respond({ ...problem, source }, basis, matrix));
  onProgress?.(1);
  return solutions;
}

/** Check `costOf` first: nothing here refuses a problem. `onProgress` runs from 0 to 1. */
export const solve = (problem: Problem, onProgress?: (share: number) => void): Solution =>
  solveEach(problem, [], onProgress)[0];

/** The directivity at θ in the E-plane and the H-plane, as ratios. */
export function directivityAt(solution: Solution, theta: number): { e: number; h: number } {
  const { e, h } = solution.farField(theta);
  const scale = (4 * Math.PI) / solution.radiatedPower;
  return { e: scale * squaredSize(e), h: scale * squaredSize(h) };
}
