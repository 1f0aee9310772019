import { type Basis, basisOn, RINGS } from "./basis.ts";
import { plus, scaled, squaredSize } from "./complex.ts";
import { workOf } from "./cost.ts";
import { damp, undamp } from "./damping.ts";
import { lastOrder, powerOf, type Ring, ringsOf, scatteredField } from "./far-field.ts";
import { fill } from "./fill.ts";
import { sphereAround } from "./geometry.ts";
import { piecesOf } from "./pieces.ts";
import type { FarField, Problem, RingCurrent, Solution } from "./problem.ts";
import { drive, fieldOf } from "./sources.ts";

/** What either dipole radiates with no metal about. */
const DIPOLE_POWER = (8 * Math.PI) / 3;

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

/** The real part of ∬ J·E dS, or with a sign of −1 of ∬ J*·E dS, for the source's own field E. */
function reaction(amplitudes: Float64Array, voltages: Float64Array, sign: number): number {
  let sum = 0;
  for (let at = 0; at < voltages.length; at += 2)
    sum += amplitudes[at] * voltages[at] - sign * amplitudes[at + 1] * voltages[at + 1];
  return Math.PI * sum;
}

/** Check `costOf` first: nothing here refuses a problem. `onProgress` gets shares up to 1. */
export function solve(problem: Problem, onProgress?: (share: number) => void): Solution {
  const { source, wavenumber } = problem;
  const pieces = piecesOf(problem);
  const basis = basisOn(pieces);
  const { fillShare } = workOf(pieces.map(({ to }) => to.rho));
  const matrix = fill(basis, (share) => onProgress?.(share * fillShare));
  damp(matrix, basis);
  matrix.factorise((share) => onProgress?.(1 - (1 - share) * (1 - fillShare)));

  // The matrix is the impedance over j/2π.
  const incident = fieldOf(source, wavenumber);
  const voltages = drive(basis, incident, wavenumber);
  const amplitudes = voltages.map(
    (_, at) => 2 * Math.PI * (at % 2 ? -voltages[at - 1] : voltages[at + 1]),
  );
  matrix.solve(amplitudes);
  undamp(matrix, basis, amplitudes);

  const rings = ringsOf(basis, amplitudes);
  const scattered = scatteredField(rings);
  const farField = (theta: number): FarField => {
    const own = incident.far(theta);
    const { e, h } = scattered(theta);
    return { e: plus(e, own.e), h: plus(h, own.h) };
  };
  const { radius } = sphereAround([...rings, { rho: incident.degree, z: incident.z * wavenumber }]);
  const degree = lastOrder(radius);
  const radiatedPower = powerOf(farField, degree);

  const sourcePower = (): number => {
    // By reciprocity, the reaction is the metal's field back at the dipole.
    if (source.kind === "electric") return DIPOLE_POWER + reaction(amplitudes, voltages, 1);
    if (source.kind === "magnetic") return DIPOLE_POWER - reaction(amplitudes, voltages, 1);
    // By Poynting's theorem: the work done on the currents stands for what they radiate alone.
    return radiatedPower - powerOf(scattered, degree) + reaction(amplitudes, voltages, -1);
  };
  const currents = currentsOf(basis, rings, wavenumber);
  return { currents, farField, degree, radiatedPower, sourcePower: sourcePower() };
}

/** The directivity at θ in the E-plane and the H-plane, as ratios. */
export function directivityAt(solution: Solution, theta: number): { e: number; h: number } {
  const { e, h } = solution.farField(theta);
  const scale = (4 * Math.PI) / solution.radiatedPower;
  return { e: scale * squaredSize(e), h: scale * squaredSize(h) };
}
