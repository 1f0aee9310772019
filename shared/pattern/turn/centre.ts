import { radians, TAU } from "../../units.ts";
import type { Grid } from "../pattern.ts";
import { cross, dot, mix, towards, type Vector } from "./vector.ts";

/**
 * The fit is repeated over widening cones. Near the axis the phase changes slowly for any origin,
 * so each fit can unwrap the phase for the next.
 */
const CONES = [15, 30, 45, 60].map(radians);

/**
 * Cuts that are further apart than this are not used as neighbours, because their phase could wrap.
 */
const WIDEST_STEP = radians(30);

/** The fit has only three unknowns, so a fine grid is thinned to about this many samples. */
const ENOUGH_SAMPLES = 2000;

/** The change of direction and of phase from one sample to its neighbour. */
interface Step {
  /** The cosine of the sample's angle from the beam's axis. */
  cosine: number;
  shift: Vector;
  phase: number;
  weight: number;
}

function stepsOf({ theta, phi, field }: Grid, axis: Vector): Step[] {
  const steps: Step[] = [];
  const add = (i: number, j: number, fromI: number, fromJ: number): void => {
    const here = towards(theta[i], phi[j]);
    const cosine = dot(here, axis);
    if (cosine < Math.cos(CONES[CONES.length - 1])) return;
    let re = 0;
    let im = 0;
    for (const part of [0, 2]) {
      const p = 4 * (fromI * phi.length + fromJ) + part;
      const q = 4 * (i * phi.length + j) + part;
      re += field[p] * field[q] + field[p + 1] * field[q + 1];
      im += field[p] * field[q + 1] - field[p + 1] * field[q];
    }
    const shift = mix(here, 1, towards(theta[fromI], phi[fromJ]), -1);
    steps.push({ cosine, shift, phase: Math.atan2(im, re), weight: Math.hypot(re, im) });
  };
  const ringStride = Math.ceil(theta.length / Math.sqrt(ENOUGH_SAMPLES));
  const cutStride = Math.ceil(phi.length / Math.sqrt(ENOUGH_SAMPLES));
  for (let i = 0; i < theta.length; i += ringStride) {
    for (let j = 0; j < phi.length; j += cutStride) {
      if (i > 0) add(i, j, i - 1, j);
      if (phi[j] - phi[j - 1] < WIDEST_STEP) add(i, j, i, j - 1);
    }
  }
  return steps;
}

/** The least-squares correction to `centre` from these steps. */
function correction(steps: readonly Step[], centre: Vector): Vector {
  const normal = [0, 1, 2].map((): Vector => [0, 0, 0]);
  const moment: Vector = [0, 0, 0];
  for (const { shift, phase, weight } of steps) {
    const misfit = phase - dot(centre, shift);
    const wrapped = misfit - TAU * Math.round(misfit / TAU);
    for (let k = 0; k < 3; k++) {
      moment[k] += weight * wrapped * shift[k];
      for (let m = 0; m < 3; m++) normal[k][m] += weight * shift[k] * shift[m];
    }
  }
  // A single cut does not show the centre's distance from its plane. This damping keeps that
  // distance at zero.
  const damping = 1e-6 * (normal[0][0] + normal[1][1] + normal[2][2]);
  if (!(damping > 0)) return [0, 0, 0];
  const [a, b, c] = normal.map(
    (row, k) => row.map((value, m) => value / damping + Number(m === k)) as Vector,
  );
  const determinant = dot(a, cross(b, c));
  const inverse = [cross(b, c), cross(c, a), cross(a, b)];
  return inverse.map((row) => dot(row, moment) / damping / determinant) as Vector;
}

/**
 * The phase centre, times k, of the beam about `axis`. It is fitted to the changes of phase between
 * neighbouring samples.
 */
export function beamCentre(grid: Grid, axis: Vector): Vector {
  const steps = stepsOf(grid, axis);
  let centre: Vector = [0, 0, 0];
  for (const cone of CONES) {
    const within = steps.filter(({ cosine }) => cosine >= Math.cos(cone));
    centre = mix(centre, 1, correction(within, centre), 1);
  }
  return centre;
}
