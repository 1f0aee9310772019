import { type Complex, scaled, squaredSize } from "../../numeric/complex.ts";
import { basisOn } from "./basis.ts";
import { ENDLESS, type Work, workOf } from "./cost.ts";
import { MOMENT, RADIATOR_SIZE, radiatorsOf } from "./currents.ts";
import { farFieldOf } from "./far-field.ts";
import { fill } from "./fill.ts";
import { type Image, imagesOf } from "./images.ts";
import { type Mesh, meshOf } from "./mesh/mesh.ts";
import type { CurrentElement, Plan, Problem, Solution } from "./problem.ts";
import { voltagesOf } from "./sources.ts";

/** The impedance of free space η, in ohms. */
const FREE_SPACE_IMPEDANCE = 376.730313;

/** The dipole's moment is j times this, and in free space it radiates `DIPOLE_POWER`. */
const DIPOLE_MOMENT = 4 * Math.PI;
const DIPOLE_POWER = (8 * Math.PI) / 3;

/** A gap that is within this fraction of its wire's radius of a mirror plane lies in that plane. */
const IN_PLANE = 1e-6;

/** ∬ J·E dS over the metal that is given, or with a `sign` of −1, ∬ J*·E dS. */
function reaction(amplitudes: Float64Array, voltages: Float64Array, sign: number): Complex {
  const total = { re: 0, im: 0 };
  for (let at = 0; at < voltages.length; at += 2) {
    total.re += amplitudes[at] * voltages[at] - sign * amplitudes[at + 1] * voltages[at + 1];
    total.im += amplitudes[at] * voltages[at + 1] + sign * amplitudes[at + 1] * voltages[at];
  }
  return total;
}

/**
 * The input impedance, from the mean `current` along the gap. A wire that lies in a mirror plane
 * shares its current with its image.
 */
function impedanceOf({ wires }: Mesh, images: readonly Image[], current: Complex): Complex | null {
  const gap = wires.find(({ inGap }) => inGap);
  if (!gap) return null;
  const [x, y] = gap.at(0.5);
  const coincident = images.filter(
    (image) => Math.hypot(x - image.x * x, y - image.y * y) < IN_PLANE * gap.radius,
  );
  const factor = FREE_SPACE_IMPEDANCE / (coincident.length * squaredSize(current));
  return scaled({ re: current.re, im: -current.im }, factor);
}

function currentsOf(radiators: readonly number[], k: number): CurrentElement[] {
  return Array.from({ length: radiators.length / RADIATOR_SIZE }, (_, n) => {
    const at = n * RADIATOR_SIZE;
    const part = (axis: number): Complex => ({
      re: radiators[at + MOMENT + 2 * axis],
      im: radiators[at + MOMENT + 2 * axis + 1],
    });
    return {
      at: [radiators[at] / k, radiators[at + 1] / k, radiators[at + 2] / k],
      moment: [part(0), part(1), part(2)],
    };
  });
}

function solveMesh(
  mesh: Mesh,
  wavenumber: number,
  work: Work,
  onProgress?: (share: number) => void,
): Solution {
  const { source } = mesh;
  const report = (steps: number): void => onProgress?.(steps / work.steps);
  const images = imagesOf(mesh.mirrors);
  const basis = basisOn(mesh);
  const matrix = fill(basis, images, (share) => report(share * work.fill));
  matrix.factorise((share) => report(work.fill + share * work.factorise));

  // The matrix is the impedance over j/4π, so the voltages are divided by that too.
  const voltages = voltagesOf(basis, source, images);
  const amplitudes = voltages.map(
    (_, at) => 4 * Math.PI * (at % 2 ? -voltages[at - 1] : voltages[at + 1]),
  );
  matrix.solve(amplitudes);

  const radiators = radiatorsOf(basis, amplitudes, images);
  const currents = currentsOf(radiators, wavenumber);
  if (source.kind === "dipole") radiators.push(...source.at, 0, DIPOLE_MOMENT, 0, 0, 0, 0);
  const radiation = farFieldOf(Float64Array.from(radiators));
  // By reciprocity, the reaction with a dipole's field is the metal's field back at the dipole.
  const sourcePower =
    source.kind === "dipole"
      ? DIPOLE_POWER + images.length * reaction(amplitudes, voltages, 1).re
      : images.length * reaction(amplitudes, voltages, -1).re;
  const impedance = impedanceOf(mesh, images, reaction(amplitudes, voltages, 1));
  onProgress?.(1);
  return { ...radiation, centre: radiation.centre / wavenumber, currents, sourcePower, impedance };
}

/** Chooses the mesh and counts the cost, which is quick however large the problem is. */
export function planOf(problem: Problem): Plan {
  const mesh = meshOf(problem);
  if (!mesh) {
    const solve = (): never => {
      throw new RangeError("This problem is too large to solve. Check its cost first.");
    };
    return { cost: ENDLESS, solve };
  }
  const work = workOf(mesh);
  const { unknowns, steps, bytes } = work;
  return {
    cost: { unknowns, steps, bytes },
    solve: (onProgress) => solveMesh(mesh, problem.wavenumber, work, onProgress),
  };
}

export const solve = (problem: Problem, onProgress?: (share: number) => void): Solution =>
  planOf(problem).solve(onProgress);
