import { radians, TAU } from "../../units.ts";
import type { Grid } from "../pattern.ts";
import { cross, dot, mix, towards, type Vector } from "./vector.ts";

/** Near the axis the phase turns slowly however far the origin is, so each cone's fit unwraps the next. */
const CONES = [15, 30, 45, 60].map(radians);

/**
 * k times the phase centre of the beam about `axis`: the least-squares fit to how the phase turns from each sample
 * to its neighbours. `values` has three real parts and then three imaginary ones for each sample.
 */
export function beamCentre({ theta, phi }: Grid, values: Float64Array, axis: Vector): Vector {
  let centre: Vector = [0, 0, 0];
  for (const cone of CONES) {
    const normal: Vector[] = [
      [0, 0, 0],
      [0, 0, 0],
      [0, 0, 0],
    ];
    let moment: Vector = [0, 0, 0];
    const addStep = (from: number, to: number, step: Vector): void => {
      let [re, im] = [0, 0];
      for (let [p, q] = [6 * from, 6 * to]; p < 6 * from + 3; p++, q++) {
        re += values[p] * values[q] + values[p + 3] * values[q + 3];
        im += values[p] * values[q + 3] - values[p + 3] * values[q];
      }
      const misfit = Math.atan2(im, re) - dot(centre, step);
      const weight = Math.hypot(re, im);
      moment = mix(moment, 1, step, weight * (misfit - TAU * Math.round(misfit / TAU)));
      for (let k = 0; k < 3; k++) normal[k] = mix(normal[k], 1, step, weight * step[k]);
    };
    for (let i = 0, n = 0; i < theta.length; i++) {
      for (let j = 0; j < phi.length; j++, n++) {
        const here = towards(theta[i], phi[j]);
        if (dot(here, axis) < Math.cos(cone)) continue;
        if (i > 0) addStep(n - phi.length, n, mix(here, 1, towards(theta[i - 1], phi[j]), -1));
        if (phi[j] - phi[j - 1] < CONES[1])
          addStep(n - 1, n, mix(here, 1, towards(theta[i], phi[j - 1]), -1));
      }
    }
    // A cut says nothing of the centre's distance from its plane; a little damping holds that at zero.
    const damping = 1e-6 * (normal[0][0] + normal[1][1] + normal[2][2]);
    if (!(damping > 0)) continue;
    const [a, b, c] = normal.map(
      (row, k) => row.map((value, m) => value / damping + (m === k ? 1 : 0)) as Vector,
    );
    const solved = [cross(b, c), cross(c, a), cross(a, b)].map(
      (row) => dot(row, moment) / damping / dot(a, cross(b, c)),
    );
    centre = mix(centre, 1, solved as Vector, 1);
  }
  return centre;
}
