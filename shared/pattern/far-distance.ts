// The distance from a feed at which its far field begins, estimated from its pattern.
import type { Meter } from "../limits.ts";
import { type Field, IM, RE } from "./field.ts";
import { zeros } from "./rings.ts";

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
  const fields = Array.from({ length: INTERVALS + 1 }, (_, i) => {
    const ring = zeros(2);
    rings.mean(i * step, ring);
    return ring;
  });
  let slope = 0;
  let power = 0;
  for (const [i, next] of fields.slice(1).entries()) {
    const last = fields[i];
    const area = Math.sin((i + 0.5) * step);
    slope += (area * Math.hypot(next[RE] - last[RE], next[IM] - last[IM]) ** 2) / step ** 2;
    power += (area * Math.hypot(next[RE] + last[RE], next[IM] + last[IM]) ** 2) / 4;
  }
  return power > 0 ? slope / power / k : 0;
}
