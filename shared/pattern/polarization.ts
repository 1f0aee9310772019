import { mean } from "d3-array";
import { cos } from "../numeric/trig.ts";
import type { Parameters } from "../parameters/index.ts";
import { degrees, radians } from "../units.ts";
import type { Polarization } from "./field.ts";
import { goesRound } from "./meridians.ts";
import type { Grid } from "./pattern.ts";

export type PolarizationName = "x" | "y" | "rhcp" | "lhcp" | number;

export const isHand = (name: unknown): name is "rhcp" | "lhcp" =>
  name === "rhcp" || name === "lhcp";

/**
 * A polarisation, as the weights that give its component from a Ludwig-3 field: x·E_x + (yRe +
 * j·yIm)·E_y.
 */
export interface Axis {
  x: number;
  yRe: number;
  yIm: number;
}

export function coPolarAxis({ angle, hand }: Polarization): Axis {
  if (hand !== 0) return { x: Math.SQRT1_2, yRe: 0, yIm: hand * Math.SQRT1_2 };
  return { x: Math.cos(angle), yRe: Math.sin(angle), yIm: 0 };
}

export function crossPolarAxis({ angle, hand }: Polarization): Axis {
  return coPolarAxis(
    hand === 0 ? { angle: angle + Math.PI / 2, hand } : { angle, hand: hand > 0 ? -1 : 1 },
  );
}

/** Turns the four numbers at `field[at]` from Ludwig-3 into co- and cross-polar, in place. */
export function toCoCross(co: Axis, cross: Axis, field: number[] | Float64Array, at: number): void {
  const a = field[at];
  const b = field[at + 1];
  const c = field[at + 2];
  const d = field[at + 3];
  field[at] = co.x * a + co.yRe * c - co.yIm * d;
  field[at + 1] = co.x * b + co.yRe * d + co.yIm * c;
  field[at + 2] = cross.x * a + cross.yRe * c - cross.yIm * d;
  field[at + 3] = cross.x * b + cross.yRe * d + cross.yIm * c;
}

/** The inverse of `toCoCross`, for a whole array. */
export function toLudwig3(polarization: Polarization, field: Float64Array): void {
  const co = coPolarAxis(polarization);
  const cross = crossPolarAxis(polarization);
  for (let p = 0; p < field.length; p += 4) {
    const a = field[p];
    const b = field[p + 1];
    const c = field[p + 2];
    const d = field[p + 3];
    field[p] = co.x * a + cross.x * c;
    field[p + 1] = co.x * b + cross.x * d;
    field[p + 2] = co.yRe * a + co.yIm * b + cross.yRe * c + cross.yIm * d;
    field[p + 3] = co.yRe * b - co.yIm * a + cross.yRe * d - cross.yIm * c;
  }
}

export function polarizationNamed(name: PolarizationName): Polarization {
  if (name === "rhcp" || name === "lhcp") return { angle: 0, hand: name === "rhcp" ? 1 : -1 };
  const angle = name === "x" ? 0 : name === "y" ? 90 : name;
  return { angle: radians(((angle % 180) + 180) % 180), hand: 0 };
}

export function polarizationName({ angle, hand }: Polarization): PolarizationName {
  if (hand !== 0) return hand > 0 ? "rhcp" : "lhcp";
  const slant = Number(degrees(angle).toFixed(9));
  return slant === 0 ? "x" : slant === 90 ? "y" : slant;
}

/**
 * Sums over `count` samples from `field[at]`: the power of each component, and the first times the
 * conjugate of the second.
 */
function ringProducts(
  field: Float64Array,
  at: number,
  count: number,
): Record<"first" | "second" | "mixedRe" | "mixedIm", number> {
  let first = 0;
  let second = 0;
  let mixedRe = 0;
  let mixedIm = 0;
  for (let p = at, end = at + 4 * count; p < end; p += 4) {
    const a = field[p];
    const b = field[p + 1];
    const c = field[p + 2];
    const d = field[p + 3];
    first += a * a + b * b;
    second += c * c + d * d;
    mixedRe += a * c + b * d;
    mixedIm += b * c - a * d;
  }
  return { first, second, mixedRe, mixedIm };
}

/**
 * Cuts or a sector see only some of the cross-polar lobes, which would bias the polarisation. For
 * them, only this cone about the axis is used.
 */
const CONE_FOR_CUTS = radians(5);

/** The normalised Stokes parameters Q/I, U/I and V/I of the power within `cone` of the axis. */
function stokes(grid: Grid, cone: number): number[] {
  const { theta, phi, field, basis, hasPhase } = grid;
  const front = goesRound(phi) ? cone : CONE_FOR_CUTS;
  let i = 0;
  let q = 0;
  let u = 0;
  let v = 0;
  for (let row = 0; row < theta.length - 1 && theta[row] <= front + 1e-9; row++) {
    const area =
      cos((theta[Math.max(0, row - 1)] + theta[row]) / 2) - cos((theta[row] + theta[row + 1]) / 2);
    const ring = ringProducts(field, 4 * row * phi.length, phi.length);
    i += area * (ring.first + ring.second);
    if (basis === "ludwig3") q += area * (ring.first - ring.second);
    if (basis === "circular") v += area * (ring.first - ring.second);
    if (basis === "ludwig3" && hasPhase) {
      u += 2 * area * ring.mixedRe;
      v += 2 * area * ring.mixedIm;
    }
    if (basis !== "thetaPhi") continue;
    for (let j = 0; j < phi.length; j++) {
      const { first, second } = ringProducts(field, 4 * (row * phi.length + j), 1);
      q += area * (first - second) * Math.cos(2 * phi[j]);
      u += area * (first - second) * Math.sin(2 * phi[j]);
    }
  }
  return i > 0 ? [q / i, u / i, v / i] : [0, 0, 0];
}

function meanStokes(grids: readonly Grid[], cone: number): number[] {
  const each = grids.map((grid) => stokes(grid, cone));
  return [0, 1, 2].map((n) => mean(each, (parts) => parts[n]) ?? 0);
}

/**
 * The circular or linear polarisation with the most power for these Stokes parameters. An angle is
 * rounded to a degree.
 */
function strongest([q, u, v]: number[]): Polarization {
  if (Math.abs(v) > Math.hypot(q, u)) return polarizationNamed(v > 0 ? "rhcp" : "lhcp");
  return polarizationNamed(Math.round(degrees(Math.atan2(u, q)) / 2));
}

/**
 * The polarisation that was asked for, or else the one with the most power in the front hemisphere
 * over the band.
 */
export function choosePolarization(
  grids: readonly Grid[],
  asked: Parameters["polarization"],
): Polarization {
  if (asked !== undefined && asked !== "auto") return polarizationNamed(asked);
  return strongest(meanStokes(grids, Math.PI / 2));
}

/**
 * Cross-polar lobes cancel on the dish's axis, so the best polarisation is judged within this angle
 * of the feed's axis.
 */
const NEAR_AXIS = radians(15);

/**
 * The polarisation with the most power near the axis, and the ratio of that power to the power in
 * `used`.
 */
export function bestOnAxis(
  grids: readonly Grid[],
  used: Polarization,
): { polarization: Polarization; gain: number } {
  const [q, u, v] = meanStokes(grids, NEAR_AXIS);
  const powerIn = ({ angle, hand }: Polarization): number =>
    1 + (hand === 0 ? q * Math.cos(2 * angle) + u * Math.sin(2 * angle) : hand * v);
  const polarization = strongest([q, u, v]);
  return { polarization, gain: powerIn(polarization) / Math.max(powerIn(used), 1e-12) };
}
