// The distance from a feed at which its far field begins, estimated from its pattern.
import type { Meter } from "../limits.ts";
import { linspace } from "../numeric/search.ts";
import { sin } from "../numeric/trig.ts";
import { type Field, IM, RE } from "./field.ts";

/** The pattern is differentiated over this many intervals, which are 2° on a whole sphere. */
const INTERVALS = 90;

/**
 * At a distance r, a spherical wave of degree n differs from its far-field phase by n(n + 1)/2kr.
 * The mean of n(n + 1) is ∫|dE/dψ|² ÷ ∫|E|². That divided by k is the result, which for a Gaussian
 * beam is its Rayleigh distance.
 */
export function farFieldDistance({ rings, covered, k }: Field, meter: Meter): number {
  meter.spend(INTERVALS * rings.steps);
  const step = Math.min(covered, rings.mesh.edges[rings.mesh.edges.length - 1]) / INTERVALS;
  const means = rings.meansAt(linspace(0, INTERVALS * step, INTERVALS + 1), 2);
  let slope = 0;
  let power = 0;
  for (let i = 0; i < INTERVALS; i++) {
    const area = sin((i + 0.5) * step);
    for (let part = RE; part <= IM; part++) {
      const last = means[2 * i + part];
      const next = means[2 * i + 2 + part];
      slope += area * ((next - last) / step) ** 2;
      power += area * ((next + last) / 2) ** 2;
    }
  }
  return power > 0 ? slope / power / k : 0;
}
