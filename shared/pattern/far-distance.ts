// How far from a feed its far field begins, as its own pattern tells.
import type { Meter } from "../limits.ts";
import { type Field, IM, RE } from "./field.ts";
import { zeros } from "./rings.ts";

const STEPS = 90;

/**
 * At the distance r, a spherical wave of the degree n is n(n + 1)/2kr out of its far phase. The
 * mean of n(n + 1) is ∫|dE/dψ|² over ∫|E|², and over k that is a Gaussian beam's Rayleigh distance.
 */
export function farFieldDistance({ rings, covered, k }: Field, meter: Meter): number {
  meter.spend(STEPS * rings.steps);
  const step = Math.min(covered, rings.mesh.edges[rings.mesh.edges.length - 1]) / STEPS;
  const fields = Array.from({ length: STEPS + 1 }, (_, i) => {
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
