// Splines along θ through a sampled pattern: through its rings' means, and through its cuts.
import { max } from "d3-array";
import { lazy } from "../lazy.ts";
import { knotsAt, Spline } from "../numeric/spline.ts";
import { integralOf, ruleWithSine } from "../numeric/spline-integral.ts";
import { zeros } from "../numeric/zeros.ts";
import { TAU } from "../units.ts";
import { COST } from "./costs.ts";
import { BOR1, CHANNELS, POWER, type Rings, TOTAL } from "./field.ts";

/** Makes splines at one set of θ. It serves every frequency that is sampled at those angles. */
export interface AngleSplines {
  /** The rings that have these means at each θ in turn. */
  rings(means: readonly number[]): Rings;
  /** The cut that has this Re and Im at each signed θ in turn, and is known out to `covered`. */
  cut(values: readonly number[], covered: number): Spline;
}

export const angleSplines = (theta: Float64Array): AngleSplines => ({
  rings: ringSplines(theta),
  cut: cutSplines(theta),
});

/**
 * A spline's end condition has died away after this many knots, so this many are mirrored about a
 * pole.
 */
const MIRRORED_KNOTS = 4;

/**
 * The power is calculated on the samples and then interpolated, because an interpolated field would
 * lose the power of narrow sidelobes. A ring's mean is symmetric about each pole, so mirrored knots
 * give the spline the right slope there.
 */
function ringSplines(theta: Float64Array): AngleSplines["rings"] {
  const last = theta.length - 1;
  const before = Math.min(MIRRORED_KNOTS, last);
  const after = theta[last] > Math.PI - 1e-9 ? before : 0;
  // For each knot, its angle and the ring whose means it takes.
  const angles = zeros(before + theta.length + after);
  const ringOf: number[] = [];
  for (let i = -before; i <= last + after; i++) {
    const ring = i > last ? 2 * last - i : Math.abs(i);
    angles[before + i] = i > last ? TAU - theta[ring] : Math.sign(i) * theta[ring];
    ringOf.push(ring);
  }
  const knots = knotsAt(angles);
  const overSphere = ruleWithSine(angles, before, before + last);

  function through(spline: Spline): Rings {
    return {
      mesh: { edges: theta, rates: null },
      mean: (psi, out) => spline.evaluate(psi, out),
      meansAt: (psis, count) => spline.evaluateAll(psis, count),
      steps: COST.splineRing,
      sphere: {
        power: integralOf(spline, overSphere, POWER),
        total: integralOf(spline, overSphere, TOTAL),
        bor1: integralOf(spline, overSphere, BOR1),
      },
    };
  }

  return (means) => {
    const values = zeros(CHANNELS * ringOf.length);
    for (let knot = 0; knot < ringOf.length; knot++) {
      const from = CHANNELS * ringOf[knot];
      for (let c = 0; c < CHANNELS; c++) values[CHANNELS * knot + c] = means[from + c];
    }
    const rings = through(new Spline(knots, values));
    // With only a few samples on a narrow beam, a spline can overshoot so far that the total power
    // is negative. Straight lines are used then.
    return theta.length > MIRRORED_KNOTS && rings.sphere.power > 0
      ? rings
      : through(new Spline(knots, values, true));
  };
}

/** Zeros beyond `covered` are missing samples. They are left out, or the spline would overshoot. */
function cutSplines(theta: Float64Array): AngleSplines["cut"] {
  const last = theta.length - 1;
  const angles = zeros(2 * last + 1);
  for (let i = 1; i <= last; i++) {
    angles[last - i] = -theta[i];
    angles[last + i] = theta[i];
  }
  const wholeCut = lazy(() => knotsAt(angles));
  return (values, covered) => {
    if (covered >= theta[last]) return new Spline(wholeCut(), values);
    const rounding = 1e-12 * (max(values, Math.abs) ?? 0);
    const isKnown = (psi: number, n: number): boolean =>
      Math.abs(psi) <= Math.max(covered, theta[1]) ||
      Math.hypot(values[2 * n], values[2 * n + 1]) > rounding;
    const first = angles.findIndex(isKnown);
    const end = angles.findLastIndex(isKnown) + 1;
    return new Spline(knotsAt(angles.slice(first, end)), values.slice(2 * first, 2 * end));
  };
}
