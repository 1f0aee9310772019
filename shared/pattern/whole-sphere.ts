// The solved pattern of a feed that is not round. E_θ and E_φ are each kept as a Fourier series in
// φ, whose coefficients are series in θ. That is exact, and far smaller than a grid of samples.

import { max, range, sum } from "d3-array";
import { checkLimit } from "../limits.ts";
import { type Complex, phasor, plus, scaled, times, ZERO } from "../numeric/complex.ts";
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
 * The part of the field that varies as e^{jmφ}. Each component is a cosine series in θ, which for
 * an even m is multiplied by sin θ: a smooth field has those symmetries about the poles.
 */
interface Order {
  m: number;
  theta: number[];
  phi: number[];
}

export interface SphereSeries {
  /** The squares of their sums are directivities. */
  orders: Order[];
  /** k·z of the point that their phase is referred to. */
  centre: number;
  /** Whether this is the field of a right-handed feed, rather than of one polarised along x. */
  isCircular: boolean;
}

/** A far field as a solver gives it. */
interface FarField extends Omit<SphereSeries, "orders"> {
  /** Re and Im of E_θ and then of E_φ, for each θ and within it each φ, referred to z = 0. */
  farField(thetas: number[], phis: number[]): Float64Array;
  /** The highest harmonic of θ or φ in it, when it is referred to `centre`. */
  degree: number;
  radiatedPower: number;
}

/** Rounding the coefficients to this many decimals changes a dish's gain by about 0.0001 dB. */
const DECIMALS = 5;

const poleFactor = (m: number, theta: number): number => (m % 2 === 0 ? Math.sin(theta) : 1);

export function sphereSeriesOf(given: FarField): SphereSeries {
  const { degree, centre, isCircular } = given;
  const thetas = seriesAngles(degree + 2);
  const phis = evenAngles(0, 2 * degree + 2);
  const samples = given.farField(thetas, phis);
  const scale = Math.sqrt((4 * Math.PI) / given.radiatedPower) / phis.length;

  /** `offset` is that of the component within a sample. */
  function seriesOf(m: number, offset: number): number[] {
    const turns = phis.map((phi) => phasor(-m * phi));
    const values = thetas.map((theta, i) => {
      const total = turns.reduce((partial, turn, j) => {
        const at = 4 * (i * phis.length + j) + offset;
        return plus(partial, times(turn, { re: samples[at], im: samples[at + 1] }));
      }, ZERO);
      return scaled(times(total, phasor(-centre * Math.cos(theta))), scale / poleFactor(m, theta));
    });
    return roundedSeries(values, DECIMALS);
  }

  const orders = range(-degree, degree + 1)
    .map((m) => ({ m, theta: seriesOf(m, 0), phi: seriesOf(m, 2) }))
    .filter(({ theta, phi }) => theta.length + phi.length > 0);
  return { orders, centre, isCircular };
}

/** An order of the feed as it is mounted: the stored one, with a factor for each component. */
interface MountedOrder extends Order {
  ofTheta: Complex;
  ofPhi: Complex;
}

function mounted(order: Order, isCircular: boolean, { angle, hand }: Polarization): MountedOrder {
  if (isCircular) {
    // The left-handed feed is the mirror image in y, which reverses φ and with it E_φ.
    return { ...order, m: hand * order.m, ofTheta: { re: 1, im: 0 }, ofPhi: { re: hand, im: 0 } };
  }
  const turnedBy = (turn: number): Complex => phasor(-order.m * turn);
  // A circular feed is the one along x, plus the same turned by 90° and fed in quadrature.
  const second = times({ re: 0, im: -hand }, turnedBy(Math.PI / 2));
  const factor = hand === 0 ? turnedBy(angle) : scaled(plus(turnedBy(0), second), Math.SQRT1_2);
  return { ...order, ofTheta: factor, ofPhi: factor };
}

