import { zeros } from "../../numeric/zeros.ts";
import { type Grid, samplePower } from "../../pattern/pattern.ts";
import { radians } from "../../units.ts";
import { COST } from "../costs.ts";
import type { Block } from "../format.ts";
import { atFrequency } from "../frequency.ts";
import type { Part } from "../merge.ts";
import { makeLinear, normalise } from "./components.ts";
import { checkAxis, checkRepeats } from "./consistency.ts";
import { interpolate } from "./interpolate.ts";
import type { Plan } from "./plan.ts";

/**
 * The rotation from a cut's components to Ludwig-3. With φ as the file wrote it, the formula also
 * holds for θ outside 0 to 180°.
 */
const turnOf = ({ basis, hasPhase }: Block, phi: number): number =>
  basis === "thetaPhi" && hasPhase ? radians(phi) : 0;

/**
 * The φ of the grid that need only copying, because one cut has every sample of each. Their cuts
 * lie in one block of memory, and have the same θ.
 */
interface CopiedColumns {
  samples: Float64Array;
  stride: number;
  exact: Int32Array;
  /** For each column: where its cut starts in `samples`, and its place in a ring of the grid. */
  places: number[];
  /** For each column: the cosine and the sine of its rotation. */
  turns: number[];
}

/**
 * Copies columns to the grid, and returns their peak power. It works ring by ring, which is the
 * order of the grid in memory and of most files.
 */
function copyColumns(field: Float64Array, columns: CopiedColumns): number {
  const { samples, stride, exact, places, turns } = columns;
  const ringLength = (field.length / exact.length) | 0;
  let peak = 0;
  for (let i = 0; i < exact.length; i++) {
    const row = Math.imul(exact[i], stride);
    const ring = Math.imul(i, ringLength);
    for (let n = 0; n < places.length; n += 2) {
      const at = row + places[n];
      const to = ring + places[n + 1];
      const cos = turns[n];
      const sin = turns[n + 1];
      const re1 = samples[at];
      const im1 = samples[at + 1];
      const re2 = samples[at + 2];
      const im2 = samples[at + 3];
      // Adding 0 turns −0 into 0, whose phase is 0 and not 180°.
      field[to] = re1 * cos - re2 * sin + 0;
      field[to + 1] = im1 * cos - im2 * sin + 0;
      field[to + 2] = re1 * sin + re2 * cos + 0;
      field[to + 3] = im1 * sin + im2 * cos + 0;
      const power = re1 * re1 + im1 * im1 + re2 * re2 + im2 * im2;
      if (power > peak) peak = power;
    }
  }
  return peak;
}

/** Fills one φ of the grid with the mean of the cuts there, and returns its peak power. */
function averageColumn(field: Float64Array, plan: Plan, j: number, block: Block): number {
  const { angles, columns } = plan;
  const counts = zeros(angles.length);
  const means = zeros(4 * angles.length);
  const between = new Float64Array(4);
  for (const { cut, side, lookup } of columns[j]) {
    const { field: samples, stride, phi } = block.cuts[cut];
    const cos = Math.cos(turnOf(block, phi));
    const sin = Math.sin(turnOf(block, phi));
    for (let i = 0; i < angles.length; i++) {
      let from = samples;
      let at = Math.imul(lookup.exact[i], stride);
      if (at < 0) {
        const stencil = lookup.stencils[i];
        if (!stencil) continue;
        const value = interpolate(block.cuts[cut], stencil, side * angles[i]);
        between.set(block.hasPhase ? value : value.map(Math.abs));
        from = between;
        at = 0;
      }
      const to = 4 * i;
      const share = 1 / ++counts[i];
      means[to] += share * (from[at] * cos - from[at + 2] * sin - means[to]);
      means[to + 1] += share * (from[at + 1] * cos - from[at + 3] * sin - means[to + 1]);
      means[to + 2] += share * (from[at] * sin + from[at + 2] * cos - means[to + 2]);
      means[to + 3] += share * (from[at + 1] * sin + from[at + 3] * cos - means[to + 3]);
    }
  }
  let peak = 0;
  for (let i = 0; i < angles.length; i++) {
    const to = 4 * (i * columns.length + j);
    for (let part = 0; part < 4; part++) field[to + part] = means[4 * i + part];
    peak = Math.max(peak, samplePower(field, to));
  }
  return peak;
}

/** Writes every sample of the grid, and returns its peak power. */
function fill(field: Float64Array, block: Block, plan: Plan): number {
  let peak = 0;
  const copied: CopiedColumns[] = [];
  plan.columns.forEach((column, j) => {
    const { cut, lookup } = column[0];
    if (column.length > 1 || !lookup.isExact) {
      peak = Math.max(peak, averageColumn(field, plan, j, block));
      return;
    }
    const { field: own, stride, phi } = block.cuts[cut];
    const { exact } = lookup;
    let group = copied.at(-1);
    if (group?.samples.buffer !== own.buffer || group.exact !== exact || group.stride !== stride) {
      group = { samples: new Float64Array(own.buffer), stride, exact, places: [], turns: [] };
      copied.push(group);
    }
    group.places.push(own.byteOffset >> 3, 4 * j);
    group.turns.push(Math.cos(turnOf(block, phi)), Math.sin(turnOf(block, phi)));
  });
  for (const group of copied) peak = Math.max(peak, copyColumns(field, group));
  return peak;
}

/** Whether a peak power is far from overflow and underflow, which later products of fields need. */
const isModerate = (power: number): boolean => power > 1e-60 && power < 1e60;

/** Spare memory is reused only if it is at most this many times as large as is needed. */
const MOST_EXCESS = 1.25;

/** An array to fill, in the `spare` memory if that fits, which is quicker than new memory. */
function roomForField(length: number, spare: ArrayBufferLike | undefined): Float64Array {
  const excess = (spare?.byteLength ?? 0) / (length * Float64Array.BYTES_PER_ELEMENT);
  if (!spare || excess < 1 || excess > MOST_EXCESS) return new Float64Array(length);
  return new Float64Array(spare, 0, length);
}

/** Resamples one frequency's cuts onto the standard grid of `plan`. The cuts may be overwritten. */
export function fold(
  block: Block,
  plan: Plan,
  { source, frequencyFrom, preview }: Part,
  spare?: ArrayBufferLike,
): Grid {
  source.spend("samples", plan.added);
  source.work(COST.fold * plan.filled + COST.interpolate * plan.interpolated);
  if (block.basis === "circular" && block.hasPhase) makeLinear(block);
  const field = roomForField(4 * plan.theta.length * plan.phi.length, spare);
  let peak = fill(field, block, plan);
  if (!isModerate(peak)) {
    normalise(block);
    peak = fill(field, block, plan);
  }
  const { frequencyHz, hasPhase } = block;
  if (!isModerate(peak)) {
    throw source.refusal(
      `has no field${atFrequency(frequencyHz)}: it is zero everywhere. Check the excitation.`,
    );
  }
  const basis = block.basis === "thetaPhi" && hasPhase ? "ludwig3" : block.basis;
  const { theta, phi, covered } = plan;
  const grid = { frequencyHz, theta, phi, field, basis, hasPhase, covered, frequencyFrom, preview };
  checkRepeats(block, plan, field, peak, source);
  checkAxis(grid, peak, source);
  return grid;
}
