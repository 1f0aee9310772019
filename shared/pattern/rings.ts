import type { Meter } from "../limits.ts";
import { type Mesh, quadrature } from "../numeric/quadrature.ts";
import { sin } from "../numeric/trig.ts";
import { zeros } from "../numeric/zeros.ts";
import { ALL_MEANS_FACTOR } from "./costs.ts";
import { BOR1, POWER, type Rings, TOTAL } from "./field.ts";

/** The rings of a pattern whose means can be calculated at any ψ. */
export function makeRings(mesh: Mesh, mean: Rings["mean"], steps: number, meter: Meter): Rings {
  const { at, weight } = quadrature(mesh, 0, Math.PI);
  meter.spend(ALL_MEANS_FACTOR * steps * at.length);
  const sphere = { power: 0, total: 0, bor1: 0 };
  const ring = zeros(BOR1 + 1);
  for (let n = 0; n < at.length; n++) {
    mean(at[n], ring);
    const area = weight[n] * sin(at[n]);
    sphere.power += area * ring[POWER];
    sphere.total += area * ring[TOTAL];
    sphere.bor1 += area * ring[BOR1];
  }

  function meansAt(angles: readonly number[], count: number): number[] {
    const means = zeros(count * angles.length);
    const one = zeros(count);
    for (let n = 0; n < angles.length; n++) {
      mean(angles[n], one);
      for (let c = 0; c < count; c++) means[n * count + c] = one[c];
    }
    return means;
  }

  return { mesh, mean, meansAt, steps, sphere };
}