/** The Ludwig-3 samples of a `Grid`, with their phase referred to z = 0. */
function samplesOf(
  orders: MountedOrder[],
  centre: number,
  thetas: number[],
  phis: number[],
): Float64Array {
  const field = new Float64Array(4 * thetas.length * phis.length);
  const turns = orders.map(({ m }) => phis.map((phi) => phasor(m * phi)));
  const axes = phis.map(phasor);
  for (const [i, theta] of thetas.entries()) {
    const cos = Math.cos(theta);
    const ring = field.subarray(4 * i * phis.length, 4 * (i + 1) * phis.length);
    for (const [n, order] of orders.entries()) {
      const common = scaled(phasor(centre * cos), poleFactor(order.m, theta));
      const a = times(cosineSum(order.theta, cos), times(common, order.ofTheta));
      const b = times(cosineSum(order.phi, cos), times(common, order.ofPhi));
      for (let j = 0; j < phis.length; j++) {
        const { re, im } = turns[n][j];
        ring[4 * j] += a.re * re - a.im * im;
        ring[4 * j + 1] += a.re * im + a.im * re;
        ring[4 * j + 2] += b.re * re - b.im * im;
        ring[4 * j + 3] += b.re * im + b.im * re;
      }
    }
    for (const [j, axis] of axes.entries()) toLudwig3(ring, 4 * j, axis);
  }
  return field;
}

/** Turns E_θ and E_φ into E_x and E_y, in place. `axis` holds cos φ and sin φ. */
function toLudwig3(field: Float64Array, at: number, axis: Complex): void {
  for (let part = at; part < at + 2; part++) {
    const alongTheta = field[part];
    const alongPhi = field[part + 2];
    field[part] = alongTheta * axis.re - alongPhi * axis.im;
    field[part + 2] = alongTheta * axis.im + alongPhi * axis.re;
  }
}

/** Samples that interpolate to 0.001 dB: so many a period, in whole multiples of a count. */
const THETA_SAMPLES = { perPeriod: 9, multiple: 90 };
const PHI_SAMPLES = { perPeriod: 4, multiple: 24 };

/** The work of making a field, in the steps of `Meter`. */
const STEPS = { field: 30_000, ring: 1500, coefficient: 3, sample: 150, orderAtSample: 6 };

const roundedUp = (count: number, multiple: number): number =>
  multiple * Math.ceil(count / multiple);

const sizeOf = ({ orders }: SphereSeries): number =>
  sum(orders, ({ theta, phi }) => theta.length + phi.length);

function sphereField(
  series: SphereSeries,
  frequencyHz: number,
  { polarization, onAxis, meter }: Mounting,
): SolvedField {
  const orders = series.orders.map((each) => mounted(each, series.isCircular, polarization));
  const sideways = wavenumber(frequencyHz) * Math.hypot(onAxis.x, onAxis.y);
  // A Ludwig-3 component has one harmonic more than E_θ and E_φ.
  const harmonics = (max(orders, ({ m }) => Math.abs(m)) ?? 0) + 1 + harmonicsOf(sideways);
  const terms = (max(orders, ({ theta }) => theta.length / 2) ?? 0) + sideways;
  const rings = 1 + roundedUp((THETA_SAMPLES.perPeriod * terms) / 2, THETA_SAMPLES.multiple);
  const count = roundedUp(PHI_SAMPLES.perPeriod * harmonics, PHI_SAMPLES.multiple);
  const perSample = STEPS.sample + STEPS.orderAtSample * orders.length;
  const perRing = STEPS.ring + STEPS.coefficient * sizeOf(series) + perSample * count;
  checkLimit("samples", meter.tier, rings * count, "The pattern of a feed so far beside the axis");
  meter.spend(STEPS.field + rings * perRing);

  const thetas = linspace(0, Math.PI, rings);
  const phis = evenAngles(0, count);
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
  size: sizeOf(series),
  fieldAt: (frequencyHz, mounting) => sphereField(series, frequencyHz, mounting),
});
