import { lagrange } from "../numeric/interpolation.ts";
import { intervalOf } from "../numeric/quadrature.ts";
import { clamp } from "../numeric/search.ts";
import { zeros } from "../numeric/zeros.ts";
import { TAU } from "../units.ts";
import type { Circle, Polarization } from "./field.ts";
import { type Axis, coPolarAxis, crossPolarAxis, toCoCross } from "./polarization.ts";
import type { Sphere } from "./sphere.ts";

/** The interpolation to one ψ: a complex weight for each sampled ring from the index `first` on. */
interface Blend {
  first: number;
  shares: number[];
}

/** The weights of the samples at −2, −1, … 3 in the quintic through them, at 0 ≤ x < 1. */
function quinticWeights(x: number, weights: number[]): void {
  const low = (x + 2) * (x + 1);
  const middle = x * (x - 1);
  const high = (x - 2) * (x - 3);
  weights[0] = (x + 1) * middle * high * (-1 / 120);
  weights[1] = (x + 2) * middle * high * (1 / 24);
  weights[2] = low * (x - 1) * high * (-1 / 12);
  weights[3] = low * x * high * (1 / 12);
  weights[4] = low * middle * (x - 3) * (-1 / 24);
  weights[5] = low * middle * (x - 2) * (1 / 120);
}

/** The co- and cross-polar field between the samples: cubic in ψ, and quintic in φ. */
export class Interpolator {
  private readonly sphere: Sphere;
  private readonly phaseFactors: number[];
  private readonly co: Axis;
  private readonly cross: Axis;
  private readonly weights = zeros(6);
  /** A cache of each half-cut's field at the latest ψ, which neighbouring points in φ share. */
  private readonly onMeridians: number[];
  private readonly madeFor: (Blend | null)[];

  /**
   * `phaseFactors` holds a complex factor for each ring, which refers its phase to the field's
   * origin.
   */
  constructor(sphere: Sphere, phaseFactors: number[], polarization: Polarization) {
    this.sphere = sphere;
    this.phaseFactors = phaseFactors;
    this.co = coPolarAxis(polarization);
    this.cross = crossPolarAxis(polarization);
    this.onMeridians = zeros(4 * sphere.count);
    this.madeFor = new Array(sphere.count).fill(null);
  }

  /** The field round the ring at any ψ. */
  circle(psi: number): Circle {
    const { theta } = this.sphere;
    const weights = zeros(Math.min(4, theta.length));
    const first = clamp(intervalOf(theta, psi) - 1, 0, theta.length - weights.length);
    lagrange(theta, first, psi, weights);
    const shares = zeros(2 * weights.length);
    for (let n = 0; n < shares.length; n++)
      shares[n] = weights[n >> 1] * this.phaseFactors[2 * first + n];
    const blend = { first, shares };
    return (phi, out) => this.at(blend, phi, out);
  }

  /** The field at φ on every sampled ring, as four numbers for each. */
  meridian(phi: number): number[] {
    const { weights, phaseFactors, co, cross } = this;
    const { theta, count, field } = this.sphere;
    const [first, terms] = this.stencilAt(phi);
    const out = zeros(4 * theta.length);
    for (let i = 0; i < theta.length; i++) {
      let xRe = 0;
      let xIm = 0;
      let yRe = 0;
      let yIm = 0;
      for (let m = 0, j = first; m < terms; m++, j = j + 1 === count ? 0 : j + 1) {
        const p = 4 * (i * count + j);
        xRe += weights[m] * field[p];
        xIm += weights[m] * field[p + 1];
        yRe += weights[m] * field[p + 2];
        yIm += weights[m] * field[p + 3];
      }
      const re = phaseFactors[2 * i];
      const im = phaseFactors[2 * i + 1];
      out[4 * i] = xRe * re - xIm * im;
      out[4 * i + 1] = xRe * im + xIm * re;
      out[4 * i + 2] = yRe * re - yIm * im;
      out[4 * i + 3] = yRe * im + yIm * re;
      toCoCross(co, cross, out, 4 * i);
    }
    return out;
  }

  /** Sets `weights` for the half-cuts around φ, and returns the first of them and their number. */
  private stencilAt(phi: number): [first: number, terms: number] {
    const { phi0, count } = this.sphere;
    const position = (phi - phi0) * count * (1 / TAU);
    const below = Math.floor(position + 1e-9);
    const isSample = position - below < 1e-9;
    if (isSample) this.weights[0] = 1;
    else quinticWeights(position - below, this.weights);
    const first = isSample ? below : below - 2;
    return [(first - count * Math.floor(first / count)) | 0, isSample ? 1 : 6];
  }

  private at(blend: Blend, phi: number, out: number[]): void {
    const { weights, onMeridians } = this;
    const { count } = this.sphere;
    const stencil = this.stencilAt(phi);
    const terms = stencil[1];
    let j = stencil[0];
    let coRe = 0;
    let coIm = 0;
    let crossRe = 0;
    let crossIm = 0;
    for (let m = 0; m < terms; m++) {
      if (this.madeFor[j] !== blend) this.blendMeridian(blend, j);
      coRe += weights[m] * onMeridians[4 * j];
      coIm += weights[m] * onMeridians[4 * j + 1];
      crossRe += weights[m] * onMeridians[4 * j + 2];
      crossIm += weights[m] * onMeridians[4 * j + 3];
      j = j + 1 === count ? 0 : j + 1;
    }
    out[0] = coRe;
    out[1] = coIm;
    out[2] = crossRe;
    out[3] = crossIm;
  }

  private blendMeridian(blend: Blend, j: number): void {
    const { count, field } = this.sphere;
    const { shares } = blend;
    let xRe = 0;
    let xIm = 0;
    let yRe = 0;
    let yIm = 0;
    for (let n = 0, p = 4 * (blend.first * count + j); n < shares.length; n += 2, p += 4 * count) {
      const re = shares[n];
      const im = shares[n + 1];
      xRe += field[p] * re - field[p + 1] * im;
      xIm += field[p] * im + field[p + 1] * re;
      yRe += field[p + 2] * re - field[p + 3] * im;
      yIm += field[p + 2] * im + field[p + 3] * re;
    }
    this.onMeridians[4 * j] = xRe;
    this.onMeridians[4 * j + 1] = xIm;
    this.onMeridians[4 * j + 2] = yRe;
    this.onMeridians[4 * j + 3] = yIm;
    toCoCross(this.co, this.cross, this.onMeridians, 4 * j);
    this.madeFor[j] = blend;
  }
}
