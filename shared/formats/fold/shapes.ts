import { median } from "d3-array";
import { COST } from "../costs.ts";
import type { Block, Cut } from "../format.ts";
import type { Source } from "../source.ts";
import { SAME, wrap } from "./angles.ts";
import { horizonOf, isLevel } from "./horizon.ts";
import { evenRings, goesRound, type Ring, ringsOf } from "./rings.ts";

/** The great circles of a block: those through its poles, and the one round its equator. */
export interface Circles {
  meridians?: Block;
  /** In the frame of `boresight` +x, where it is a cut through the axis like any other. */
  horizon?: Block;
}

/** A few cuts, beside which the horizon is one more. More are a sphere, which holds it already. */
const FEW_CUTS = 4;

/** Sweeps have θ vary. What is left are points, which may together sweep φ. */
function splitCuts(cuts: readonly Cut[]): { sweeps: Cut[]; points: Cut[] } {
  const longest = cuts.reduce((most, { theta }) => Math.max(most, theta.length), 0);
  const isSweep = ({ theta }: Cut): boolean =>
    theta.length >= Math.max(3, longest / 2) && Math.abs(theta[0] - theta[theta.length - 1]) > SAME;
  return { sweeps: cuts.filter(isSweep), points: cuts.filter((cut) => !isSweep(cut)) };
}

const isPole = ({ theta }: Ring): boolean => Math.abs(wrap(2 * theta, -180)) < 2 * SAME;

/** As Palace writes them, and ranges that save time near the poles. */
function areUnevenRings(points: readonly Cut[], rings: readonly Ring[]): boolean {
  const between = rings.filter((ring) => !isPole(ring));
  const whole = between.filter(goesRound).length;
  const usual = median(points, ({ theta }) => theta.length) ?? 0;
  const upright = rings.every(({ theta }) => theta > -SAME && theta < 180 + SAME);
  return upright && whole >= 3 && whole > 0.7 * between.length && usual < 0.8 * between.length;
}

/** Tells how a block's directions are laid out, and brings them to cuts through an axis. */
export function sortOut(block: Block, source: Source): Circles {
  const { sweeps, points } = splitCuts(block.cuts);
  if (points.length < 3) return { meridians: block };
  const samples = block.cuts.reduce((sum, { theta }) => sum + theta.length, 0);
  const usual = median(points, ({ theta }) => theta.length) ?? 0;
  if (sweeps.length > 0 && usual >= samples / block.cuts.length) return { meridians: block };
  source.work(COST.gather * 6 * samples);
  const cones = ringsOf(points).filter((ring) => !isPole(ring));
  if (cones.length > 2 || (cones.length === 2 && !cones.some(({ phi }) => phi.length > 2))) {
    const rings = ringsOf(block.cuts);
    if (areUnevenRings(points, rings)) return { meridians: evenRings(block, rings, source) };
    if (sweeps.length === 0) {
      throw source.refusal(
        "has directions that lie neither on cuts through the axis nor on whole rings about it. " +
          "Export a θ–φ grid, or cuts.",
      );
    }
    // Coarser cuts beside finer ones are cuts all the same.
    if (usual >= 3) return { meridians: block };
  }
  const level = cones.find(({ theta }) => isLevel(theta));
  const horizon = level && sweeps.length <= FEW_CUTS ? horizonOf(block, level, sweeps) : undefined;
  const unused = cones.find((cone) => cone !== level || !horizon);
  if (sweeps.length === 0 && !horizon) return { meridians: block };
  if (unused) source.note({ kind: "cone-unused", thetaDeg: unused.theta });
  return { meridians: sweeps.length > 0 ? { ...block, cuts: sweeps } : undefined, horizon };
}
