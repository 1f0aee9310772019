import type { Meter } from "../limits.ts";
import { type Mesh, quadrature } from "../numeric/quadrature.ts";
import { Spline } from "../numeric/spline.ts";
import { sin } from "../numeric/trig.ts";
import { TAU } from "../units.ts";
import {
  AMPLITUDE,
  BOR1,
  CHANNELS,
  IM,
  POWER,
  type Polarization,
  RE,
  type Rings,
  TOTAL,
} from "./field.ts";
import { coPolarAxis } from "./polarization.ts";

export function makeRings(mesh: Mesh, mean: Rings["mean"], steps: number, meter: Meter): Rings {
  const { at, weight } = quadrature(mesh, 0, Math.PI);
  meter.spend(2 * steps * at.length);
  const sphere = { power: 0, total: 0, bor1: 0 };
  const ring = zeros(BOR1 + 1);
  for (let n = 0; n < at.length; n++) {
    mean(at[n], ring);
    const area = weight[n] * sin(at[n]);
    sphere.power += area * ring[POWER];
    sphere.total += area * ring[TOTAL];
    sphere.bor1 += area * ring[BOR1];
  }
  return { mesh, mean, steps, sphere };
}

/** Scratch space that the engine stores as unboxed doubles from the start. */
export function zeros(count: number): number[] {
  const values = [0.5];
  values[0] = 0;
  while (values.length < count) values.push(0);
  return values;
}

/**
 * Sums one ring of evenly spaced Ludwig-3 samples, from `samples[at]` on, into `means[to]` onward.
 * Returns the power of its strongest sample.
 */
export type RingSummer = (
  samples: Float64Array,
  at: number,
  means: Float64Array,
  to: number,
) => number;

export function ringSummer(count: number, polarization: Polarization): RingSummer {
  const { x, yRe, yIm } = coPolarAxis(polarization);
  const turn = new Float64Array(2 * count);
  for (let j = 0; j < count; j++) {
    turn[2 * j] = Math.cos((2 * TAU * j) / count);
    turn[2 * j + 1] = Math.sin((2 * TAU * j) / count);
  }
  return (samples, at, means, to) => {
    // The sums of the two components, of the parts that turn as 2φ, and of the levels.
    let xRe0 = 0;
    let xIm0 = 0;
    let yRe0 = 0;
    let yIm0 = 0;
    let pRe = 0;
    let pIm = 0;
    let qRe = 0;
    let qIm = 0;
    let amplitude = 0;
    let power = 0;
    let total = 0;
    let most = 0;
    for (let j = 0, p = at; j < count; j++, p += 4) {
      const a = samples[p];
      const b = samples[p + 1];
      const c = samples[p + 2];
      const d = samples[p + 3];
      const re = x * a + yRe * c - yIm * d;
      const im = x * b + yRe * d + yIm * c;
      const square = re * re + im * im;
      amplitude += Math.sqrt(square);
      power += square;
      const both = a * a + b * b + c * c + d * d;
      total += both;
      if (both > most) most = both;
      xRe0 += a;
      xIm0 += b;
      yRe0 += c;
      yIm0 += d;
      // The |m| = 1 harmonics of E_θ and E_φ are, in Ludwig-3 terms, the mean and this part that
      // turns as 2φ.
      const turnRe = turn[2 * j];
      const turnIm = turn[2 * j + 1];
      pRe += a * turnRe + c * turnIm;
      pIm += b * turnRe + d * turnIm;
      qRe += c * turnRe - a * turnIm;
      qIm += d * turnRe - b * turnIm;
    }
    const steady = xRe0 * xRe0 + xIm0 * xIm0 + yRe0 * yRe0 + yIm0 * yIm0;
    means[to + RE] = (x * xRe0 + yRe * yRe0 - yIm * yIm0) / count;
    means[to + IM] = (x * xIm0 + yRe * yIm0 + yIm * yRe0) / count;
    means[to + AMPLITUDE] = amplitude / count;
    means[to + POWER] = power / count;
    means[to + TOTAL] = total / count;
    means[to + BOR1] = (steady + pRe * pRe + pIm * pIm + qRe * qRe + qIm * qIm) / (count * count);
    return most;
  };
}

const SPLINE_STEPS = 20;

/**
 * Rings from their means at the sampled angles. The power is summed on the samples and only then
 * interpolated: an interpolated field would lose the power of fine sidelobes. A ring's mean is even
 * about each pole, so a few mirrored knots give the spline its right slope there.
 */
export function splineRings(theta: Float64Array, means: Float64Array): Rings {
  const last = theta.length - 1;
  const before = Math.min(4, last);
  const after = theta[last] > Math.PI - 1e-9 ? before : 0;
  const knots = new Float64Array(before + theta.length + after);
  const values = new Float64Array(knots.length * CHANNELS);
  knots.set(theta, before);
  values.set(means, before * CHANNELS);
  const mirror = (i: number, knot: number, psi: number): void => {
    knots[knot] = psi;
    for (let c = 0; c < CHANNELS; c++) values[knot * CHANNELS + c] = means[i * CHANNELS + c];
  };
  for (let n = 1; n <= before; n++) mirror(n, before - n, -theta[n]);
  for (let n = 1; n <= after; n++) mirror(last - n, before + last + n, TAU - theta[last - n]);
  const through = (spline: Spline): Rings => {
    const sums = spline.integralsWithSine(before, before + last);
    return {
      mesh: { edges: theta, rates: null },
      mean: (psi, out) => spline.evaluate(psi, out),
      steps: SPLINE_STEPS,
      sphere: { power: sums[POWER], total: sums[TOTAL], bor1: sums[BOR1] },
    };
  };
  const rings = through(new Spline(knots, values));
  // Through a few samples of a narrow beam, a spline can swing so far that the power sums to less
  // than nothing.
  return theta.length > 4 && rings.sphere.power > 0
    ? rings
    : through(new Spline(knots, values, true));
}
