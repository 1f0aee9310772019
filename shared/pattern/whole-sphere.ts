// The solved pattern of a feed that is not round. E_θ and E_φ are each kept as a Fourier series in
// φ, whose coefficients are series in θ. That is exact, and far smaller than a grid of samples.

import { max, range, sum } from "d3-array";
import { checkLimit } from "../limits.ts";
import { type Complex, phasor, plus, scaled, times } from "../numeric/complex.ts";
import { cosineSum, roundedSeries, seriesAngles } from "../numeric/cosine-series.ts";
import { linspace } from "../numeric/search.ts";
import { wavenumber } from "../units.ts";
import type { Mounting } from "./bor1.ts";
import type { Polarization, SolvedField } from "./field.ts";
import type { Grid } from "./pattern.ts";
import { sampledField } from "./sampled.ts";
import type { Radiation } from "./solved.ts";
import { evenAngles, harmonicsOf } from "./sphere.ts";

/**
 * One azimuthal order: the part of the field that varies as e^{jmφ}. Each component is a cosine
 * series in θ. For an even m the series is multiplied by sin θ, because a smooth field of that
 * order is odd about the poles.
 */
interface Order {
  m: number;
  /** The coefficients of E_θ, as real and imaginary parts in turn. */
  theta: number[];
  /** The same for E_φ. */
  phi: number[];
}

/** A far field as plain data. It holds at any scale. */
export interface SphereSeries {
  /** They are scaled so that the squared magnitude of their sum is the directivity. */
  orders: Order[];
  /** The phase of the series is referred to this point of the axis, given as k·z. */
  centre: number;
  /** True for the field of a right-handed helix, and false for that of a feed polarised along x. */
  isCircular: boolean;
}

/** A far field as a solver gives it. */
interface FarField extends Omit<SphereSeries, "orders"> {
  /**
   * Four numbers for each direction, with φ varying fastest: the real and imaginary parts of E_θ,
   * and then those of E_φ. The phase is referred to z = 0.
   */
  farField(thetas: number[], phis: number[]): Float64Array;
  /** The highest harmonic of θ or φ in the field, when its phase is referred to `centre`. */
  degree: number;
  radiatedPower: number;
}

/** Rounding the coefficients to this many decimals changes a dish's gain by about 0.0001 dB. */
const DECIMALS = 5;

/** The factor that multiplies the cosine series of the order m. See `Order`. */
const poleFactor = (m: number, theta: number): number => (m % 2 === 0 ? Math.sin(theta) : 1);

/** The sum of one component round a ring, from `samples[first]` on, with a weight for each φ. */
function weightedSum(weights: readonly Complex[], samples: Float64Array, first: number): Complex {
  let re = 0;
  let im = 0;
  for (let j = 0, at = first; j < weights.length; j++, at += 4) {
    re += weights[j].re * samples[at] - weights[j].im * samples[at + 1];
    im += weights[j].re * samples[at + 1] + weights[j].im * samples[at];
  }
  return { re, im };
}

/** Samples a far field, and finds its series by a Fourier transform in φ and then one in θ. */
export function sphereSeriesOf(given: FarField): SphereSeries {
  const { degree, centre, isCircular } = given;
  const thetas = seriesAngles(degree + 2);
  const phis = evenAngles(0, 2 * degree + 2);
  const samples = given.farField(thetas, phis);
  const scale = Math.sqrt((4 * Math.PI) / given.radiatedPower) / phis.length;

  /** The series in θ of the order m. `offset` is 0 for E_θ and 2 for E_φ. */
  function seriesOf(m: number, offset: number): number[] {
    const phasorsInPhi = phis.map((phi) => phasor(-m * phi));
    const values = thetas.map((theta, i) => {
      const total = weightedSum(phasorsInPhi, samples, 4 * i * phis.length + offset);
      return scaled(times(total, phasor(-centre * Math.cos(theta))), scale / poleFactor(m, theta));
    });
    return roundedSeries(values, DECIMALS);
  }

  const orders = range(-degree, degree + 1)
    .map((m) => ({ m, theta: seriesOf(m, 0), phi: seriesOf(m, 2) }))
    .filter(({ theta, phi }) => theta.length + phi.length > 0);
  return { orders, centre, isCircular };
}

/** A stored order, with the factors on E_θ and E_φ that give the feed its polarisation. */
interface MountedOrder extends Order {
  thetaFactor: Complex;
  phiFactor: Complex;
}

/** The order for the feed turned or wound to give this polarisation. */
function mounted(order: Order, isCircular: boolean, { angle, hand }: Polarization): MountedOrder {
  if (isCircular) {
    // The left-handed feed is the mirror image in y, which reverses φ and with it E_φ.
    return {
      ...order,
      m: hand * order.m,
      thetaFactor: { re: 1, im: 0 },
      phiFactor: { re: hand, im: 0 },
    };
  }
  const turnedBy = (turn: number): Complex => phasor(-order.m * turn);
  // Circular polarisation is the sum of two linear feeds: the one along x, and a copy that is
  // turned by 90° and fed in phase quadrature.
  const second = times({ re: 0, im: -hand }, turnedBy(Math.PI / 2));
  const factor = hand === 0 ? turnedBy(angle) : scaled(plus(turnedBy(0), second), Math.SQRT1_2);
  return { ...order, thetaFactor: factor, phiFactor: factor };
}

