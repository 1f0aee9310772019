// What a sampled pattern lacks.
import { phaseBeside } from "../../pattern/beside.ts";
import { gaps } from "../../pattern/meridians.ts";
import type { SampledField } from "../../pattern/sampled.ts";
import { PLANES } from "../../planes.ts";
import { radians, TAU } from "../../units.ts";
import { inDegrees } from "../output/format.ts";
import { type Doubt, mostly } from "./doubt.ts";

/** The widest step in θ within the main beam, and the narrower plane's 10 dB width. */
function resolution({ grid: { theta }, planes }: SampledField): { step: number; width: number } {
  const width = Math.min(planes().e.beamwidth ?? TAU, planes().h.beamwidth ?? TAU);
  let step = 0;
  for (let i = 1; i < theta.length && theta[i - 1] < width / 2; i++) {
    step = Math.max(step, theta[i] - theta[i - 1]);
  }
  return { step, width };
}

function cutsNoticed({ grid }: SampledField): string {
  if (gaps(grid.phi).some((gap) => gap <= radians(170))) {
    return "The pattern is two cuts, and the rest is filled in as for a round (BOR1) feed.";
  }
  return (
    "The pattern is one cut, which stands for both planes; if you have the other, give both " +
    "files at once."
  );
}

function coverageNoticed({ covered }: SampledField): string {
  if (covered === 0) return "The pattern covers only a sector.";
  return `The pattern is whole only out to ${inDegrees(covered)} from the axis.`;
}

export const PATTERN_DOUBTS: readonly Doubt<SampledField>[] = [
  {
    code: "no-phase",
    holds: ({ knows }) => !knows.phase,
    say: () => ({
      message:
        "The pattern has no phase, so its phase centre and phase loss are unknown. The " +
        "efficiency leaves that loss out and is an upper bound. Export or record the phase too.",
    }),
  },
  {
    code: "no-cross-polar",
    holds: ({ knows }) => !knows.crossPolar,
    say: () => ({
      message:
        "The pattern has one component only, or their total, which is taken as co-polar. The " +
        "cross-polar loss is unknown, and the efficiency leaves it out. Export co- and " +
        "cross-polar apart.",
    }),
  },
  {
    code: "cuts-only",
    holds: ({ completion }) => completion === "cuts",
    say: (field) => ({
      message:
        `${cutsNoticed(field)} Lobes between the cuts, and a linear feed's cross-polar field ` +
        "within them, are not counted, so the efficiency may be too high. A whole sphere gives " +
        "the true figure.",
    }),
  },
  {
    code: "mirrored",
    holds: ({ completion }) => completion === "mirrored",
    say: () => ({
      message:
        "The cuts cover part of the circle, and the rest is filled in by symmetry. That is exact " +
        "for a symmetric feed, and hides any squint of another. If yours is not symmetric, " +
        "export φ all the way round.",
    }),
  },
  {
    code: "partial-sphere",
    holds: ({ covered }) => covered < radians(174),
    say: (field) => ({
      message:
        `${coverageNoticed(field)} The directions it lacks count as zero, so spillover and noise ` +
        "look better than they are. Export the whole sphere.",
    }),
  },
  {
    code: "cut-ends-early",
    holds: ({ planes }) =>
      PLANES.some((plane) => {
        const { beamwidth, phaseCenter } = planes()[plane];
        return beamwidth === null && phaseCenter !== null;
      }),
    say: () => ({
      message:
        "A cut ends before it is 10 dB down, so it has no beamwidth, and its phase centre is " +
        "fitted to what there is. A wider cut would give the paper's figure.",
    }),
  },
  {
    code: "coarse-grid",
    holds(field) {
      const { step, width } = resolution(field);
      return step > radians(15.1) || step > width / 6;
    },
    matters: mostly,
    say(field) {
      const { step, width } = resolution(field);
      const enough = Math.min(radians(5), width / 12);
      const message =
        `Steps of ${inDegrees(step)} in θ are coarse for this beam, so the losses may be off by ` +
        `0.1 dB or more. Export it in steps of ${inDegrees(enough)} or less.`;
      return { message };
    },
  },
  {
    code: "coarse-grid",
    // Beside the axis the phase turns round each ring, and needs at least three samples a turn.
    holds: (field) => !field.aim.offAxis && 3 * phaseBeside(field) > field.meridians.length,
    matters: mostly,
    say: () => ({
      message:
        "The phase centre is so far beside the focus that the steps in φ cannot follow the " +
        "phase, so the phase loss and the beam are unreliable. Put it on the axis with " +
        "focusAtXMm and focusAtYMm, or export finer steps.",
    }),
  },
];
