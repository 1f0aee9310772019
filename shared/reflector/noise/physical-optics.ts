// The far field of a subreflector by physical optics (Rusch, "Scattering from a Hyperboloidal
// Reflector in a Cassegrainian Feed System", 1963). The feed is at the origin and points along +z.
//
// A feed with the E-plane field e and the H-plane field h drives the current J = 2n × H. At the
// point (ρ, z) that the ray ψ meets after the distance r, its parts along ρ̂, φ̂ and ẑ go as
//   a = e·dρ/dψ,   b = h·r,   c = e·dz/dψ.
// The integral over φ gives Bessel functions of kρ·sin θ, and leaves one integral over ψ:
//   e(θ) = −jk ∫ [cos θ·((a + b)/2·J₀ − (a − b)/2·J₂) − j·sin θ·c·J₁]·e^{jk(z·cos θ − r)} sin ψ dψ
//   h(θ) = −jk ∫ [(a + b)/2·J₀ + (a − b)/2·J₂]·e^{jk(z·cos θ − r)} sin ψ dψ
import { quickBessel } from "../../numeric/bessel-orders.ts";
import { phasor, plus, scaled, times } from "../../numeric/complex.ts";
import type { Nodes } from "../../numeric/quadrature.ts";
import { cos, sin } from "../../numeric/trig.ts";
import type { PlaneFields } from "../../pattern/first-order.ts";
import type { Mirror } from "../hardware/subreflector.ts";

/** A pattern of the orders m = ±1, by the angle from +z. */
export type RoundPattern = (angle: number) => PlaneFields;

/** The currents on one ring of the subreflector, with every factor that does not depend on θ. */
interface CurrentRing {
  kRho: number;
  kZ: number;
  /** (a + b)/2, (a − b)/2 and c. */
  sumRe: number;
  sumIm: number;
  differenceRe: number;
  differenceIm: number;
  axialRe: number;
  axialIm: number;
}

/** The distance from the feed to the subreflector along the ray ψ: a conic about its focus. */
export const rayLength = ({ eccentricity, vertexToFeed }: Mirror, psi: number): number =>
  (vertexToFeed * (eccentricity - 1)) / (eccentricity * Math.cos(psi) - 1);

/** dr/dψ of that distance. */
export function rayLengthSlope(mirror: Mirror, psi: number): number {
  const { eccentricity } = mirror;
  const r = rayLength(mirror, psi);
  return (r * eccentricity * Math.sin(psi)) / (eccentricity * Math.cos(psi) - 1);
}

function currentRings(mirror: Mirror, k: number, feed: RoundPattern, nodes: Nodes): CurrentRing[] {
  return nodes.at.map((psi, n) => {
    const sinPsi = Math.sin(psi);
    const cosPsi = Math.cos(psi);
    const r = rayLength(mirror, psi);
    const rSlope = rayLengthSlope(mirror, psi);
    const { e, h } = feed(psi);
    const factor = scaled(phasor(-k * r - Math.PI / 2), k * sinPsi * nodes.weight[n]);
    const halfA = scaled(times(e, factor), (rSlope * sinPsi + r * cosPsi) / 2);
    const halfB = scaled(times(h, factor), r / 2);
    const sum = plus(halfA, halfB);
    const difference = plus(halfA, scaled(halfB, -1));
    const axial = scaled(times(e, factor), rSlope * cosPsi - r * sinPsi);
    return {
      kRho: k * r * sinPsi,
      kZ: k * r * cosPsi,
      sumRe: sum.re,
      sumIm: sum.im,
      differenceRe: difference.re,
      differenceIm: difference.im,
      axialRe: axial.re,
      axialIm: axial.im,
    };
  });
}

/** The field that the subreflector scatters, integrated at these nodes in ψ. */
export function scatteredField(
  mirror: Mirror,
  k: number,
  feed: RoundPattern,
  nodes: Nodes,
): RoundPattern {
  const rings = currentRings(mirror, k, feed, nodes);
  const j = new Float64Array(3);
  return (theta) => {
    const sinTheta = Math.sin(theta);
    const cosTheta = Math.cos(theta);
    const e = { re: 0, im: 0 };
    const h = { re: 0, im: 0 };
    for (const ring of rings) {
      quickBessel(ring.kRho * sinTheta, j);
      const turnRe = cos(ring.kZ * cosTheta);
      const turnIm = sin(ring.kZ * cosTheta);
      const evenRe = ring.sumRe * j[0];
      const evenIm = ring.sumIm * j[0];
      const twiceRe = ring.differenceRe * j[2];
      const twiceIm = ring.differenceIm * j[2];
      const eRe = cosTheta * (evenRe - twiceRe) + sinTheta * ring.axialIm * j[1];
      const eIm = cosTheta * (evenIm - twiceIm) - sinTheta * ring.axialRe * j[1];
      e.re += eRe * turnRe - eIm * turnIm;
      e.im += eRe * turnIm + eIm * turnRe;
      h.re += (evenRe + twiceRe) * turnRe - (evenIm + twiceIm) * turnIm;
      h.im += (evenRe + twiceRe) * turnIm + (evenIm + twiceIm) * turnRe;
    }
    return { e, h };
  };
}
