// The integral of a spline times a sine, as over the rings of a sphere.
import type { Spline } from "./spline.ts";
import { sin } from "./trig.ts";
import { zeros } from "./zeros.ts";

/** The weights in an integral of a spline's value and second derivative at each knot. */
export interface SplineRule {
  ofValues: number[];
  ofBends: number[];
}

/**
 * The two Gauss points as shares of an interval, and the weight of the spline's curvature at each.
 */
const NEAR_SHARE = 0.5 - Math.sqrt(3) / 6;
const FAR_SHARE = 1 - NEAR_SHARE;
const NEAR_BEND = (NEAR_SHARE ** 3 - NEAR_SHARE) / 6;
const FAR_BEND = (FAR_SHARE ** 3 - FAR_SHARE) / 6;

/** The rule for ∫ value·sin x dx between two knots, with two Gauss points in each interval. */
export function ruleWithSine(knots: readonly number[], first: number, last: number): SplineRule {
  const ofValues = zeros(knots.length);
  const ofBends = zeros(knots.length);
  for (let i = first; i < last; i++) {
    const width = knots[i + 1] - knots[i];
    const early = (width / 2) * sin(knots[i] + NEAR_SHARE * width);
    const late = (width / 2) * sin(knots[i + 1] - NEAR_SHARE * width);
    ofValues[i] += FAR_SHARE * early + NEAR_SHARE * late;
    ofValues[i + 1] = NEAR_SHARE * early + FAR_SHARE * late;
    ofBends[i] += width * width * (FAR_BEND * early + NEAR_BEND * late);
    ofBends[i + 1] = width * width * (NEAR_BEND * early + FAR_BEND * late);
  }
  return { ofValues, ofBends };
}

/** The integral of one channel, by a rule that was made for the spline's knots. */
export function integralOf(spline: Spline, rule: SplineRule, channel: number): number {
  const { table, channels } = spline;
  const { ofValues, ofBends } = rule;
  const bends = table.length >> 1;
  let sum = 0;
  for (let i = 0, p = channel; i < ofValues.length; i++, p += channels) {
    sum += ofValues[i] * table[p] + ofBends[i] * table[bends + p];
  }
  return sum;
}
