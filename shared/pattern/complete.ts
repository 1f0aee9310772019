import { checkLimit, type Tier } from "../limits.ts";
import { radians, TAU } from "../units.ts";
import { coCross } from "./co-cross.ts";
import type { Polarization } from "./field.ts";
import { fromCuts } from "./from-cuts.ts";
import { apart, areCuts, blend, holes, isEven, SAME, wrap } from "./meridians.ts";
import type { Grid } from "./pattern.ts";
import { toLudwig3 } from "./polarization.ts";
import { evenAngles, isShifted, type Shift, type Sphere, shiftSamples } from "./sphere.ts";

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

/** Fills missing quadrants: by mirroring a linear feed, and by turning a circular one, which keeps its hand. */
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
  const resampled = new Float64Array(4 * count * theta.length);
  evenAngles(phi[0], count).forEach((target, j) => {
    const parts: [number, number][] =
      even && count === phi.length ? [[j, 1]] : blend(phi, even, target);
    for (const [m, weight] of parts) {
      const { source, co, cross } = meridians[m];
      for (let i = 0; i < theta.length; i++) {
        const [from, to] = [4 * (i * given.length + source), 4 * (i * count + j)];
        for (let c = 0; c < 4; c++)
          resampled[to + c] += weight * (c < 2 ? co : cross) * field[from + c];
      }
    }
  });
  return { theta, phi0: phi[0], count, field: resampled };
}

/** Refuses a pattern whose whole rings would pass the limit, before they are made. */
export function checkCompleted(grids: readonly Grid[], tier: Tier): void {
  const added = ({ theta, phi }: Grid): number => theta.length * Math.max(phi.length, FEWEST);
  const samples = grids.reduce((sum, grid) => sum + added(grid), 0);
  checkLimit("samples", tier, samples, "The pattern, once its cuts are completed to whole rings,");
}

/** A grid as Ludwig-3 samples on whole, even rings, with the phase referred to the shifted point. */
export function complete(
  grid: Grid,
  polarization: Polarization,
  shift: Shift,
): Sphere & { completion: Completion } {
  const { theta, basis, hasPhase } = grid;
  if (basis === "ludwig3" && hasPhase && grid.phi.length >= FEWEST && isEven(grid.phi)) {
    const field = isShifted(shift) ? grid.field.slice() : grid.field;
    shiftSamples(theta, grid.phi, field, shift);
    return { theta, phi0: grid.phi[0], count: grid.phi.length, field, completion: "whole" };
  }
  const field = coCross(grid, polarization);
  const phi = Array.from(grid.phi, (each) =>
    basis === "planes" ? (each + polarization.angle) % TAU : each,
  );
  const given = inOrder(phi.map((each, source) => ({ phi: each, source, co: 1, cross: 1 })));
  const cuts = areCuts(phi);
  // Samples from all sides may come from a feed beside the axis. One side alone presumes a feed on it.
  const allSides = cuts ? phi.length === 4 : holesOf(given).length === 0;
  if (allSides) shiftSamples(theta, phi, field, shift);
  const filled = cuts || allSides ? given : bySymmetry(given, polarization);
  const sphere = cuts
    ? fromCuts(grid, phi, field, polarization)
    : resample(grid, field, withZeros(filled));
  if (!allSides) shiftSamples(theta, evenAngles(sphere.phi0, sphere.count), sphere.field, shift);
  toLudwig3(polarization, sphere.field);
  if (cuts || allSides) return { ...sphere, completion: cuts ? "cuts" : "whole" };
  return { ...sphere, completion: holesOf(filled).length === 0 ? "mirrored" : "sector" };
}
