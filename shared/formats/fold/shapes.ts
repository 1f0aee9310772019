import { median } from "d3-array";
import { COST } from "../costs.ts";
import type { Block, Cut } from "../format.ts";
import type { Source } from "../source.ts";
import { SAME_ANGLE, wrap } from "./angles.ts";
import { horizonOf, isOnHorizon } from "./horizon.ts";
import { evenRings, goesRound, type Ring, ringsOf } from "./rings.ts";

/** A block's data on great circles: the cuts through its poles, and the cut round its horizon. */
export interface Circles {
  meridians?: Block;
  /** The horizon as a cut through the axis of the frame whose z is the file's +x. */
  horizon?: Block;
}

/** With more cuts than this, the data is a sphere that already includes the horizon. */
const FEW_CUTS = 4;

/** Separates the sweeps of θ from the remaining points, which together may form a sweep of φ. */
function splitCuts(cuts: readonly Cut[]): { sweeps: Cut[]; points: Cut[] } {
  const longest = cuts.reduce((most, { theta }) => Math.max(most, theta.length), 0);
  const isSweep = ({ theta }: Cut): boolean =>
    theta.length >= Math.max(3, longest / 2) &&
    Math.abs(theta[0] - theta[theta.length - 1]) > SAME_ANGLE;
  return { sweeps: cuts.filter(isSweep), points: cuts.filter((cut) => !isSweep(cut)) };
}

const isPole = ({ theta }: Ring): boolean => Math.abs(wrap(2 * theta, -180)) < 2 * SAME_ANGLE;

/** Samples count as rings only if more than this share of their θ values go all the way round. */
const WHOLE_RINGS_SHARE = 0.7;

/** If a typical φ occurs at this share of the θ values, the samples are ordinary cuts. */
const SHARED_PHI_SHARE = 0.8;

/**
 * Whether the data is rings with different numbers of samples, as from Palace, or from a range that
 * takes fewer near the poles.
 */
function areUnevenRings(points: readonly Cut[], rings: readonly Ring[]): boolean {
  const between = rings.filter((ring) => !isPole(ring));
  const whole = between.filter(goesRound).length;
  const usual = median(points, ({ theta }) => theta.length) ?? 0;
  const isStandardRange = rings.every(
    ({ theta }) => theta > -SAME_ANGLE && theta < 180 + SAME_ANGLE,
  );
  return (
    isStandardRange &&
    whole >= 3 &&
    whole > WHOLE_RINGS_SHARE * between.length &&
    usual < SHARED_PHI_SHARE * between.length
  );
}

/**
 * Finds how a block's directions are arranged, and converts them to cuts through the poles or round
 * the horizon.
 */
export function separateCuts(block: Block, source: Source): Circles {
  const { sweeps, points } = splitCuts(block.cuts);
  if (points.length < 3) return { meridians: block };
  const samples = block.cuts.reduce((sum, { theta }) => sum + theta.length, 0);
  const usual = median(points, ({ theta }) => theta.length) ?? 0;
  if (sweeps.length > 0 && usual >= samples / block.cuts.length) return { meridians: block };
  source.work(COST.gatherRing * samples);
  const cones = ringsOf(points).filter((ring) => !isPole(ring));
  if (cones.length > 2 || (cones.length === 2 && !cones.some(({ phi }) => phi.length > 2))) {
    const rings = ringsOf(block.cuts);
    if (areUnevenRings(points, rings)) return { meridians: evenRings(block, rings, source) };
    if (sweeps.length === 0) {
      throw source.refusal(
        "has directions that lie neither on cuts through the axis nor on whole rings round it. " +
          "Export a θ–φ grid, or cuts.",
      );
    }
    // These are coarse cuts beside finer ones, and need no conversion.
    if (usual >= 3) return { meridians: block };
  }
  const onHorizon = cones.find(({ theta }) => isOnHorizon(theta));
  const horizon =
    onHorizon && sweeps.length <= FEW_CUTS ? horizonOf(block, onHorizon, sweeps) : undefined;
  const unused = cones.find((cone) => cone !== onHorizon || !horizon);
  if (sweeps.length === 0 && !horizon) return { meridians: block };
  if (unused) source.note({ kind: "cone-unused", thetaDeg: unused.theta });
  return { meridians: sweeps.length > 0 ? { ...block, cuts: sweeps } : undefined, horizon };
}
