import { checkLimit, type Tier } from "../limits.ts";
import { radians, TAU } from "../units.ts";
import { coCross } from "./co-cross.ts";
import { shiftShownBy } from "./cut-shift.ts";
import type { Polarization } from "./field.ts";
import { fromCuts } from "./from-cuts.ts";
import { apart, areCuts, blend, holes, isEven, SAME, wrap } from "./meridians.ts";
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

/** How a grid's half-cuts became whole rings. */
export type Completion = "whole" | "cuts" | "mirrored" | "sector";

/** A half-cut: the file's `source`, with these signs on its co- and cross-polar field. */
interface Meridian {
  phi: number;
  source: number;
  co: number;
  cross: number;
}

/** Fewer samples a ring than this are too few for the mean of |E|. */
const FEWEST = 24;

const holesOf = (meridians: Meridian[]): ReturnType<typeof holes> =>
  holes(meridians.map(({ phi }) => phi));
const inOrder = (meridians: Meridian[]): Meridian[] => meridians.toSorted((a, b) => a.phi - b.phi);

/**
 * Fills missing quadrants: by mirroring a linear feed, and by turning a circular one, which keeps
 * its hand.
 */
function bySymmetry(meridians: Meridian[], { angle, hand }: Polarization): Meridian[] {
  const edges = holesOf(meridians).flatMap(({ from, width, step }) => [
    [from, step],
    [from + width, step],
  ]);
  const misfit = (axis: number): number =>
    Math.max(...edges.map(([at, step]) => apart(at, axis, Math.PI / 2) / step));
  const axis = misfit(angle) < misfit(0) ? angle : 0;
  if (misfit(axis) > 1.01) return meridians;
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
      missing.some(({ from, width }) => wrap(phi - from) > SAME && wrap(phi - from) < width - SAME);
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
    ? phi.length * Math.ceil(FEWEST / phi.length)
    : Math.max(FEWEST, 4 * Math.ceil(phi.length / 4));
  const isOwn = meridians.every(({ source, co, cross }, j) => source === j && co + cross === 2);
  // Whole, even rings need no third copy of what may be a million samples.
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

/** How many samples a grid has at the least, once its rings are whole. */
export const fewestSamples = ({ theta, phi }: Grid): number =>
  theta.length * Math.max(phi.length, FEWEST);

export function checkCompleted(samples: number, tier: Tier): void {
  checkLimit("samples", tier, samples, "The pattern, once its cuts are completed to whole rings,");
}

interface Completed extends Sphere {
  completion: Completion;
  /** The highest harmonic of φ that matters on any ring. */
  harmonics: number;
}

const completed = (sphere: Sphere, completion: Completion): Completed => ({
  ...sphere,
  completion,
  harmonics: Math.min(sphere.count / 2, 48),
});

function shiftSphere({ theta, phi0, count, field }: Sphere, shift: Shift): void {
  shiftSamples(theta, evenAngles(phi0, count), field, shift);
}

/** The most samples that one frequency's cuts are spread to, however far they are off the axis. */
const MOST_FROM_CUTS = 2e5;

/**
 * The cuts are joined about their own phase centre, and only then referred to the shifted point.
 */
function joinCuts(grid: Grid, phi: number[], polarization: Polarization, shift: Shift): Completed {
  const { theta } = grid;
  const field = coCross(grid, polarization);
  const own = grid.hasPhase ? shiftShownBy(theta, phi, field) : { kx: 0, ky: 0 };
  shiftSamples(theta, phi, field, own);
  const rest = { kx: shift.kx - own.kx, ky: shift.ky - own.ky };
  const harmonics = Math.max(8, 2 + harmonicsOf(Math.hypot(rest.kx, rest.ky)));
  const quarter = Math.min(harmonics, Math.floor(MOST_FROM_CUTS / (4 * theta.length)));
  const sphere = fromCuts(grid, phi, field, polarization, 4 * Math.max(8, quarter));
  shiftSphere(sphere, rest);
  return { ...sphere, completion: "cuts", harmonics: Math.min(harmonics, sphere.count / 2) };
}

function fillRings(grid: Grid, phi: number[], polarization: Polarization, shift: Shift): Completed {
  const field = coCross(grid, polarization);
  const given = inOrder(phi.map((each, source) => ({ phi: each, source, co: 1, cross: 1 })));
  // Samples from all sides may be of a feed beside the axis. One side alone presumes a feed on it.
  if (holesOf(given).length === 0) {
    shiftSamples(grid.theta, phi, field, shift);
    return completed(resample(grid, field, given), "whole");
  }
  const filled = bySymmetry(given, polarization);
  const sphere = resample(grid, field, withZeros(filled));
  shiftSphere(sphere, shift);
  return completed(sphere, holesOf(filled).length === 0 ? "mirrored" : "sector");
}

/** A grid as Ludwig-3 samples on whole, even rings, its phase referred to the shifted point. */
export function complete(grid: Grid, polarization: Polarization, shift: Shift): Completed {
  const { theta, basis, hasPhase } = grid;
  if (basis === "ludwig3" && hasPhase && grid.phi.length >= FEWEST && isEven(grid.phi)) {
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
