import { addSmooth, type Nodes } from "../numeric/quadrature.ts";
import { climb, type Range, root } from "../numeric/search.ts";
import type { Spline } from "../numeric/spline.ts";
import { cos, sin } from "../numeric/trig.ts";
import { zeros } from "../numeric/zeros.ts";
import { radians, TAU } from "../units.ts";
import type { Plane } from "./field.ts";
import { NEARLY_WHOLE } from "./pattern.ts";

/**
 * A cut's field at any signed ψ, and rising angles that are close enough together to resolve it.
 */
type Cut = Pick<Spline, "knots" | "evaluate"> & Partial<Pick<Spline, "table">>;

/** Where one side of the main beam ends: 10 dB down, or at the end of the cut if that is first. */
interface BeamEdge {
  psi: number;
  /**
   * `early` means that the cut ends between 3 and 10 dB below its peak, and `shallow` that it shows
   * no main beam.
   */
  reaches: "tenDb" | "early" | "shallow";
}

/**
 * The index of the highest level. Of equal maxima, as in a symmetric cut, it is the one nearest the
 * axis.
 */
function strongest(knots: readonly number[], levels: readonly number[]): number {
  let top = 0;
  for (let i = 0; i < knots.length; i++) {
    const isNearer = Math.abs(knots[i]) < Math.abs(knots[top]);
    if (levels[i] > levels[top] * (isNearer ? 1 - 1e-9 : 1 + 1e-9)) top = i;
  }
  return top;
}

/** Finds the two edges of the main beam, by moving outward from the cut's maximum. */
function beamEdgesOf(spline: Cut): BeamEdge[] {
  const { knots } = spline;
  const value = zeros(2);
  const power = (psi: number): number => {
    spline.evaluate(psi, value);
    return value[0] * value[0] + value[1] * value[1];
  };
  const { table } = spline;
  const levels = zeros(knots.length);
  for (let i = 0; i < knots.length; i++) {
    levels[i] = table ? table[2 * i] ** 2 + table[2 * i + 1] ** 2 : power(knots[i]);
  }
  const top = strongest(knots, levels);
  const step = knots[Math.max(top, 1)] - knots[Math.max(top, 1) - 1];
  const peak = climb(power, knots[top], step, [knots[0], knots[knots.length - 1]], 1e-6).value;
  return [-1, 1].map((side): BeamEdge => {
    let i = top;
    while (levels[i] > peak / 10 && i + side >= 0 && i + side < knots.length) i += side;
    if (i === top) return { psi: knots[i], reaches: "shallow" };
    if (levels[i] <= peak / 10) {
      const psi = root((at) => power(at) - peak / 10, knots[i - side], knots[i], 1e-12);
      return { psi, reaches: "tenDb" };
    }
    const endsEarly = levels[i] <= peak / 2 && Math.abs(knots[i]) < NEARLY_WHOLE;
    return { psi: knots[i], reaches: endsEarly ? "early" : "shallow" };
  });
}

interface PhaseFit {
  along: number;
  beside: number;
}

/**
 * The phase is sampled finely enough to be unwrapped if it changes by this many radians across the
 * beam.
 */
const MOST_PHASE_CHANGE = 160;

/** Where the phase is sampled, as shares of the beam's width. */
const FIT_NODES: Nodes = { at: [], weight: [] };
addSmooth(FIT_NODES, 0, 1, MOST_PHASE_CHANGE);

/**
 * Fits the phase centre by least squares, as Kara and Turker Tokan do: phase = a + k·(beside·sin ψ
 * + along·cos ψ), with equal weight for all ψ.
 */
function fitPhase(spline: Cut, [from, to]: Range, k: number): PhaseFit | null {
  const value = zeros(2);
  // The means of s = sin ψ, c = cos ψ − 1 and the phase p, and of their products.
  const mean = { s: 0, c: 0, p: 0, ss: 0, sc: 0, cc: 0, sp: 0, cp: 0 };
  let phase = 0;
  for (let n = 0; n < FIT_NODES.at.length; n++) {
    const psi = from + (to - from) * FIT_NODES.at[n];
    spline.evaluate(psi, value);
    const wrapped = Math.atan2(value[1], value[0]);
    phase = wrapped + TAU * Math.floor((phase - wrapped) * (1 / TAU) + 0.5);
    const weight = FIT_NODES.weight[n];
    const s = sin(psi);
    const c = cos(psi) - 1;
    mean.s += weight * s;
    mean.c += weight * c;
    mean.p += weight * phase;
    mean.ss += weight * s * s;
    mean.sc += weight * s * c;
    mean.cc += weight * c * c;
    mean.sp += weight * s * phase;
    mean.cp += weight * c * phase;
  }
  const ss = mean.ss - mean.s * mean.s;
  const sc = mean.sc - mean.s * mean.c;
  const cc = mean.cc - mean.c * mean.c;
  const sp = mean.sp - mean.s * mean.p;
  const cp = mean.cp - mean.c * mean.p;
  const scale = k * (ss * cc - sc * sc);
  if (!(scale > 0)) return null;
  return { along: (ss * cp - sc * sp) / scale, beside: (cc * sp - sc * cp) / scale };
}

/**
 * If a cut is too wide to have a main beam, its lateral offset is fitted within this angle of the
 * axis.
 */
const WIDEST_FIT = radians(60);

/** The beamwidth and phase centre of a cut. Its phase, if known, is referred to `origin`. */
export function measureCut(
  spline: Cut,
  phase: { k: number; origin: number } | null,
): Omit<Plane, "rings" | "cut"> {
  const [left, right] = beamEdgesOf(spline);
  const isWhole = left.reaches === "tenDb" && right.reaches === "tenDb";
  const hasBeam = left.reaches !== "shallow" && right.reaches !== "shallow";
  const span: Range = hasBeam
    ? [left.psi, right.psi]
    : [Math.max(left.psi, -WIDEST_FIT), Math.min(right.psi, WIDEST_FIT)];
  const fit = phase && span[0] < span[1] ? fitPhase(spline, span, phase.k) : null;
  return {
    beamwidth: isWhole ? right.psi - left.psi : null,
    phaseCenter: phase && fit && hasBeam ? fit.along + phase.origin : null,
    beside: fit?.beside ?? 0,
  };
}
