import { addSmooth, type Nodes } from "../numeric/quadrature.ts";
import { climb, type Range, root } from "../numeric/search.ts";
import type { Spline } from "../numeric/spline.ts";
import { cos, sin } from "../numeric/trig.ts";
import { radians, TAU } from "../units.ts";
import type { Plane } from "./field.ts";
import { zeros } from "./rings.ts";

/** A cut's field at any signed ψ, and rising angles that are close enough to follow it. */
type Cut = Pick<Spline, "knots" | "evaluate"> & Partial<Pick<Spline, "values">>;

/** Where one side of the main beam ends: 10 dB down, or at the end of the cut if that is first. */
interface Flank {
  psi: number;
  /** `early`: the cut ends between 3 and 10 dB down. `shallow`: it tells of no main beam. */
  reaches: "tenDb" | "early" | "shallow";
}

/** Of equal maxima, such as a symmetric cut's, the one nearest the axis. */
function strongest(knots: Float64Array, levels: readonly number[]): number {
  let top = 0;
  for (let i = 0; i < knots.length; i++) {
    const isNearer = Math.abs(knots[i]) < Math.abs(knots[top]);
    if (levels[i] > levels[top] * (isNearer ? 1 - 1e-9 : 1 + 1e-9)) top = i;
  }
  return top;
}

/** Walks out from the cut's maximum on each side. */
function flanksOf(spline: Cut): Flank[] {
  const { knots } = spline;
  const value = zeros(2);
  const power = (psi: number): number => {
    spline.evaluate(psi, value);
    return value[0] * value[0] + value[1] * value[1];
  };
  const { values } = spline;
  const levels = zeros(knots.length);
  for (let i = 0; i < knots.length; i++) {
    levels[i] = values
      ? values[2 * i] * values[2 * i] + values[2 * i + 1] * values[2 * i + 1]
      : power(knots[i]);
  }
  const top = strongest(knots, levels);
  const step = knots[Math.max(top, 1)] - knots[Math.max(top, 1) - 1];
  const peak = climb(power, knots[top], step, [knots[0], knots[knots.length - 1]], 1e-6).value;
  return [-1, 1].map((side): Flank => {
    let i = top;
    while (levels[i] > peak / 10 && levels[i + side] !== undefined) i += side;
    if (i === top) return { psi: knots[i], reaches: "shallow" };
    if (levels[i] <= peak / 10) {
      const psi = root((at) => power(at) - peak / 10, knots[i - side], knots[i], 1e-12);
      return { psi, reaches: "tenDb" };
    }
    const endsEarly = levels[i] <= peak / 2 && Math.abs(knots[i]) < radians(174);
    return { psi: knots[i], reaches: endsEarly ? "early" : "shallow" };
  });
}

interface PhaseFit {
  along: number;
  beside: number;
}

/** The paper's least-squares fit, phase = a + k·(beside·sin ψ + along·cos ψ), uniform in ψ. */
function fitPhase(spline: Cut, [from, to]: Range, k: number): PhaseFit | null {
  const nodes: Nodes = { at: [], weight: [] };
  addSmooth(nodes, from, to, 160);
  const value = zeros(2);
  // The means of s = sin ψ, c = cos ψ − 1 and the phase p, and of their products.
  const mean = { s: 0, c: 0, p: 0, ss: 0, sc: 0, cc: 0, sp: 0, cp: 0 };
  let phase = 0;
  for (let n = 0; n < nodes.at.length; n++) {
    spline.evaluate(nodes.at[n], value);
    const wrapped = Math.atan2(value[1], value[0]);
    phase = wrapped + TAU * Math.round((phase - wrapped) / TAU);
    const weight = nodes.weight[n] / (to - from);
    const s = sin(nodes.at[n]);
    const c = cos(nodes.at[n]) - 1;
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
 * A cut too wide to have a main beam still shows, within this angle, how far it is off the axis.
 */
const FRONT = radians(60);

/** The beamwidth and phase centre of a cut. Its phase, if known, is referred to `origin`. */
export function measureCut(
  spline: Cut,
  phase: { k: number; origin: number } | null,
): Omit<Plane, "rings" | "cut"> {
  const [left, right] = flanksOf(spline);
  const isWhole = left.reaches === "tenDb" && right.reaches === "tenDb";
  const hasBeam = left.reaches !== "shallow" && right.reaches !== "shallow";
  const span: Range = hasBeam
    ? [left.psi, right.psi]
    : [Math.max(left.psi, -FRONT), Math.min(right.psi, FRONT)];
  const fit = phase && span[0] < span[1] ? fitPhase(spline, span, phase.k) : null;
  return {
    beamwidth: isWhole ? right.psi - left.psi : null,
    phaseCenter: phase && fit && hasBeam ? fit.along + phase.origin : null,
    beside: fit?.beside ?? 0,
  };
}
