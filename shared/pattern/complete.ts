import { checkLimit, type Tier } from "../limits.ts";
import { radians, TAU } from "../units.ts";
import { coCross } from "./co-cross.ts";
import { shiftShownBy } from "./cut-shift.ts";
import type { Polarization } from "./field.ts";
import { fromCuts } from "./from-cuts.ts";
import {
  apart,
  areCuts,
  blend,
  FEWEST_PER_RING,
  holes,
  isEven,
  SAME_PHI,
  wrap,
} from "./meridians.ts";
import type { Grid } from "./pattern.ts";
import { toLudwig3 } from "./polarization.ts";
import {
  evenAngles,
  harmonicsOf,
  isShifted,
  type Shift,
  type Sphere,
  shiftSamples,
} from "./sphere.ts";

/**
 * How a grid was extended to all φ: it was whole, it was filled in from one or two cuts, it was
 * mirrored, or it is a sector with zeros outside.
 */
export type Completion = "whole" | "cuts" | "mirrored" | "sector";

/**
 * A half-cut at `phi`: a copy of the file's half-cut `source`, with these factors on its co- and
 * cross-polar fields.
 */
interface Meridian {
  phi: number;
  source: number;
  co: number;
  cross: number;
}

const holesOf = (meridians: Meridian[]): ReturnType<typeof holes> =>
  holes(meridians.map(({ phi }) => phi));
const inOrder = (meridians: Meridian[]): Meridian[] => meridians.toSorted((a, b) => a.phi - b.phi);

/**
 * A sector can be mirrored if its edges lie within one step in φ of a plane of symmetry, with a
 * margin for rounding.
 */
const MOST_MISFIT = 1.01;

/**
 * Fills in missing quadrants by symmetry. A linear feed is mirrored. A circular feed is rotated,
 * because a mirror would reverse its hand.
 */
function bySymmetry(meridians: Meridian[], { angle, hand }: Polarization): Meridian[] {
  const edges = holesOf(meridians).flatMap(({ from, width, step }) => [
    [from, step],
    [from + width, step],
  ]);
  const misfit = (axis: number): number =>
    Math.max(...edges.map(([at, step]) => apart(at, axis, Math.PI / 2) / step));
  const axis = misfit(angle) < misfit(0) ? angle : 0;
  if (misfit(axis) > MOST_MISFIT) return meridians;
  const mirror =
    (about: number) =>
    (m: Meridian): Meridian => ({ ...m, phi: wrap(2 * about - m.phi), cross: -m.cross });
  const turn =
    (by: number, sign: number) =>
    (m: Meridian): Meridian => ({ ...m, phi: wrap(m.phi + by), cross: sign * m.cross });
  const images =
    hand === 0
      ? [mirror(axis), mirror(axis + Math.PI / 2)]
      : [turn(Math.PI, 1), turn(Math.PI / 2, -1)];
  let known = meridians;
  for (const image of images) {
    const missing = holesOf(known);
    const fills = ({ phi }: Meridian): boolean =>
      missing.some(
        ({ from, width }) => wrap(phi - from) > SAME_PHI && wrap(phi - from) < width - SAME_PHI,
      );
    known = inOrder(known.concat(known.map(image).filter(fills)));
  }
  return known;
}

function withZeros(meridians: Meridian[]): Meridian[] {
  const zeros = holesOf(meridians).flatMap(({ from, width, step }) => {
    const parts = Math.max(2, Math.round(width / Math.max(step, radians(1))));
    return Array.from({ length: parts - 1 }, (_, n) => wrap(from + ((n + 1) * width) / parts));
  });
  return inOrder([...meridians, ...zeros.map((phi) => ({ phi, source: 0, co: 0, cross: 0 }))]);
}

function resample({ theta, phi: given }: Grid, field: Float64Array, meridians: Meridian[]): Sphere {
  const phi = meridians.map((meridian) => meridian.phi);
  const even = isEven(phi);
  const count = even
    ? phi.length * Math.ceil(FEWEST_PER_RING / phi.length)
    : Math.max(FEWEST_PER_RING, 4 * Math.ceil(phi.length / 4));
  const isOwn = meridians.every(({ source, co, cross }, j) => source === j && co + cross === 2);
  // Complete, evenly spaced rings are used as they are, to avoid another copy of up to a million
  // samples.
  if (isOwn && even && count === given.length) return { theta, phi0: phi[0], count, field };
  const resampled = new Float64Array(4 * count * theta.length);
  evenAngles(phi[0], count).forEach((target, j) => {
    const parts: [number, number][] =
      even && count === phi.length ? [[j, 1]] : blend(phi, even, target);
    for (const [m, weight] of parts) {
      const { source, co, cross } = meridians[m];
      for (let i = 0; i < theta.length; i++) {
        const from = 4 * (i * given.length + source);
        const to = 4 * (i * count + j);
        for (let c = 0; c < 4; c++)
          resampled[to + c] += weight * (c < 2 ? co : cross) * field[from + c];
      }
    }
  });
  return { theta, phi0: phi[0], count, field: resampled };
}

