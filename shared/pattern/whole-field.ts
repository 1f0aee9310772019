// A feed's far field on a grid of directions, in a form that another program can use.
import { mean, range, sum } from "d3-array";
import { addSmooth, type Nodes } from "../numeric/quadrature.ts";
import { zeros } from "../numeric/zeros.ts";
import { radians } from "../units.ts";
import { type Field, IM, POWER, RE, TOTAL } from "./field.ts";
import { toLudwig3 } from "./polarization.ts";
import { multiply } from "./sphere.ts";

/** The stray power lies behind this ψ, which is beyond the rim of any dish of f/D over 0.18. */
const STRAY_FROM = radians(110);

/** The shape of the lobe that holds the stray power. It falls smoothly to zero at both ends. */
const strayLobe = (psi: number): number =>
  psi > STRAY_FROM ? Math.sin((Math.PI * (psi - STRAY_FROM)) / (Math.PI - STRAY_FROM)) ** 2 : 0;

/**
 * A model's stray power has no field of its own, but a file without it would give too much gain.
 * So it becomes a lobe behind the feed, in quadrature with the beam. These are the lobe's heights.
 */
function strayHeights({ rings, stray = 0 }: Field): Record<"coPolar" | "crossPolar", number> {
  if (stray === 0) return { coPolar: 0, crossPolar: 0 };
  const nodes: Nodes = { at: [], weight: [] };
  addSmooth(nodes, STRAY_FROM, Math.PI, 80);
  const integral = (of: (psi: number) => number): number =>
    sum(nodes.at, (psi, n) => nodes.weight[n] * Math.sin(psi) * strayLobe(psi) * of(psi));
  const ring = zeros(2);
  const ownPower = integral(strayLobe);
  const overlap = integral((psi) => {
    rings.mean(psi, ring);
    return ring[IM];
  });
  const { power, total } = rings.sphere;
  // A lobe of the height h adds the power h²·ownPower + 2h·overlap.
  return {
    coPolar: (Math.sqrt(overlap ** 2 + ownPower * stray * power) - overlap) / ownPower,
    crossPolar: Math.sqrt((stray * Math.max(0, total - power)) / ownPower),
  };
}

/** Interpolation loses at most about this factor of a ripple's field. More would be rounding. */
const MOST_RESTORED = 2;

/**
 * Gives one component this mean power on a ring, by scaling its ripple about its mean. `newMean`
 * replaces that mean, as Re and Im.
 */
function scaleRipple(
  ring: Float64Array,
  component: 0 | 2,
  power: number,
  newMean?: number[],
): void {
  const starts = range(component, ring.length, 4);
  const ownMean = [0, 1].map((part) => mean(starts, (at) => ring[at + part]) ?? 0);
  const rippleAt = (at: number, part: number): number => ring[at + part] - ownMean[part];
  const own = mean(starts, (at) => rippleAt(at, 0) ** 2 + rippleAt(at, 1) ** 2) ?? 0;
  const middle = newMean ?? ownMean;
  const wanted = Math.max(0, power - middle[RE] ** 2 - middle[IM] ** 2);
  const factor = own > 0 ? Math.min(MOST_RESTORED, Math.sqrt(wanted / own)) : 1;
  for (const at of starts) {
    for (const part of [0, 1]) ring[at + part] = middle[part] + factor * rippleAt(at, part);
  }
}

/**
 * A field that is interpolated between samples loses power in fine sidelobes, while the ring's own
 * power was summed on the samples. This gives the ring the power and the mean that the losses use.
 */
function restorePower(ring: Float64Array, { rings }: Field, psi: number): void {
  const means = zeros(TOTAL + 1);
  rings.mean(psi, means);
  scaleRipple(ring, 0, means[POWER], means);
  scaleRipple(ring, 2, means[TOTAL] - means[POWER]);
}

/** Writes one ring's co- and cross-polar field into `out`, with its phase about the origin. */
function sampleRing(field: Field, psi: number, phi: readonly number[], out: Float64Array): void {
  const { rings } = field;
  if (psi > rings.mesh.edges[rings.mesh.edges.length - 1] + 1e-9) return;
  const circle = field.circle(psi);
  const value = zeros(4);
  phi.forEach((each, j) => {
    circle(each, value);
    out.set(value, 4 * j);
  });
  if (field.meridians) restorePower(out, field, psi);
}

/**
 * The Ludwig-3 components at these θ and evenly spaced φ, laid out as in a `Grid`. The phase is
 * referred to the feed's z = 0, and |E|² is the directivity.
 */
export function wholeField(
  field: Field,
  theta: readonly number[],
  phi: readonly number[],
): Float64Array {
  const samples = new Float64Array(4 * theta.length * phi.length);
  const scale = Math.sqrt(2 / field.rings.sphere.total);
  const stray = strayHeights(field);
  theta.forEach((psi, i) => {
    const ring = samples.subarray(4 * i * phi.length, 4 * (i + 1) * phi.length);
    sampleRing(field, psi, phi, ring);
    for (let at = 0; at < ring.length; at += 4) {
      ring[at + 1] += stray.coPolar * strayLobe(psi);
      ring[at + 3] += stray.crossPolar * strayLobe(psi);
    }
    const phase = field.k * field.origin * (Math.cos(psi) - 1);
    multiply(ring, 0, 2 * phi.length, scale * Math.cos(phase), scale * Math.sin(phase));
  });
  toLudwig3(field.polarization, samples);
  return samples;
}
