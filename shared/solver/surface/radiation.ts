// The radiation integral on one ring of directions, as a Fourier series in φ:
//
//   E = −j/4π · Σ (the part of each moment across r̂) · e^{j·r̂·r}.
import { fastCos, fastSin } from "../../numeric/fast-trig.ts";
import { TAU } from "../../units.ts";
import { MOMENT, RADIATOR_SIZE } from "./currents.ts";

/** Harmonics above this are under 2e-4 of the field of currents within this radius, in radians. */
export const degreeFor = (radius: number): number => Math.ceil(radius + 3 * Math.cbrt(radius) + 2);

/** A copy in which each moment includes the phase that its height above `centre` gives it. */
function phasedFor(radiators: Float64Array, centre: number, cos: number, out: Float64Array): void {
  for (let at = 0; at < radiators.length; at += RADIATOR_SIZE) {
    const phase = (radiators[at + 2] - centre) * cos;
    const re = fastCos(Math.abs(phase));
    const im = Math.sign(phase) * fastSin(Math.abs(phase));
    out[at] = radiators[at];
    out[at + 1] = radiators[at + 1];
    for (let part = at + MOMENT; part < at + RADIATOR_SIZE; part += 2) {
      out[part] = radiators[part] * re - radiators[part + 1] * im;
      out[part + 1] = radiators[part] * im + radiators[part + 1] * re;
    }
  }
}

/**
 * Writes the sums of the moments along θ̂ and φ̂, first at (θ, φ) and then at (θ, φ + π). The two
 * directions have opposite phases, so they share every sine and cosine.
 */
function sumOpposites(
  phased: Float64Array,
  theta: number,
  phi: number,
  reach: number,
  out: Float64Array,
): void {
  const cosPhi = Math.cos(phi);
  const sinPhi = Math.sin(phi);
  const cosTheta = Math.cos(theta);
  const sinTheta = Math.sin(theta);
  // Whole turns that keep each phase above zero.
  const lift = TAU * Math.ceil(reach / TAU + 1);
  const [evenX, evenY, evenZ, oddX, oddY, oddZ] = [0, 2, 4, 6, 8, 10];
  const sums = sumAcross(phased, sinTheta * cosPhi, sinTheta * sinPhi, lift);
  for (let side = 0; side < 2; side++) {
    const sign = 1 - 2 * side;
    for (let part = 0; part < 2; part++) {
      // The odd sums are multiplied by ±j.
      const turned = part === 0 ? -sign : sign;
      const x = sums[evenX + part] + turned * sums[oddX + 1 - part];
      const y = sums[evenY + part] + turned * sums[oddY + 1 - part];
      const z = sums[evenZ + part] + turned * sums[oddZ + 1 - part];
      out[4 * side + part] = sign * cosTheta * (x * cosPhi + y * sinPhi) - sinTheta * z;
      out[4 * side + 2 + part] = sign * (y * cosPhi - x * sinPhi);
    }
  }
}

/** The six parts of the moments, summed times the cosine of the phase and then times its sine. */
function sumAcross(phased: Float64Array, kx: number, ky: number, lift: number): number[] {
  let c0 = 0;
  let c1 = 0;
  let c2 = 0;
  let c3 = 0;
  let c4 = 0;
  let c5 = 0;
  let s0 = 0;
  let s1 = 0;
  let s2 = 0;
  let s3 = 0;
  let s4 = 0;
  let s5 = 0;
  for (let at = 0; at < phased.length; at += RADIATOR_SIZE) {
    const phase = lift + kx * phased[at] + ky * phased[at + 1];
    const cos = fastCos(phase);
    const sin = fastSin(phase);
    c0 += cos * phased[at + 3];
    s0 += sin * phased[at + 3];
    c1 += cos * phased[at + 4];
    s1 += sin * phased[at + 4];
    c2 += cos * phased[at + 5];
    s2 += sin * phased[at + 5];
    c3 += cos * phased[at + 6];
    s3 += sin * phased[at + 6];
    c4 += cos * phased[at + 7];
    s4 += sin * phased[at + 7];
    c5 += cos * phased[at + 8];
    s5 += sin * phased[at + 8];
  }
  return [c0, c1, c2, c3, c4, c5, s0, s1, s2, s3, s4, s5];
}

/** The radiators lie about z = `centre`, and at most `width` from the axis. */
export interface Extent {
  centre: number;
  width: number;
  degree: number;
}

/**
 * For each θ, the coefficients of e^{jmφ} in E_θ and E_φ, from 4·(m + degree). The phase is
 * referred to the centre.
 */
export function ringHarmonics(
  radiators: Float64Array,
  { centre, width, degree }: Extent,
  thetas: readonly number[],
): Float64Array[] {
  const phased = new Float64Array(radiators.length);
  const sums = new Float64Array(8);
  return thetas.map((theta) => {
    const harmonics = new Float64Array(4 * (2 * degree + 1));
    const last = Math.min(degree, degreeFor(width * Math.sin(theta)));
    const pairs = last + 1;
    const factor = 1 / (4 * Math.PI * 2 * pairs);
    phasedFor(radiators, centre, Math.cos(theta), phased);
    for (let n = 0; n < pairs; n++) {
      const phi = (Math.PI * n) / pairs;
      sumOpposites(phased, theta, phi, width, sums);
      for (let m = -last; m <= last; m++) {
        // −j·e^{−jmφ}, with its angle made positive by whole turns.
        const angle = TAU * pairs - m * phi - Math.PI / 2;
        const cos = factor * fastCos(angle);
        const sin = factor * fastSin(angle);
        const parity = m & 1 ? -1 : 1;
        for (let part = 0, at = 4 * (m + degree); part < 4; part += 2, at += 2) {
          const re = sums[part] + parity * sums[4 + part];
          const im = sums[part + 1] + parity * sums[5 + part];
          harmonics[at] += re * cos - im * sin;
          harmonics[at + 1] += re * sin + im * cos;
        }
      }
    }
    return harmonics;
  });
}
