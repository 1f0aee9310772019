// The pattern of a round feed, from the method of moments.

import { lazy } from "../lazy.ts";
import { cosineSum } from "../numeric/cosine-series.ts";
import { climb, highest, linspace, summits } from "../numeric/search.ts";
import { zeros } from "../numeric/zeros.ts";
import { wavenumber } from "../units.ts";
import { bor1Field, type Cuts, type Mounting } from "./bor1.ts";
import { COST, PEAK_EVALUATIONS } from "./costs.ts";
import type { Peak, Polarization, SolvedField } from "./field.ts";
import type { Radiation } from "./solved.ts";
import { multiply } from "./sphere.ts";

/**
 * A far field as plain data. Its lengths are in radians of phase (k times the length), so it holds
 * at any scale.
 */
export interface RoundSeries {
  /**
   * The cosine series of the E- and H-plane cuts, scaled so that their squared magnitudes are
   * directivities.
   */
  e: number[];
  h: number[];
  /** The z that the phase of the series is referred to. */
  centre: number;
  /** A z near the phase centre. */
  origin: number;
  /** No metal is further than this from `origin`. */
  radius: number;
}

/** The mean amplitude is not smooth at a null. Short panels confine the error that this causes. */
const EDGES = linspace(0, Math.PI, 9);

export function cutsOf({ e, h, centre, origin }: RoundSeries): Cuts {
  return (psi, out) => {
    const cos = Math.cos(psi);
    const a = cosineSum(e, cos);
    const b = cosineSum(h, cos);
    out[0] = a.re;
    out[1] = a.im;
    out[2] = b.re;
    out[3] = b.im;
    const phase = (centre - origin) * (cos - 1);
    multiply(out, 0, 2, Math.cos(phase), Math.sin(phase));
  };
}

/**
 * The peak is looked for at this many angles for each term of the series. Every lobe that reaches
 * this share of the highest sample is then refined, to this many radians.
 */
const ANGLES_PER_TERM = 4;
const RIVAL_SHARE = 0.8;
const PEAK_TOLERANCE = 1e-5;

function peakOf(cuts: Cuts, { hand }: Polarization, terms: number): Peak {
  const ab = zeros(4);
  const powerAt = (theta: number): number => {
    cuts(theta, ab);
    const aa = ab[0] ** 2 + ab[1] ** 2;
    const bb = ab[2] ** 2 + ab[3] ** 2;
    return hand === 0 ? Math.max(aa, bb) : (aa + bb) / 2;
  };
  const angles = linspace(0, Math.PI, ANGLES_PER_TERM * terms);
  const rivals = summits(angles.map(powerAt), RIVAL_SHARE);
  const top = highest(
    rivals.map((i) => climb(powerAt, angles[i], angles[1], [0, Math.PI], PEAK_TOLERANCE)),
  );
  return { theta: top.at, power: top.value };
}

function roundField(series: RoundSeries, frequencyHz: number, mounting: Mounting): SolvedField {
  const k = wavenumber(frequencyHz);
  const cuts = cutsOf(series);
  const origin = series.origin / k;
  // The power changes twice as fast as the field.
  const mesh = { edges: EDGES, rates: EDGES.slice(1).map(() => 2 * series.radius + 4) };
  const steps = COST.solvedCuts + COST.seriesNumber * series.e.length;
  // A flared horn's best phase centre lies between its apex and its mouth, depending on the dish.
  const pattern = { frequencyHz, origin, spread: Math.abs(origin), cuts, steps, mesh };
  const terms = series.e.length / 2;
  const peak = lazy(() => {
    mounting.meter.spend(steps * (ANGLES_PER_TERM * terms + PEAK_EVALUATIONS));
    return peakOf(cuts, mounting.polarization, terms);
  });
  return { ...bor1Field(pattern, mounting), peak };
}

export const roundRadiation = (series: RoundSeries): Radiation => ({
  size: series.e.length + series.h.length,
  fieldAt: (frequencyHz, mounting) => roundField(series, frequencyHz, mounting),
});
