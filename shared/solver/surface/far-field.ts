// The far field in any direction. It has few harmonics in θ and φ, so the radiation integral is
// taken on as many rings of directions, and trigonometric interpolation gives all the others.
import { seriesAngles } from "../../numeric/cosine-series.ts";
import { addSmooth, type Nodes } from "../../numeric/quadrature.ts";
import { TAU } from "../../units.ts";
import { RADIATOR_SIZE } from "./currents.ts";
import type { Solution } from "./problem.ts";
import { degreeFor, type Extent, ringHarmonics } from "./radiation.ts";

/** The centre and size of a set of points, whose x, y and z start at every `stride` numbers. */
export function extentOf(points: ArrayLike<number>, stride: number): Extent {
  let lowest = Infinity;
  let highest = -Infinity;
  for (let at = 2; at < points.length; at += stride) {
    lowest = Math.min(lowest, points[at]);
    highest = Math.max(highest, points[at]);
  }
  const centre = points.length > 0 ? (lowest + highest) / 2 : 0;
  let widthSquared = 0;
  let radiusSquared = 0;
  for (let at = 0; at < points.length; at += stride) {
    const aside = points[at] ** 2 + points[at + 1] ** 2;
    widthSquared = Math.max(widthSquared, aside);
    radiusSquared = Math.max(radiusSquared, aside + (points[at + 2] - centre) ** 2);
  }
  return { centre, width: Math.sqrt(widthSquared), degree: degreeFor(Math.sqrt(radiusSquared)) };
}

/** The Dirichlet kernel for 2·count samples round a circle. */
function dirichlet(angle: number, count: number): number {
  const half = Math.sin(angle / 2);
  if (Math.abs(half) < 1e-7) return 1 - 1 / (2 * count);
  return Math.sin((count - 0.5) * angle) / (2 * count * half);
}

/** Writes the harmonics at θ. Odd harmonics of φ are even functions of θ, and even ones odd. */
function interpolate(rings: readonly Float64Array[], theta: number, out: Float64Array): void {
  const degree = rings.length - 1;
  out.fill(0);
  for (let i = 0; i < rings.length; i++) {
    const ring = rings[i];
    const own = (Math.PI * (i + 0.5)) / rings.length;
    const direct = dirichlet(theta - own, rings.length);
    const mirrored = dirichlet(theta + own, rings.length);
    for (let m = -degree, at = 0; m <= degree; m++, at += 4) {
      const weight = m & 1 ? direct + mirrored : direct - mirrored;
      out[at] += weight * ring[at];
      out[at + 1] += weight * ring[at + 1];
      out[at + 2] += weight * ring[at + 2];
      out[at + 3] += weight * ring[at + 3];
    }
  }
}

/** The radiated power, by Parseval's theorem round each ring of directions. */
function powerOf(rings: readonly Float64Array[]): number {
  const nodes: Nodes = { at: [], weight: [] };
  addSmooth(nodes, 0, Math.PI, TAU * rings.length);
  const harmonics = new Float64Array(rings[0].length);
  let power = 0;
  for (const [i, theta] of nodes.at.entries()) {
    interpolate(rings, theta, harmonics);
    let squared = 0;
    for (let at = 0; at < harmonics.length; at++) squared += harmonics[at] ** 2;
    power += TAU * nodes.weight[i] * Math.sin(theta) * squared;
  }
  return power;
}

/** Writes Σ harmonics·e^{jmφ}·e^{j·phase} for each φ, from `out[first]` on. */
function sumRing(
  harmonics: Float64Array,
  turns: Float64Array,
  phase: number,
  out: Float64Array,
  first: number,
): void {
  const shiftRe = Math.cos(phase);
  const shiftIm = Math.sin(phase);
  for (let turn = 0, to = first; turn < turns.length; to += 4) {
    let thetaRe = 0;
    let thetaIm = 0;
    let phiRe = 0;
    let phiIm = 0;
    for (let at = 0; at < harmonics.length; at += 4, turn += 2) {
      const cos = turns[turn];
      const sin = turns[turn + 1];
      thetaRe += harmonics[at] * cos - harmonics[at + 1] * sin;
      thetaIm += harmonics[at] * sin + harmonics[at + 1] * cos;
      phiRe += harmonics[at + 2] * cos - harmonics[at + 3] * sin;
      phiIm += harmonics[at + 2] * sin + harmonics[at + 3] * cos;
    }
    out[to] = thetaRe * shiftRe - thetaIm * shiftIm;
    out[to + 1] = thetaRe * shiftIm + thetaIm * shiftRe;
    out[to + 2] = phiRe * shiftRe - phiIm * shiftIm;
    out[to + 3] = phiRe * shiftIm + phiIm * shiftRe;
  }
}

/** A function of its own, so that the closure keeps nothing but the rings in memory. */
function gridOf(rings: readonly Float64Array[], centre: number): Solution["farField"] {
  const degree = rings.length - 1;
  return (thetas, phis) => {
    const turns = new Float64Array(2 * phis.length * (2 * degree + 1));
    for (let j = 0, at = 0; j < phis.length; j++) {
      for (let m = -degree; m <= degree; m++) {
        turns[at++] = Math.cos(m * phis[j]);
        turns[at++] = Math.sin(m * phis[j]);
      }
    }
    const harmonics = new Float64Array(rings[0].length);
    const field = new Float64Array(4 * thetas.length * phis.length);
    for (let i = 0; i < thetas.length; i++) {
      interpolate(rings, thetas[i], harmonics);
      sumRing(harmonics, turns, centre * Math.cos(thetas[i]), field, 4 * i * phis.length);
    }
    return field;
  };
}

/** The far field of these current elements. Here `centre` is in radians of phase (k·z). */
export function farFieldOf(
  radiators: Float64Array,
): Pick<Solution, "farField" | "degree" | "centre" | "radiatedPower"> {
  const extent = extentOf(radiators, RADIATOR_SIZE);
  const { centre, degree } = extent;
  const rings = ringHarmonics(radiators, extent, seriesAngles(degree + 1));
  return { farField: gridOf(rings, centre), degree, centre, radiatedPower: powerOf(rings) };
}
