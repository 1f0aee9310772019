import type { Meter } from "../limits.ts";
import { type Mesh, quadrature } from "../numeric/quadrature.ts";
import { Spline } from "../numeric/spline.ts";
import { cos, sin } from "../numeric/trig.ts";
import { TAU } from "../units.ts";
import { ALL_MEANS_FACTOR, COST } from "./costs.ts";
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
import type { Axis } from "./polarization.ts";
import { coPolarAxis } from "./polarization.ts";

export function makeRings(mesh: Mesh, mean: Rings["mean"], steps: number, meter: Meter): Rings {
  const { at, weight } = quadrature(mesh, 0, Math.PI);
  meter.spend(ALL_MEANS_FACTOR * steps * at.length);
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

/**
 * An array of zeros. It starts with a fraction so that the JavaScript engine stores it as doubles
 * from the start.
 */
export function zeros(count: number): number[] {
  const values = [0.5];
  values[0] = 0;
  while (values.length < count) values.push(0);
  return values;
}

/**
 * Calculates the means of one ring of evenly spaced Ludwig-3 samples. It reads from `samples[at]`,
 * writes from `means[to]`, and returns the power of the ring's strongest sample.
 */
export type RingSummer = (
  samples: Float64Array,
  at: number,
  means: Float64Array,
  to: number,
) => number;

/** Writes a ring's mean amplitude and powers, and returns the power of its strongest sample. */
function sumLevels(
  samples: Float64Array,
  at: number,
  count: number,
  { x, yRe, yIm }: Axis,
  means: Float64Array,
  to: number,
): number {
  let amplitude = 0;
  let power = 0;
  let total = 0;
  let most = 0;
  for (let p = at, end = at + 4 * count; p < end; p += 4) {
    const a = samples[p];
    const b = samples[p + 1];
    const c = samples[p + 2];
    const d = samples[p + 3];
    const re = x * a + yRe * c - yIm * d;
    const im = x * b + yRe * d + yIm * c;
    const square = re * re + im * im;
    const both = a * a + b * b + c * c + d * d;
    amplitude += Math.sqrt(square);
    power += square;
    total += both;
    if (both > most) most = both;
  }
  means[to + AMPLITUDE] = amplitude / count;
  means[to + POWER] = power / count;
  means[to + TOTAL] = total / count;
  return most;
}

/**
 * Writes a ring's mean co-polar field and its BOR1 power. In Ludwig-3 components, the |m| = 1
 * harmonics of E_θ and E_φ are the mean field and the part (p, q) that rotates as 2φ. `twice` holds
 * cos 2φ and sin 2φ. Opposite samples have the same 2φ, so they are added first.
 */
function sumHarmonics(
  samples: Float64Array,
  at: number,
  count: number,
  { x, yRe, yIm }: Axis,
  twice: Float64Array,
  means: Float64Array,
  to: number,
): void {
  // With an odd count no sample is opposite another, and each is paired with itself.
  const pairs = count % 2 === 0 ? count >> 1 : count;
  const opposite = 4 * (count - pairs);
  let xSumRe = 0;
  let xSumIm = 0;
  let ySumRe = 0;
  let ySumIm = 0;
  let pRe = 0;
  let pIm = 0;
  let qRe = 0;
  let qIm = 0;
  for (let j = 0, p = at; j < pairs; j++, p += 4) {
    const q = p + opposite;
    const a = samples[p] + samples[q];
    const b = samples[p + 1] + samples[q + 1];
    const c = samples[p + 2] + samples[q + 2];
    const d = samples[p + 3] + samples[q + 3];
    const cosTwice = twice[2 * j];
    const sinTwice = twice[2 * j + 1];
    xSumRe += a;
    xSumIm += b;
    ySumRe += c;
    ySumIm += d;
    pRe += a * cosTwice + c * sinTwice;
    pIm += b * cosTwice + d * sinTwice;
    qRe += c * cosTwice - a * sinTwice;
    qIm += d * cosTwice - b * sinTwice;
  }
  const terms = 2 * pairs;
  const steady = xSumRe * xSumRe + xSumIm * xSumIm + ySumRe * ySumRe + ySumIm * ySumIm;
  const rotating = pRe * pRe + pIm * pIm + qRe * qRe + qIm * qIm;
  means[to + RE] = (x * xSumRe + yRe * ySumRe - yIm * ySumIm) / terms;
  means[to + IM] = (x * xSumIm + yRe * ySumIm + yIm * ySumRe) / terms;
  means[to + BOR1] = (steady + rotating) / (terms * terms);
}

export function ringSummer(count: number, polarization: Polarization): RingSummer {
  const axis = coPolarAxis(polarization);
  const twice = new Float64Array(2 * count);
  for (let j = 0; j < count; j++) {
    twice[2 * j] = cos((2 * TAU * j) / count);
    twice[2 * j + 1] = sin((2 * TAU * j) / count);
  }
  return (samples, at, means, to) => {
    sumHarmonics(samples, at, count, axis, twice, means, to);
    return sumLevels(samples, at, count, axis, means, to);
  };
}

/**
 * A spline's end condition has died away after this many knots, so this many are mirrored about a
 * pole.
 */
const MIRRORED_KNOTS = 4;

/**
 * Interpolates rings from their means at the sampled angles. The power is calculated on the samples
 * and then interpolated, because an interpolated field would lose the power of narrow sidelobes. A
 * ring's mean is symmetric about each pole, so mirrored knots give the spline the right slope
 * there.
 */
export function splineRings(theta: Float64Array, means: Float64Array): Rings {
  const last = theta.length - 1;
  const before = Math.min(MIRRORED_KNOTS, last);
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
      steps: COST.splineRing,
      sphere: { power: sums[POWER], total: sums[TOTAL], bor1: sums[BOR1] },
    };
  };
  const rings = through(new Spline(knots, values));
  // With only a few samples on a narrow beam, a spline can overshoot so far that the total power is
  // negative. Straight lines are used then.
  return theta.length > MIRRORED_KNOTS && rings.sphere.power > 0
    ? rings
    : through(new Spline(knots, values, true));
}