/** The least number of samples that a grid will have once it is extended to all φ. */
export const fewestSamples = ({ theta, phi }: Grid): number =>
  theta.length * Math.max(phi.length, FEWEST_PER_RING);

export function checkCompleted(samples: number, tier: Tier): void {
  checkLimit("samples", tier, samples, "The pattern, once it is filled in between its cuts,");
}

interface Completed extends Sphere {
  completion: Completion;
  /** The highest significant harmonic of φ on any ring. */
  harmonics: number;
}

/**
 * Higher harmonics of φ than this are not resolved on a sampled pattern. They carry almost no
 * power, and would slow every integral over an arc.
 */
const MOST_HARMONICS = 48;

function completed({ theta, phi0, count, field }: Sphere, completion: Completion): Completed {
  return { theta, phi0, count, field, completion, harmonics: Math.min(count / 2, MOST_HARMONICS) };
}

function shiftSphere({ theta, phi0, count, field }: Sphere, shift: Shift): void {
  shiftSamples(theta, evenAngles(phi0, count), field, shift);
}

/**
 * The most samples that are made from one frequency's cuts, however far their phase centre is off
 * the axis.
 */
const MOST_FROM_CUTS = 2e5;

/** Where the halves of a cut differ, the filled-in pattern needs about this many harmonics of φ. */
const FEWEST_HARMONICS = 8;

/**
 * Fills in the sphere from cuts. They are first referred to their own phase centre, and only
 * afterwards to the shifted point.
 */
function joinCuts(grid: Grid, phi: number[], polarization: Polarization, shift: Shift): Completed {
  const { theta } = grid;
  const field = coCross(grid, polarization);
  const own = grid.hasPhase ? shiftShownBy(theta, phi, field) : { kx: 0, ky: 0 };
  shiftSamples(theta, phi, field, own);
  const rest = { kx: shift.kx - own.kx, ky: shift.ky - own.ky };
  const harmonics = Math.max(FEWEST_HARMONICS, 2 + harmonicsOf(Math.hypot(rest.kx, rest.ky)));
  const quarter = Math.min(harmonics, Math.floor(MOST_FROM_CUTS / (4 * theta.length)));
  const sphere = fromCuts(grid, phi, field, polarization, 4 * Math.max(FEWEST_HARMONICS, quarter));
  shiftSphere(sphere, rest);
  return { ...sphere, completion: "cuts", harmonics: Math.min(harmonics, sphere.count / 2) };
}

function fillRings(grid: Grid, phi: number[], polarization: Polarization, shift: Shift): Completed {
  const field = coCross(grid, polarization);
  const given = inOrder(phi.map((each, source) => ({ phi: each, source, co: 1, cross: 1 })));
  // A full circle of samples may be from a feed off the axis, so it is shifted first. Symmetry
  // assumes a feed on the axis, so it is applied before the shift.
  if (holesOf(given).length === 0) {
    shiftSamples(grid.theta, phi, field, shift);
    return completed(resample(grid, field, given), "whole");
  }
  const filled = bySymmetry(given, polarization);
  const sphere = resample(grid, field, withZeros(filled));
  shiftSphere(sphere, shift);
  return completed(sphere, holesOf(filled).length === 0 ? "mirrored" : "sector");
}

/**
 * Converts a grid to Ludwig-3 samples on complete, evenly spaced rings, with its phase referred to
 * the shifted point.
 */
export function complete(grid: Grid, polarization: Polarization, shift: Shift): Completed {
  const { theta, basis, hasPhase } = grid;
  if (basis === "ludwig3" && hasPhase && grid.phi.length >= FEWEST_PER_RING && isEven(grid.phi)) {
    const field = isShifted(shift) ? grid.field.slice() : grid.field;
    shiftSamples(theta, grid.phi, field, shift);
    return completed({ theta, phi0: grid.phi[0], count: grid.phi.length, field }, "whole");
  }
  const turn = basis === "planes" ? polarization.angle : 0;
  const phi = Array.from(grid.phi, (each) => (each + turn) % TAU);
  const makeWhole = areCuts(phi) ? joinCuts : fillRings;
  const sphere = makeWhole(grid, phi, polarization, shift);
  toLudwig3(polarization, sphere.field);
  return sphere;
}