/** The Ludwig-3 samples of a `Grid`, with their phase referred to z = 0. */
function samplesOf(
  orders: MountedOrder[],
  centre: number,
  thetas: number[],
  phis: number[],
): Float64Array {
  const field = new Float64Array(4 * thetas.length * phis.length);
  const phasorsInPhi = orders.map(({ m }) => phis.map((phi) => phasor(m * phi)));
  const axes = phis.map(phasor);
  for (const [i, theta] of thetas.entries()) {
    const cos = Math.cos(theta);
    const ring = field.subarray(4 * i * phis.length, 4 * (i + 1) * phis.length);
    for (const [n, order] of orders.entries()) {
      const common = scaled(phasor(centre * cos), poleFactor(order.m, theta));
      const eTheta = times(cosineSum(order.theta, cos), times(common, order.thetaFactor));
      const ePhi = times(cosineSum(order.phi, cos), times(common, order.phiFactor));
      for (let j = 0; j < phis.length; j++) {
        const { re, im } = phasorsInPhi[n][j];
        ring[4 * j] += eTheta.re * re - eTheta.im * im;
        ring[4 * j + 1] += eTheta.re * im + eTheta.im * re;
        ring[4 * j + 2] += ePhi.re * re - ePhi.im * im;
        ring[4 * j + 3] += ePhi.re * im + ePhi.im * re;
      }
    }
    for (const [j, axis] of axes.entries()) sphericalToLudwig3(ring, 4 * j, axis);
  }
  return field;
}

/** Converts E_θ and E_φ to Ludwig-3 components, in place. `axis` holds cos φ and sin φ. */
function sphericalToLudwig3(field: Float64Array, at: number, axis: Complex): void {
  for (let part = at; part < at + 2; part++) {
    const alongTheta = field[part];
    const alongPhi = field[part + 2];
    field[part] = alongTheta * axis.re - alongPhi * axis.im;
    field[part + 2] = alongTheta * axis.im + alongPhi * axis.re;
  }
}

/**
 * The grid has this many samples in each period of the highest harmonic, so that interpolation is
 * good to 0.001 dB. The number of samples is then rounded up to a multiple of `multiple`.
 */
const THETA_SAMPLES = { perPeriod: 9, multiple: 90 };
const PHI_SAMPLES = { perPeriod: 4, multiple: 24 };

/** The work of making a field, in the steps of `Meter`. */
const STEPS = { field: 30_000, ring: 1500, coefficient: 3, sample: 150, orderAtSample: 6 };

const roundedUp = (count: number, multiple: number): number =>
  multiple * Math.ceil(count / multiple);

const coefficientsIn = ({ orders }: SphereSeries): number =>
  sum(orders, ({ theta, phi }) => theta.length + phi.length);

/** Samples the series on a grid that is fine enough to interpolate, and makes that a field. */
function sphereField(
  series: SphereSeries,
  frequencyHz: number,
  { polarization, onAxis, meter }: Mounting,
): SolvedField {
  const orders = series.orders.map((each) => mounted(each, series.isCircular, polarization));
  // A feed beside the axis has a phase that varies faster, which needs more samples.
  const sideways = wavenumber(frequencyHz) * Math.hypot(onAxis.x, onAxis.y);
  // A Ludwig-3 component has one harmonic more than E_θ and E_φ.
  const harmonics = (max(orders, ({ m }) => Math.abs(m)) ?? 0) + 1 + harmonicsOf(sideways);
  const terms = (max(orders, ({ theta }) => theta.length / 2) ?? 0) + sideways;
  const rings = 1 + roundedUp((THETA_SAMPLES.perPeriod * terms) / 2, THETA_SAMPLES.multiple);
  const meridians = roundedUp(PHI_SAMPLES.perPeriod * harmonics, PHI_SAMPLES.multiple);
  const perSample = STEPS.sample + STEPS.orderAtSample * orders.length;
  const perRing = STEPS.ring + STEPS.coefficient * coefficientsIn(series) + perSample * meridians;
  checkLimit(
    "samples",
    meter.tier,
    rings * meridians,
    "The pattern of a feed so far beside the axis",
  );
  meter.spend(STEPS.field + rings * perRing);

  const thetas = linspace(0, Math.PI, rings);
  const phis = evenAngles(0, meridians);
  const grid: Grid = {
    frequencyHz,
    frequencyFrom: "parameter",
    theta: Float64Array.from(thetas),
    phi: Float64Array.from(phis),
    field: samplesOf(orders, series.centre, thetas, phis),
    basis: "ludwig3",
    hasPhase: true,
    covered: Math.PI,
  };
  const {
    aim,
    grid: _,
    completion,
    ...field
  } = sampledField(grid, frequencyHz, polarization, onAxis);
  // The best position on a dish may lie anywhere from the phase centre to the feed's z = 0.
  return { ...field, spread: Math.abs(field.origin), peak: () => aim };
}

export const sphereRadiation = (series: SphereSeries): Radiation => ({
  size: coefficientsIn(series),
  fieldAt: (frequencyHz, mounting) => sphereField(series, frequencyHz, mounting),
});
