import { max } from "d3-array";
import { lazy } from "../lazy.ts";
import { Spline } from "../numeric/spline.ts";
import { cos, sin } from "../numeric/trig.ts";
import { zeros } from "../numeric/zeros.ts";
import { wavenumber } from "../units.ts";
import { type Aim, findAim, placedOnCuts } from "./aim.ts";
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
import { ringSpliner, ringSummer } from "./rings.ts";
import { evenAngles, multiply } from "./sphere.ts";

export interface SampledField extends Field {
  grid: Grid;
  meridians: number[];
  aim: Aim;
  completion: Completion;
}

/**
 * The spline through a cut. Zeros beyond `covered` are missing samples, and are left out so that
 * the spline does not overshoot.
 */
function splineOfCut(knots: number[], values: number[], covered: number): Spline {
  if (covered >= knots[knots.length - 1]) return new Spline(knots, values);
  const firstRing = knots[(knots.length + 1) / 2];
  const rounding = 1e-12 * (max(values, Math.abs) ?? 0);
  const isKnown = (psi: number, n: number): boolean =>
    Math.abs(psi) <= Math.max(covered, firstRing) ||
    Math.hypot(values[2 * n], values[2 * n + 1]) > rounding;
  const first = knots.findIndex(isKnown);
  const end = knots.findLastIndex(isKnown) + 1;
  return new Spline(knots.slice(first, end), values.slice(2 * first, 2 * end));
}

/** One frequency of a pattern, with the point `onAxis` of the feed on the dish's axis. */
export function sampledField(
  grid: Grid,
  frequencyHz: number,
  polarization: Polarization,
  onAxis: Across,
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
  const splineRings = ringSpliner(theta);

  function plane(phi: number): Plane {
    const last = theta.length - 1;
    const knots = zeros(2 * last + 1);
    const cut = zeros(2 * knots.length);
    const halves = zeros(CHANNELS * theta.length);
    for (let side = -1; side <= 1; side += 2) {
      const samples = interpolator.meridian(side > 0 ? phi : phi + Math.PI);
      for (let i = 0; i <= last; i++) {
        const re = samples[4 * i];
        const im = samples[4 * i + 1];
        const crossPower = samples[4 * i + 2] ** 2 + samples[4 * i + 3] ** 2;
        const n = last + side * i;
        const power = re * re + im * im;
        knots[n] = side * theta[i];
        cut[2 * n] = re;
        cut[2 * n + 1] = im;
        halves[CHANNELS * i + RE] += re / 2;
        halves[CHANNELS * i + IM] += im / 2;
        halves[CHANNELS * i + AMPLITUDE] += Math.sqrt(power) / 2;
        halves[CHANNELS * i + POWER] += power / 2;
        halves[CHANNELS * i + TOTAL] += (power + crossPower) / 2;
      }
    }
    const spline = splineOfCut(knots, cut, grid.covered);
    return {
      rings: splineRings(halves),
      cut(psi, out) {
        const isKnown = psi >= spline.knots[0] && psi <= spline.knots[spline.knots.length - 1];
        if (isKnown) spline.evaluate(psi, out);
        else out.fill(0);
      },
      ...measureCut(spline, grid.hasPhase ? { k, origin } : null),
    };
  }

  const aim = findAim(sphere, ringPeaks);
  const crossPolar = grid.basis !== "single" || completion === "cuts";
  return {
    frequencyHz,
    k,
    polarization,
    origin,
    spread: 0,
    rings: splineRings(means),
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
