import { intervalOf } from "../../numeric/quadrature.ts";
import { lagrange } from "../../numeric/spline.ts";
import { radians, TAU } from "../../units.ts";
import type { Grid } from "../pattern.ts";
import { samplePower } from "../pattern.ts";
import { beamCentre } from "./centre.ts";
import { dot, mix, towards, type Vector } from "./vector.ts";

const COINCIDENT = 1e-7;
const WIDEST_STEP = radians(46);
/** Samples to each side: six in all, so the interpolation is quintic. */
const REACH = 3;

interface Stencil {
  first: number;
  weights: number[];
}

/** The knots around x that `usable` accepts, or undefined where it refuses either of the nearest two. */
function stencilAt(
  knots: Float64Array,
  x: number,
  usable: (i: number) => boolean,
): Stencil | undefined {
  const i = intervalOf(knots, x);
  const hit = [i, i + 1].find((k) => Math.abs(knots[k] - x) < COINCIDENT);
  if (hit !== undefined) return usable(hit) ? { first: hit, weights: [1] } : undefined;
  const joins = (k: number): boolean =>
    knots[k + 1] - knots[k] < WIDEST_STEP && usable(k) && usable(k + 1);
  if (x > knots[i + 1] || !joins(i)) return undefined;
  let [first, last] = [i, i + 1];
  while (last - i < REACH && joins(last)) last++;
  while (last - first < 2 * REACH - 1 && joins(first - 1)) first--;
  while (last - first < 2 * REACH - 1 && joins(last)) last++;
  const weights = new Array<number>(last - first + 1).fill(0);
  lagrange(knots, first, x, weights);
  return { first, weights };
}

/** Three real parts and three imaginary: x, y and z of a `vector` field, which are smooth even at the poles. */
function cartesian({ theta, phi, field }: Grid, vector: boolean): Float64Array {
  const values = new Float64Array(1.5 * field.length);
  for (let n = 0; 4 * n < field.length; n++) {
    const [t, p] = [theta[Math.floor(n / phi.length)], phi[n % phi.length]];
    const [thetaHat, phiHat, cos, sin] = [
      towards(t + Math.PI / 2, p),
      towards(Math.PI / 2, p + Math.PI / 2),
      Math.cos(p),
      Math.sin(p),
    ];
    const first: Vector = vector ? mix(thetaHat, cos, phiHat, -sin) : [1, 0, 0];
    const second: Vector = vector ? mix(thetaHat, sin, phiHat, cos) : [0, 1, 0];
    for (const part of [0, 1])
      values.set(
        mix(first, field[4 * n + part], second, field[4 * n + 2 + part]),
        6 * n + 3 * part,
      );
  }
  return values;
}

function turnPhase(values: Float64Array | number[], at: number, phase: number): void {
  const [cos, sin] = [Math.cos(phase), Math.sin(phase)];
  for (let k = at; k < at + 3; k++) {
    const re = values[k];
    values[k] = re * cos - values[k + 3] * sin;
    values[k + 3] = re * sin + values[k + 3] * cos;
  }
}

/** A grid's field in any direction, interpolated with the phase centre of the beam about `axis` taken out. */
export class Resampler {
  private readonly grid: Grid;
  private readonly values: Float64Array;
  private readonly centre: Vector;
  /** φ over three turns, so that a stencil never wraps. */
  private readonly around: Float64Array;

  constructor(grid: Grid, vector: boolean, axis: Vector) {
    const { theta, phi } = grid;
    this.grid = grid;
    this.values = cartesian(grid, vector);
    this.centre = grid.hasPhase ? beamCentre(grid, this.values, axis) : [0, 0, 0];
    this.around = Float64Array.from(
      { length: 3 * phi.length },
      (_, j) => phi[j % phi.length] + TAU * (Math.floor(j / phi.length) - 1),
    );
    for (let n = 0; 6 * n < this.values.length; n++) {
      turnPhase(
        this.values,
        6 * n,
        -dot(this.centre, towards(theta[Math.floor(n / phi.length)], phi[n % phi.length])),
      );
    }
  }

  /** Undefined where the file has no data. */
  at(direction: Vector): { re: Vector; im: Vector } | undefined {
    const { theta, phi, field, covered } = this.grid;
    const [x, y, z] = direction;
    const offAxis = Math.hypot(x, y);
    const azimuth = offAxis < COINCIDENT ? phi[0] : (Math.atan2(y, x) + TAU) % TAU;
    const across = stencilAt(this.around, azimuth, () => true);
    if (!across) return undefined;
    const sampleAt = (i: number, m: number): number =>
      i * phi.length + ((across.first + m) % phi.length);
    const isKnown = (i: number): boolean =>
      (theta[i] <= covered && covered > 0) ||
      across.weights.some(
        (weight, m) => weight > 0.4 && samplePower(field, 4 * sampleAt(i, m)) > 0,
      );
    const along = stencilAt(theta, Math.atan2(offAxis, z), isKnown);
    if (!along) return undefined;
    const sum = [0, 0, 0, 0, 0, 0];
    along.weights.forEach((outer, l) => {
      across.weights.forEach((inner, m) => {
        const at = 6 * sampleAt(along.first + l, m);
        for (let k = 0; k < 6; k++) sum[k] += outer * inner * this.values[at + k];
      });
    });
    turnPhase(sum, 0, dot(this.centre, direction));
    return { re: sum.slice(0, 3) as Vector, im: sum.slice(3) as Vector };
  }
}
