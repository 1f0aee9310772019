import { lazy } from "../lazy.ts";
import { intervalOf } from "../numeric/quadrature.ts";
import { clamp } from "../numeric/search.ts";
import { lagrange, Spline } from "../numeric/spline.ts";
import { radians, TAU, wavenumber } from "../units.ts";
import { type Aim, findAim } from "./aim.ts";
import { type Completion, complete } from "./complete.ts";
import { measureCut } from "./cut.ts";
import {
  type Across,
  AMPLITUDE,
  CHANNELS,
  type Circle,
  type Field,
  IM,
  type Plane,
  POWER,
  type Polarization,
  RE,
  TOTAL,
} from "./field.ts";
import type { Grid } from "./pattern.ts";
import { coPolarAxis, crossPolarAxis, toCoCross } from "./polarization.ts";
import { ringSummer, splineRings, zeros } from "./rings.ts";
import { evenAngles, multiply, type Sphere } from "./sphere.ts";

export interface SampledField extends Field {
  grid: Grid;
  meridians: number[];
  aim: Aim;
  completion: Completion;
}

/**
 * The z that best explains how the phase turns from ring to ring within 60° of the axis. Near the axis the turn is
 * small however far the origin is, so each turn is unwrapped by what the rings before it predict.
 */
function mainBeamCenter({ theta, count, field }: Sphere, k: number): number {
  let moment = 0;
  let inertia = 0;
  for (let i = 1; i < theta.length && theta[i] <= radians(60.01); i++) {
    let re = 0;
    let im = 0;
    for (let p = 4 * count * i, q = p - 4 * count, end = p + 4 * count; p < end; p += 2, q += 2) {
      re += field[p] * field[q] + field[p + 1] * field[q + 1];
      im += field[p + 1] * field[q] - field[p] * field[q + 1];
    }
    const lever = k * (Math.cos(theta[i]) - Math.cos(theta[i - 1]));
    const wrapped = Math.atan2(im, re);
    const expected = inertia > 0 ? (lever * moment) / inertia : 0;
    const weight = Math.hypot(re, im) / (theta[i] - theta[i - 1]);
    moment += weight * lever * (wrapped + TAU * Math.round((expected - wrapped) / TAU));
    inertia += weight * lever * lever;
  }
  return inertia > 0 ? moment / inertia : 0;
}

const AROUND = [-2, -1, 0, 1, 2, 3];

/** Interpolates between samples, cubically in ψ and quintically in φ, with each ring's `unwind` factor applied. */
class Interpolator {
  private readonly sphere: Sphere;
  private readonly unwind: number[];
  private readonly around = zeros(AROUND.length);
  private first = 0;
  private terms = 0;

  constructor(sphere: Sphere, unwind: number[]) {
    this.sphere = sphere;
    this.unwind = unwind;
  }

  aim(phi: number): void {
    const { phi0, count } = this.sphere;
    const position = ((phi - phi0) * count) / TAU;
    const below = Math.floor(position + 1e-9);
    const onSample = position - below < 1e-9;
    this.terms = onSample ? 1 : AROUND.length;
    const first = onSample ? below : below + AROUND[0];
    this.first = first - count * Math.floor(first / count);
    if (onSample) this.around[0] = 1;
    else lagrange(AROUND, 0, position - below, this.around);
  }

  /** Adds `share` of ring i's field, where `aim` pointed, to the four numbers at `out[at]`. */
  add(i: number, share: number, out: number[] | Float64Array, at: number): void {
    const { count, field } = this.sphere;
    let a = 0;
    let b = 0;
    let c = 0;
    let d = 0;
    for (let m = 0, j = this.first; m < this.terms; m++, j = j + 1 === count ? 0 : j + 1) {
      const weight = this.around[m];
      const p = 4 * (i * count + j);
      a += weight * field[p];
      b += weight * field[p + 1];
      c += weight * field[p + 2];
      d += weight * field[p + 3];
    }
    const re = share * this.unwind[2 * i];
    const im = share * this.unwind[2 * i + 1];
    out[at] += a * re - b * im;
    out[at + 1] += a * im + b * re;
    out[at + 2] += c * re - d * im;
    out[at + 3] += c * im + d * re;
  }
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
  const { completion, harmonics, ...sphere } = complete(grid, polarization, shift);
  const { theta, count } = sphere;
  const origin = grid.hasPhase ? mainBeamCenter(sphere, k) : 0;
  const co = coPolarAxis(polarization);
  const cross = crossPolarAxis(polarization);

