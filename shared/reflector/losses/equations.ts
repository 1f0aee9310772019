// Equations (1) to (5) of H. Kara and N. Turker Tokan, "Additional Losses in Ultra-Wide Band
// Reflector Systems", after Milligan, Modern Antenna Design (2005).
//
// E is the co-polar field and Eₓ the cross-polar. ∬ runs over φ, and over ψ from the shadow's edge
// ψ_b to the rim ψ₀. Each integral over φ is kept as a mean, so every ∬ here is divided by 2π.

import { squaredSizeAt } from "../../numeric/complex.ts";
import { intensityAt, type Phasors } from "../../numeric/phasors.ts";
import type { Nodes } from "../../numeric/quadrature.ts";
import { fraction } from "../../numeric/search.ts";
import { tan } from "../../numeric/trig.ts";
import { zeros } from "../../numeric/zeros.ts";
import { AMPLITUDE, CHANNELS, type Field, IM, POWER, RE } from "../../pattern/field.ts";
import { TAU } from "../../units.ts";
import type { Dish } from "../geometry/dish.ts";
import { equalAreaDiameter } from "../geometry/outline.ts";

export interface Integrals {
  /** ∬ E tan(ψ/2), as a function of the z that is put at the focus. */
  field: Phasors;
  /** ∬ |E| tan(ψ/2). */
  amplitude: number;
  /** ∬ |E|² sin ψ. */
  power: number;
  /**
   * ∫ |field|² dz over all z, by Parseval's theorem. A search compares its scan with this, to know
   * that no higher peak lies outside the scan.
   */
  energy: number;
}

/** Which integrals to compute. The searches need only `field`, which is quicker than `all`. */
export type Wanted = "field" | "all";

/** How many of each ring's means the integrals need. */
export const meansNeeded = ({ knows }: Field, wanted: Wanted): number =>
  wanted === "all" || !knows.phase ? CHANNELS : 2;

/** What the integrals over some rings have in common at every frequency. */
export interface Kernel {
  /** Each ring's ψ. */
  at: number[];
  /** tan(ψ/2)·dψ. */
  weight: number[];
  /** 1 − cos ψ. With z at the focus, E is multiplied by e^{jkz(1 − cos ψ)}. */
  path: number[];
}

export function kernelAt(nodes: Nodes): Kernel {
  const { at } = nodes;
  const weight = zeros(at.length);
  const path = zeros(at.length);
  for (let n = 0; n < at.length; n++) {
    const tanHalf = tan(at[n] / 2);
    weight[n] = nodes.weight[n] * tanHalf;
    path[n] = (2 * tanHalf * tanHalf) / (1 + tanHalf * tanHalf);
  }
  return { at, weight, path };
}

/** ∬ E tan(ψ/2). `means` holds the needed means of each ring in turn. */
export function fieldSum(feed: Field, { weight, path }: Kernel, means: readonly number[]): Phasors {
  const hasPhase = feed.knows.phase;
  const perRing = (means.length / weight.length) | 0;
  const rate = zeros(weight.length);
  const re = zeros(weight.length);
  const im = zeros(weight.length);
  for (let n = 0, ring = 0; n < weight.length; n++, ring += perRing) {
    re[n] = weight[n] * means[ring + (hasPhase ? RE : AMPLITUDE)];
    if (!hasPhase) continue;
    im[n] = weight[n] * means[ring + IM];
    rate[n] = feed.k * path[n];
  }
  return { origin: feed.origin, rate, re, im };
}

/** Sums the rings at these values of ψ. `means` holds the needed means of each ring in turn. */
export function integrate(
  feed: Field,
  nodes: Nodes,
  means: readonly number[],
  wanted: Wanted,
): Integrals {
  const kernel = kernelAt(nodes);
  const { weight, path } = kernel;
  const perRing = meansNeeded(feed, wanted);
  const wantsAll = wanted === "all";
  let amplitude = 0;
  let power = 0;
  let energy = 0;
  for (let n = 0, ring = 0; n < weight.length; n++, ring += perRing) {
    // sin ψ = tan(ψ/2)·(1 + cos ψ).
    const onePlusCos = 2 - path[n];
    energy += (weight[n] * squaredSizeAt(means, ring + RE)) / onePlusCos;
    if (!wantsAll) continue;
    amplitude += weight[n] * means[ring + AMPLITUDE];
    power += weight[n] * onePlusCos * means[ring + POWER];
  }
  return {
    field: fieldSum(feed, kernel, means),
    amplitude,
    power,
    energy: (TAU * energy) / feed.k,
  };
}

/** (1) SPL: ∬ |E|² sin ψ ÷ ∬_sphere |E|² sin ψ. */
export const spillover = ({ power }: Integrals, { rings }: Field): number =>
  fraction(power, rings.sphere.power);

/** (2) PEL: |∬ E tan(ψ/2)|² ÷ (∬ |E| tan(ψ/2))². */
export const phase = ({ field, amplitude }: Integrals, z: number): number =>
  fraction(intensityAt(field, z), amplitude ** 2);

/** (3) ATL: (∬ |E| tan(ψ/2))² ÷ (π·[tan²(ψ₀/2) − tan²(ψ_b/2)]·∬ |E|² sin ψ). */
export const taper = ({ amplitude, power }: Integrals, dish: Dish): number =>
  fraction(2 * amplitude ** 2, tanHalfRimSquared(dish) * unblockedArea(dish) * power);

/** (4) XOL: ∬_sphere |E|² sin ψ ÷ ∬_sphere (|E|² + |Eₓ|²) sin ψ. */
export const crossPolar = ({ rings }: Field): number =>
  fraction(rings.sphere.power, rings.sphere.total);

/**
 * (5) The directivity is (πD/λ)², times the unblocked area, times the four factors above. For any
 * outline of the area A, that first factor is 4πA/λ².
 */
export const idealDirectivity = ({ k }: Field, dish: Dish): number =>
  ((k * equalAreaDiameter(dish)) / 2) ** 2;

/** For a disc, 1 − (D_b/D)². */
export const unblockedArea = ({ shadow }: Dish): number => 1 - shadow.areaShare;

/** tan²(ψ₀/2), written so that it holds for an offset dish and for any outline too. */
export const tanHalfRimSquared = (dish: Dish): number =>
  (equalAreaDiameter(dish) / (4 * dish.focalLength)) ** 2;
