import type { Grid } from "../../pattern/pattern.ts";
import { samplePower } from "../../pattern/pattern.ts";
import { brief, degrees } from "../../units.ts";
import type { Block } from "../format.ts";
import { atFrequency } from "../frequency.ts";
import type { Source } from "../source.ts";
import type { Plan } from "./plan.ts";

/** Of the peak field: how far two readings of one direction may differ before a warning, and before a refusal. */
const [DOUBTFUL, UNLIKE] = [0.12, 0.6];

/** A direction given twice is averaged, which is right only if both are readings of the same thing. */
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
      let [power, count] = [0, 0];
      for (const { cut, lookup } of column) {
        const stencil = lookup.stencils[i];
        if (!stencil) continue;
        const { field: samples, stride } = block.cuts[cut];
        const { members } = stencil[0];
        // A value between samples is no reading, and leaves the direction out of the comparison.
        if (stencil.length > 1) power = Number.NaN;
        for (const member of members)
          power += samplePower(samples, member * stride) / members.length;
        count++;
      }
      const variance = power / count - samplePower(field, 4 * (i * plan.columns.length + j));
      if (variance > worst.variance) worst = { variance, i, j };
    }
  });
  const difference = 2 * Math.sqrt(worst.variance / peak);
  if (difference <= DOUBTFUL) return;
  const direction = `θ = ${brief(plan.angles[worst.i])}°, φ = ${brief(degrees(plan.phi[worst.j]))}°`;
  const noticed = `gives ${direction} more than once${atFrequency(block.frequencyHz)}, with values that differ by ${Math.round(100 * difference)} % of the peak field.`;
  const advice =
    "If they are different planes, frequencies, ports or polarisations, label them or keep only one.";
  if (difference > UNLIKE) throw source.refusal(`${noticed} ${advice}`);
  source.warn(
    "repeats-differ",
    `${noticed} They were averaged, which blurs the pattern. ${advice}`,
  );
}

/** The axis is one direction, and the field is smooth through it. A file that says otherwise has been misread. */
export function checkAxis(
  { theta, phi, field }: Pick<Grid, "theta" | "phi" | "field">,
  peak: number,
  source: Source,
): void {
  const dot = (a: number, b: number): number =>
    [0, 1, 2, 3].reduce((sum, k) => sum + field[4 * a + k] * field[4 * b + k], 0);
  const onward = Array.from(phi, (_, j) =>
    dot(j, j) > 0.1 * peak ? dot(j, phi.length + j) / dot(j, j) : 0,
  );
  const jump = onward.findIndex(
    (ratio, j) =>
      ratio < -0.7 &&
      onward[phi.findIndex((other) => Math.abs(Math.abs(other - phi[j]) - Math.PI) < 0.01)] > 0.7,
  );
  if (jump >= 0) {
    throw source.refusal(
      `changes sign between the axis and θ = ${brief(degrees(theta[1]))}° at φ = ${brief(degrees(phi[jump]))}°, on that side only. ` +
        "Its unit vectors seem to flip at the pole. Export θ from 0 to 180° with φ from 0 to 360°.",
    );
  }
  const apart = Array.from(phi, (_, j) => dot(j, j) + dot(0, 0) - 2 * dot(0, j));
  if (phi.length > 8 && apart.some((power) => power > 0.25 * peak)) {
    source.warn(
      "axis-differs",
      "gives a different field on the axis from one cut to the next. If its components or its order of rows are not " +
        "what the format prescribes, every loss is wrong. Check the plotted cuts, and export Eθ and Eφ on a θ–φ grid.",
    );
  }
}