  const unwind: number[] = [];
  const means = new Float64Array(CHANNELS * theta.length);
  const sumRing = ringSummer(count, polarization);
  for (let i = 0; i < theta.length; i++) {
    const phase = k * origin * (1 - Math.cos(theta[i]));
    unwind.push(Math.cos(phase), Math.sin(phase));
    sumRing(sphere.field, 4 * count * i, means, CHANNELS * i);
    multiply(means, CHANNELS * i, 1, unwind[2 * i], unwind[2 * i + 1]);
  }
  const interpolator = new Interpolator(sphere, unwind);

  function circle(psi: number): Circle {
    const shares = zeros(Math.min(4, theta.length));
    const first = clamp(intervalOf(theta, psi) - 1, 0, theta.length - shares.length);
    lagrange(theta, first, psi, shares);
    return (phi, out) => {
      out[0] = out[1] = out[2] = out[3] = 0;
      interpolator.aim(phi);
      for (let m = 0; m < shares.length; m++) interpolator.add(first + m, shares[m], out, 0);
      toCoCross(co, cross, out, 0);
    };
  }

  function plane(phi: number): Plane {
    const last = theta.length - 1;
    const knots = new Float64Array(2 * last + 1);
    const cut = new Float64Array(2 * knots.length);
    const halves = new Float64Array(CHANNELS * theta.length);
    const value = zeros(4);
    for (const side of [-1, 1]) {
      interpolator.aim(side > 0 ? phi : phi + Math.PI);
      for (let i = 0; i <= last; i++) {
        value[0] = value[1] = value[2] = value[3] = 0;
        interpolator.add(i, 1, value, 0);
        toCoCross(co, cross, value, 0);
        const n = last + side * i;
        const power = value[0] * value[0] + value[1] * value[1];
        knots[n] = side * theta[i];
        cut[2 * n] = value[0];
        cut[2 * n + 1] = value[1];
        halves[CHANNELS * i + RE] += value[0] / 2;
        halves[CHANNELS * i + IM] += value[1] / 2;
        halves[CHANNELS * i + AMPLITUDE] += Math.sqrt(power) / 2;
        halves[CHANNELS * i + POWER] += power / 2;
        halves[CHANNELS * i + TOTAL] += (power + value[2] * value[2] + value[3] * value[3]) / 2;
      }
    }
    const spline = new Spline(knots, cut);
    return {
      rings: splineRings(theta, halves),
      cut: (psi, out) => spline.evaluate(psi, out),
      ...measureCut(spline, grid.covered, grid.hasPhase ? { k, origin } : null),
    };
  }

  const crossPolar = grid.basis !== "single" || completion === "cuts";
  return {
    frequencyHz,
    k,
    polarization,
    origin,
    spread: 0,
    rings: splineRings(theta, means),
    planes: lazy(() => ({
      e: plane(polarization.angle),
      h: plane(polarization.angle + Math.PI / 2),
    })),
    circle,
    harmonics,
    meridians: evenAngles(sphere.phi0, count),
    covered: completion === "sector" ? 0 : Math.min(grid.covered, theta[theta.length - 1]),
    knows: {
      phase: grid.hasPhase,
      crossPolar,
      bor1: completion === "cuts" || (grid.hasPhase && crossPolar),
    },
    grid,
    aim: findAim(sphere),
    completion,
    onAxis,
  };
}
