import type { Grid } from "../../pattern/pattern.ts";
import { samplePower } from "../../pattern/pattern.ts";
import { radians } from "../../units.ts";
import type { Block } from "../format.ts";
import { atFrequency } from "../frequency.ts";
import type { Source } from "../source.ts";
import { makeLinear, normalise } from "./components.ts";
import { checkAxis, checkRepeats } from "./doubts.ts";
import { interpolate } from "./interpolate.ts";
import type { Plan } from "./plan.ts";

/** Fills one φ of the grid with the mean of the cuts that lie there. */
function fillColumn(
  field: Float64Array,
  plan: Plan,
  j: number,
  { cuts, basis, hasPhase }: Block,
): void {
  const { angles, columns } = plan;
  const counts = new Int32Array(angles.length);
  for (const { cut, side, lookup } of columns[j]) {
    const { field: samples, stride, phi } = cuts[cut];
    // With the φ that the file wrote, Ludwig's formula also holds for θ outside 0..180.
    const turn = basis === "thetaPhi" && hasPhase ? radians(phi) : 0;
    const [cos, sin] = [Math.cos(turn), Math.sin(turn)];
    for (let i = 0; i < angles.length; i++) {
      let from = samples;
      let at = lookup.exact[i] * stride;
      if (at < 0) {
        const stencil = lookup.stencils[i];
        if (!stencil) continue;
        from = Float64Array.from(
          interpolate(cuts[cut], stencil, side * angles[i]),
          hasPhase ? Number : Math.abs,
        );
        at = 0;
      }
      const to = 4 * (i * columns.length + j);
      const share = 1 / ++counts[i];
      field[to] += share * (from[at] * cos - from[at + 2] * sin - field[to]);
      field[to + 1] += share * (from[at + 1] * cos - from[at + 3] * sin - field[to + 1]);
      field[to + 2] += share * (from[at] * sin + from[at + 2] * cos - field[to + 2]);
      field[to + 3] += share * (from[at + 1] * sin + from[at + 3] * cos - field[to + 3]);
    }
  }
}

function fill(block: Block, plan: Plan): Float64Array {
  const field = new Float64Array(4 * plan.theta.length * plan.phi.length);
  for (let j = 0; j < plan.phi.length; j++) fillColumn(field, plan, j, block);
  return field;
}

function peakPower(field: Float64Array): number {
  let peak = 0;
  for (let at = 0; at < field.length; at += 4) {
    const power = samplePower(field, at);
    if (!(power <= peak) && !Number.isNaN(peak)) peak = power;
  }
  return peak;
}

/** Lays one frequency's cuts on the grid that `plan` made for them. The cuts are used up. */
export function fold(block: Block, plan: Plan, source: Source): Omit<Grid, "frequencyFrom"> {
  source.spend("samples", plan.added);
  if (block.basis === "circular" && block.hasPhase) makeLinear(block);
  let field = fill(block, plan);
  let peak = peakPower(field);
  if (!(peak > 1e-60 && peak < 1e60)) {
    normalise(block);
    field = fill(block, plan);
    peak = peakPower(field);
  }
  const { frequencyHz, hasPhase } = block;
  if (!(peak > 1e-60 && peak < 1e60)) {
    throw source.refusal(
      `has no field${atFrequency(frequencyHz)}: it is zero everywhere. Check the excitation.`,
    );
  }
  const basis = block.basis === "thetaPhi" && hasPhase ? "ludwig3" : block.basis;
  const grid = {
    frequencyHz,
    theta: plan.theta,
    phi: plan.phi,
    field,
    basis,
    hasPhase,
    covered: plan.covered,
  };
  checkRepeats(block, plan, field, peak, source);
  if (hasPhase) checkAxis(grid, peak, source);
  return grid;
}
