import { type Grid, samplePower } from "../../pattern/pattern.ts";
import { brief, degrees } from "../../units.ts";
import type { Block } from "../format.ts";
import { atFrequency } from "../frequency.ts";
import type { Source } from "../source.ts";
import { looksLikeRadians } from "./angles.ts";
import type { Plan } from "./plan.ts";

/**
 * Two values for one direction get a warning if they differ by more than this share of the peak
 * field.
 */
const WARNING_DIFFERENCE = 0.12;
/**
 * Two values for one direction are refused if they differ by more than this share of the peak
 * field.
 */
const REFUSAL_DIFFERENCE = 0.6;

/**
 * Up to this many half-cuts may each have been normalised separately, so they need not agree on the
 * axis.
 */
const FEW_HALF_CUTS = 8;

export function checkDegrees({ cuts }: Block, source: Source): void {
  const longest = cuts.reduce((a, b) => (b.theta.length > a.theta.length ? b : a));
  const ranges = { θ: longest.theta, φ: cuts.map(({ phi }) => phi) };
  for (const [name, angles] of Object.entries(ranges)) {
    if (!looksLikeRadians(angles)) continue;
    throw source.refusal(
      `has ${name} from ${brief(angles[0])} to ${brief(angles[angles.length - 1])}, so it seems ` +
        "to be in radians, but this format needs degrees. Export its angles in degrees.",
    );
  }
}

/**
 * The variance of the values that the file gives for ring i and column j of the grid. NaN if that
 * point is interpolated.
 */
function varianceAt(block: Block, plan: Plan, field: Float64Array, i: number, j: number): number {
  let power = 0;
  let count = 0;
  for (const { cut, lookup } of plan.columns[j]) {
    const stencil = lookup.stencils[i];
    if (!stencil) continue;
    if (stencil.length > 1) return Number.NaN;
    const { field: samples, stride } = block.cuts[cut];
    const { members } = stencil[0];
    for (const member of members) power += samplePower(samples, member * stride) / members.length;
    count++;
  }
  return power / count - samplePower(field, 4 * (i * plan.columns.length + j));
}

/**
 * Warns or refuses if a direction is given twice with different values. They are averaged, which is
 * right only if they are the same quantity.
 */
export function checkRepeats(
  block: Block,
  plan: Plan,
  field: Float64Array,
  peak: number,
  source: Source,
): void {
  let worst = { variance: 0, i: 0, j: 0 };
  plan.columns.forEach((column, j) => {
    if (column.length === 1 && !column[0].lookup.repeats) return;
    for (let i = 0; i < plan.angles.length; i++) {
      if (column.length === 1 && column[0].lookup.exact[i] >= 0) continue;
      const variance = varianceAt(block, plan, field, i, j);
      if (variance > worst.variance) worst = { variance, i, j };
    }
  });
  const difference = 2 * Math.sqrt(worst.variance / peak);
  if (difference <= WARNING_DIFFERENCE) return;
  const { frequencyHz } = block;
  const thetaDeg = plan.angles[worst.i];
  const phiDeg = degrees(plan.phi[worst.j]);
  if (difference <= REFUSAL_DIFFERENCE) {
    source.note({ kind: "repeats-differ", repeat: { thetaDeg, phiDeg, frequencyHz, difference } });
    return;
  }
  throw source.refusal(
    `gives θ = ${brief(thetaDeg)}°, φ = ${brief(phiDeg)}° more than once` +
      `${atFrequency(frequencyHz)}, with values that differ by ${Math.round(100 * difference)} % ` +
      "of the peak field. If they are different planes, frequencies, ports or polarisations, " +
      "label them or keep only one.",
  );
}

type Samples = Pick<Grid, "theta" | "phi" | "field" | "hasPhase">;

function dot(field: Float64Array, a: number, b: number): number {
  let sum = 0;
  for (let k = 0; k < 4; k++) sum += field[4 * a + k] * field[4 * b + k];
  return sum;
}

/**
 * A cut is checked for a change of sign through the axis only if its power there is at least this
 * share of the peak.
 */
const STRONG_ON_AXIS = 0.1;

/** One step from the axis, a smooth field is still at least this share of its value on the axis. */
const SMOOTH_RATIO = 0.7;

/** Radians. Two half-cuts count as opposite if they are 180° apart to within this. */
const OPPOSITE_TOLERANCE = 0.01;

function checkSign({ theta, phi, field }: Samples, peak: number, source: Source): void {
  const ratioAt = (j: number): number => {
    const onAxis = dot(field, j, j);
    return onAxis > STRONG_ON_AXIS * peak ? dot(field, j, phi.length + j) / onAxis : 0;
  };
  const oppositeOf = (j: number): number =>
    phi.findIndex((other) => Math.abs(Math.abs(other - phi[j]) - Math.PI) < OPPOSITE_TOLERANCE);
  const jump = phi.findIndex((_, j) => ratioAt(j) < -SMOOTH_RATIO);
  const opposite = jump < 0 ? -1 : oppositeOf(jump);
  if (opposite < 0 || ratioAt(opposite) <= SMOOTH_RATIO) return;
  throw source.refusal(
    `changes sign between the axis and θ = ${brief(degrees(theta[1]))}° at ` +
      `φ = ${brief(degrees(phi[jump]))}°, on that side only. Its unit vectors seem to flip at ` +
      "the pole. Export θ from 0 to 180° with φ from 0 to 360°.",
  );
}

/**
 * Cuts disagree on the axis if they differ there by half the peak field, or this share of its
 * power.
 */
const AXIS_DIFFERENCE = 0.25;

/**
 * Checks that all cuts agree on the axis and pass smoothly through it. If they do not, the file has
 * probably been misread.
 */
export function checkAxis(grid: Samples, peak: number, source: Source): void {
  const { phi, field, hasPhase } = grid;
  if (hasPhase) checkSign(grid, peak, source);
  if (phi.length <= FEW_HALF_CUTS) return;
  const differs = phi.some((_, j) => {
    const own = dot(field, j, j);
    const first = dot(field, 0, 0);
    const shared = hasPhase ? dot(field, 0, j) : Math.sqrt(own * first);
    return own + first - 2 * shared > AXIS_DIFFERENCE * peak;
  });
  if (differs) source.note({ kind: "axis-differs" });
}
