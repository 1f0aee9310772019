// Warnings about data that a sampled pattern lacks.

import { say } from "../../message.ts";
import { namesOf } from "../../parameters/mention.ts";
import { phaseBeside } from "../../pattern/beside.ts";
import { gaps } from "../../pattern/meridians.ts";
import { NEARLY_WHOLE } from "../../pattern/pattern.ts";
import type { SampledField } from "../../pattern/sampled.ts";
import { PLANES } from "../../planes.ts";
import { radians, TAU } from "../../units.ts";
import { inDegrees } from "../output/format.ts";
import { type Doubt, mostly } from "./doubt.ts";

/** The widest step in θ within the main beam, and the narrower of the two 10 dB beamwidths. */
function resolution({ grid: { theta }, planes }: SampledField): { step: number; width: number } {
  const width = Math.min(planes().e.beamwidth ?? TAU, planes().h.beamwidth ?? TAU);
  let step = 0;
  for (let i = 1; i < theta.length && theta[i - 1] < width / 2; i++) {
    step = Math.max(step, theta[i] - theta[i - 1]);
  }
  return { step, width };
}

/** A wider gap between half-cuts means that they all lie in one plane. */
const ONE_PLANE_GAP = radians(170);

function cutsNoticed({ grid }: SampledField): string {
  if (gaps(grid.phi).some((gap) => gap <= ONE_PLANE_GAP)) {
    return "The pattern has only two cuts, and the rest is filled in as for a round (BOR1) feed.";
  }
  return (
    "The pattern has only one cut, which is used for both the E- and the H-plane. If you have " +
    "the other plane, give both files together."
  );
}

function coverageNoticed({ covered }: SampledField): string {
  if (covered === 0) return "The pattern covers only a sector of φ.";
  return `The pattern is complete only out to ${inDegrees(covered)} from the axis.`;
}

/**
 * Steps in θ are coarse above 15° (with a margin for rounding), or with fewer than six across the
 * 10 dB beamwidth. The advice is twice as many, and at most 5°.
 */
const COARSEST_STEP = radians(15.1);
const FEWEST_STEPS_ACROSS_BEAM = 6;
const ADVISED_STEP = radians(5);

export const PATTERN_DOUBTS: readonly Doubt<SampledField>[] = [
  {
    code: "no-phase",
    holds: ({ knows }) => !knows.phase,
    say: () =>
      say`The pattern has no phase, so its phase centre and phase loss are unknown. The efficiency
        leaves that loss out, and is therefore an upper bound. Export or measure the phase too.`,
  },
  {
    code: "no-cross-polar",
    holds: ({ knows }) => !knows.crossPolar,
    say: () =>
      say`The pattern has only one component, or only the total field, which is taken as co-polar.
        The cross-polar loss is unknown, and the efficiency leaves it out. Export the co-polar and
        cross-polar components separately.`,
  },
  {
    code: "cuts-only",
    holds: ({ completion }) => completion === "cuts",
    say: (field) =>
      say`${cutsNoticed(field)} Sidelobes between the cuts, and a linear feed's cross-polar field in
        the cuts themselves, are not counted, so the efficiency may be too high. Export the whole
        sphere for the true figure.`,
  },
  {
    code: "mirrored",
    holds: ({ completion }) => completion === "mirrored",
    say: () =>
      say`The cuts cover only part of the range of φ, and the rest is filled in by symmetry. That is
        exact for a symmetric feed, but hides the squint of an asymmetric one. If your feed is not
        symmetric, export φ from 0 to 360°.`,
  },
  {
    code: "partial-sphere",
    holds: ({ covered }) => covered < NEARLY_WHOLE,
    say: (field) =>
      say`${coverageNoticed(field)} The field in the missing directions is taken as zero, so the
        spillover and the noise look better than they are. Export the whole sphere.`,
  },
  {
    code: "cut-ends-early",
    holds: ({ planes }) =>
      PLANES.some((plane) => {
        const { beamwidth, phaseCenter } = planes()[plane];
        return beamwidth === null && phaseCenter !== null;
      }),
    say: () =>
      say`A cut ends before the level has fallen by 10 dB, so its 10 dB beamwidth is unknown, and
        its phase centre is fitted over the angles that it has. Export a wider cut.`,
  },
  {
    code: "coarse-grid",
    holds(field) {
      const { step, width } = resolution(field);
      return step > COARSEST_STEP || step > width / FEWEST_STEPS_ACROSS_BEAM;
    },
    matters: mostly,
    say(field) {
      const { step, width } = resolution(field);
      const enough = Math.min(ADVISED_STEP, width / (2 * FEWEST_STEPS_ACROSS_BEAM));
      const message =
        `Steps of ${inDegrees(step)} in θ are coarse for this beam, so the losses may be off by ` +
        `0.1 dB or more. Export it in steps of ${inDegrees(enough)} or less.`;
      return { message };
    },
  },
  {
    code: "coarse-grid",
    // With the phase centre off the axis, the phase varies round each ring, and each turn of it
    // needs three samples.
    holds: (field) => !field.aim.offAxis && 3 * phaseBeside(field) > field.meridians.length,
    matters: mostly,
    say: () =>
      say`The phase centre is so far from the z axis that the phase changes too fast for the steps
        in φ, so the phase loss and the beam are unreliable. Put the phase centre on the dish's axis
        with ${namesOf(["focusAtXMm", "focusAtYMm"], "and")}, or export finer steps in φ.`,
  },
];
