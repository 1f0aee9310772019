import { lazy } from "../lazy.ts";
import { squaredSizeAt } from "../numeric/complex.ts";
import { cos, sin } from "../numeric/trig.ts";
import { zeros } from "../numeric/zeros.ts";
import { wavenumber } from "../units.ts";
import { type Aim, findAim, placedOnCuts } from "./aim.ts";
import { type AngleSplines, angleSplines } from "./angle-splines.ts";
import { type Completion, complete } from "./complete.ts";
import { measureCut } from "./cut.ts";
import {
  type Across,
  AMPLITUDE,
  CHANNELS,
  type Field,
  IM,
  type Plane,
  POWER,
  type Polarization,
  RE,
  TOTAL,
} from "./field.ts";
import { Interpolator } from "./interpolator.ts";
import { mainBeamCenter } from "./main-beam.ts";
import type { Grid } from "./pattern.ts";
import { ringSummer } from "./ring-sums.ts";
import { evenAngles, multiply } from "./sphere.ts";

export interface SampledField extends Field {
  grid: Grid;
  meridians: number[];
  aim: Aim;
  completion: Completion;
}

/** The plane whose two half-cuts have these co- and cross-polar samples, four numbers to a ring. */
function planeThrough(
  ahead: readonly number[],
  opposite: readonly number[],
  splines: AngleSplines,
  covered: number,
  phase: { k: number; origin: number } | null,
): Plane {
  const last = (ahead.length >> 2) - 1;
  const cut = zeros(4 * last + 2);
  const means = zeros(CHANNELS * (last + 1));
  for (let i = 0, at = 0, to = 0; i <= last; i++, at += 4, to += CHANNELS) {
    cut[2 * (last - i)] = opposite[at];
    cut[2 * (last - i) + 1] = opposite[at + 1];
    cut[2 * (last + i)] = ahead[at];
    cut[2 * (last + i) + 1] = ahead[at + 1];
    const powerAhead = squaredSizeAt(ahead, at);
    const powerOpposite = squaredSizeAt(opposite, at);
    const crossPower = squaredSizeAt(ahead, at + 2) + squaredSizeAt(opposite, at + 2);
    means[to + RE] = (ahead[at] + opposite[at]) / 2;
    means[to + IM] = (ahead[at + 1] + opposite[at + 1]) / 2;
    means[to + AMPLITUDE] = (Math.sqrt(powerAhead) + Math.sqrt(powerOpposite)) / 2;
    means[to + POWER] = (powerAhead + powerOpposite) / 2;
    means[to + TOTAL] = (powerAhead + powerOpposite + crossPower) / 2;
  }
  const spline = splines.cut(cut, covered);
  const { beamwidth, phaseCenter, beside } = measureCut(spline, phase);
  return {
    rings: splines.rings(means),
    cut(psi, out) {
      const isKnown = psi >= spline.knots[0] && psi <= spline.knots[spline.knots.length - 1];
      if (isKnown) spline.evaluate(psi, out);
      else out.fill(0);
    },
    beamwidth,
    phaseCenter,
    beside,
  };
}

/** One frequency of a pattern, with the point `onAxis` of the feed on the dish's axis. */
export function sampledField(
  grid: Grid,
  frequencyHz: number,
  polarization: Polarization,
  onAxis: Across,
  splinesAt: (theta: Float64Array) => AngleSplines = angleSplines,
): SampledField {
  const k = wavenumber(frequencyHz);
  const shift = grid.hasPhase ? { kx: k * onAxis.x, ky: k * onAxis.y } : { kx: 0, ky: 0 };
  const sphere = complete(grid, polarization, shift);
  const { theta, count, completion, harmonics } = sphere;
  const origin = grid.hasPhase ? mainBeamCenter(sphere, k) : 0;

  const phaseFactors = zeros(2 * theta.length);
  const ringPeaks = zeros(theta.length);
  const means = zeros(CHANNELS * theta.length);
  const sumRing = ringSummer(count, polarization);
  for (let i = 0; i < theta.length; i++) {
    const phase = k * origin * (1 - cos(theta[i]));
    phaseFactors[2 * i] = cos(phase);
    phaseFactors[2 * i + 1] = sin(phase);
    ringPeaks[i] = sumRing(sphere.field, 4 * count * i, means, CHANNELS * i);
    multiply(means, CHANNELS * i, 1, phaseFactors[2 * i], phaseFactors[2 * i + 1]);
  }
  const interpolator = new Interpolator(sphere, phaseFactors, polarization);
  const splines = splinesAt(theta);

  function plane(phi: number): Plane {
    const ahead = interpolator.meridian(phi);
    const opposite = interpolator.meridian(phi + Math.PI);
    return planeThrough(
      ahead,
      opposite,
      splines,
      grid.covered,
      grid.hasPhase ? { k, origin } : null,
    );
  }

  const aim = findAim(sphere, ringPeaks);
  const crossPolar = grid.basis !== "single" || completion === "cuts";
  return {
    frequencyHz,
    k,
    polarization,
    origin,
    spread: 0,
    rings: splines.rings(means),
    planes: lazy(() => ({
      e: plane(polarization.angle),
      h: plane(polarization.angle + Math.PI / 2),
    })),
    circle: (psi) => interpolator.circle(psi),
    harmonics,
    meridians: evenAngles(sphere.phi0, count),
    covered: completion === "sector" ? 0 : Math.min(grid.covered, theta[theta.length - 1]),
    knows: {
      phase: grid.hasPhase,
      crossPolar,
      bor1: completion === "cuts" || (grid.hasPhase && crossPolar),
    },
    grid,
    aim: completion === "cuts" ? placedOnCuts(aim, grid) : aim,
    completion,
    onAxis,
  };
}
