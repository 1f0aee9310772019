import type { Grid } from "../../pattern/pattern.ts";
import { radians } from "../../units.ts";
import type { Block } from "../format.ts";
import type { Source } from "../source.ts";
import { interpolate } from "./interpolate.ts";
import type { Plan } from "./plan.ts";

/** Fills one φ of the grid with the mean of the cuts that lie there. */
function fillColumn(field: Float64Array, plan: Plan, j: number, { cuts, basis, hasPhase }: Block): void {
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
        from = Float64Array.from(interpolate(cuts[cut], stencil, side * angles[i]), hasPhase ? Number : Math.abs);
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

/** Lays one frequency's cuts on the grid that `plan` made for them. */
export function fold(block: Block, plan: Plan, source: Source): Omit<Grid, "frequencyFrom"> {
  const { theta, phi, covered } = plan;
  const field = new Float64Array(4 * theta.length * phi.length);
  for (let j = 0; j < phi.length; j++) fillColumn(field, plan, j, block);
  if (!field.some((value) => value !== 0)) throw source.refusal("has no field: it is zero everywhere.");
  const { frequencyHz, hasPhase } = block;
  const basis = block.basis === "thetaPhi" && hasPhase ? "ludwig3" : block.basis;
  return { frequencyHz, theta, phi, field, basis, hasPhase, covered };
}
