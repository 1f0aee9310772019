// The mean of the dish's beam over the disc of the Sun or the Moon. Directions are u = k·R·sin θ.
//
// Each harmonic m of the aperture field radiates its Hankel transform, and their powers add. The
// power out to u is then a double sum over the rings, with Lommel's integral as its kernel:
//   ∫₀ᵘ Jₘ(at)·Jₘ(bt)·t dt = u·[a·Jₘ₊₁(au)·Jₘ(bu) − b·Jₘ(au)·Jₘ₊₁(bu)] / (a² − b²)

import { sum } from "d3-array";
import { besselOrders } from "../../numeric/bessel-orders.ts";
import { quadrature } from "../../numeric/quadrature.ts";
import {
  gaussianMeanOverDisc,
  SOURCE_WIDTHS,
  type SourceName,
} from "../../station/sun-and-moon.ts";
import { usualBeamwidth } from "../../station/system.ts";
import { TAU } from "../../units.ts";
import { equalAreaDiameter } from "../geometry/outline.ts";
import { apertureScale } from "../losses/efficiency.ts";
import type { Illumination } from "../losses/illumination.ts";
import { strutWedges } from "../losses/wedges.ts";
import { type ApertureRing, apertureRings, litDisc } from "./aperture-rings.ts";

/** For a source under this fraction of the beamwidth, a Gaussian beam is accurate enough. */
const SMALL_SOURCE = 0.2;

/** The beam is first summed out to this u, about six sidelobes. Further out it is extrapolated. */
const FIRST_REACH = 20;

/** If more of the power than this is further out, apart from the strips', the reach is doubled. */
const MOST_EXTRAPOLATED = 0.04;

/** Rings whose radii differ by less than this count as one, where Lommel's quotient is 0/0. */
const SAME_RADIUS = 1e-7;

/** For the work meter: the steps for one pair of rings, and for each harmonic that they share. */
const PAIR_STEPS = { base: 25, perHarmonic: 6 };

/** For the work meter: the steps for one order of one ring's Bessel functions. */
const BESSEL_STEPS = 15;

/** The power that the rings radiate within the angle u of the axis, in the units of their own. */
function powerWithin({ meter }: Illumination, rings: readonly ApertureRing[], u: number): number {
  const ordersOf = ({ harmonics }: ApertureRing): number => harmonics.length / 4;
  const perRing = PAIR_STEPS.base * rings.length + PAIR_STEPS.perHarmonic * sum(rings, ordersOf);
  meter.spend(rings.length * (perRing / 2 + BESSEL_STEPS * (u + FIRST_REACH)));
  const bessels = rings.map(({ radius }) => besselOrders(u * radius));
  let power = 0;
  for (let i = 0; i < rings.length; i++) {
    const { radius: a, harmonics: first } = rings[i];
    const ja = bessels[i];
    for (let n = 0; n <= i; n++) {
      const { radius: b, harmonics: second } = rings[n];
      const jb = bessels[n];
      const orders = Math.min(first.length / 4, second.length / 4, ja.length - 1, jb.length - 1);
      const isSame = Math.abs(a - b) < SAME_RADIUS;
      let pair = 0;
      for (let m = 0, p = 0; m < orders; m++, p += 4) {
        const positive = first[p] * second[p] + first[p + 1] * second[p + 1];
        const negative = m > 0 ? first[p + 2] * second[p + 2] + first[p + 3] * second[p + 3] : 0;
        const kernel = isSame
          ? ja[m] * ja[m] - (m > 0 ? ja[m - 1] : -ja[1]) * ja[m + 1]
          : a * ja[m + 1] * jb[m] - b * ja[m] * jb[m + 1];
        pair += (positive + negative) * kernel;
      }
      power += (n < i ? 1 : 0.5) * pair * (isSame ? (u * u) / 2 : u / (a * a - b * b));
    }
  }
  return power;
}

/** Beyond this x, the tail of a slit's sinc² pattern is 1/(πx), to within 0.0004. */
const SINC_TAIL = 20;

/** The fraction of a slit's pattern that lies beyond x = u·(half its width). */
function slitTail(x: number): number {
  if (x > SINC_TAIL) return 1 / (Math.PI * x);
  const { at, weight } = quadrature({ edges: [0, SINC_TAIL], rates: [2] }, 0, x);
  return 1 - (2 / Math.PI) * sum(at, (t, n) => weight[n] * (Math.sin(t) / t) ** 2);
}

/** The power that thin shadows scatter beyond u. Each radiates as a slit of its own width. */
function scatteredBeyond(lit: Illumination, rings: readonly ApertureRing[], u: number): number {
  const { strips } = lit.dish.shadow;
  if (strips.length === 0) return 0;
  const radius = 2 * lit.dish.focalLength * litDisc(lit).radius;
  const areas = strips.map(({ halfWidth, length }) => halfWidth * Math.min(length, radius));
  const tail = sum(strips, ({ halfWidth }, n) => areas[n] * slitTail((u * halfWidth) / radius));
  return (sum(rings, ({ power }) => Math.max(-power, 0)) * tail) / sum(areas);
}

/** The power within each of these angles u of the axis. */
function powersWithin(lit: Illumination, z: number, angles: readonly number[]): number[] {
  const widest = Math.max(...angles);
  for (let reach = FIRST_REACH; ; reach *= 2) {
    const rings = apertureRings(lit, z, Math.min(reach, widest));
    if (Math.min(...angles) <= reach) {
      const sampled = widest <= reach ? rings : apertureRings(lit, z, widest);
      return angles.map((u) => powerWithin(lit, sampled, u));
    }
    // By Parseval's theorem, the whole beam has the power that passes through the aperture.
    const total = sum(rings, ({ power }) => power);
    const ofEdges = total - powerWithin(lit, rings, reach) - scatteredBeyond(lit, rings, reach);
    if (ofEdges > MOST_EXTRAPOLATED * total) continue;
    // The power that the aperture's edges diffract beyond u falls as 1/u.
    const beyond = (u: number): number =>
      Math.max((ofEdges * reach) / u + scatteredBeyond(lit, rings, u), 0);
    return angles.map((u) => total - beyond(u));
  }
}

/**
 * F for each of these sources: the mean of the co-polar beam over its disc, relative to the beam on
 * the axis, where the aperture efficiency is `efficiency`.
 */
export function beamMeansOver(
  lit: Illumination,
  z: number,
  efficiency: number,
  sources: readonly SourceName[],
): number[] {
  const { field, dish } = lit;
  const widths = sources.map((source) => SOURCE_WIDTHS[source]);
  const beamwidth = usualBeamwidth(TAU / field.k, equalAreaDiameter(dish));
  if (SOURCE_WIDTHS.sun < SMALL_SOURCE * beamwidth) {
    return widths.map((width) => gaussianMeanOverDisc(width, beamwidth));
  }
  const radius = 2 * dish.focalLength * litDisc(lit).radius;
  const angles = widths.map((width) => field.k * radius * Math.sin(width / 2));
  const scale = (apertureScale(lit) * strutWedges(lit, z)) / efficiency;
  return powersWithin(lit, z, angles).map((power, n) => (scale * 4 * power) / angles[n] ** 2);
}
