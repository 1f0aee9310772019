import { median } from "d3-array";
import { listGHz } from "../../feed/frequencies.ts";
import { axesOf } from "../../pattern/boresight.ts";
import { gaps } from "../../pattern/meridians.ts";
import type { Boresight } from "../../pattern/pattern.ts";
import type { SampledField } from "../../pattern/sampled.ts";
import { towards } from "../../pattern/turn/vector.ts";
import { brief, degrees, radians, TAU } from "../../units.ts";
import type { Warning, WarningCode } from "./codes.ts";

/** Something to notice at one frequency, and what to say once the `affected` ones are known. */
interface Doubt {
  code: WarningCode;
  holds(field: SampledField): boolean;
  /** Whether it is worth saying, where it holds at only some frequencies. */
  matters?(affected: SampledField[], all: readonly SampledField[]): boolean;
  message(field: SampledField, affected: SampledField[], boresight: Boresight): string;
}

/** A beam that breaks up at one end of its band is no fault of the file. */
const mostly: NonNullable<Doubt["matters"]> = (affected, all) => affected.length >= all.length / 2;

const angle = (value: number): string => `${brief(degrees(value), 3)}°`;

/** Where the cuts put the phase centre across the axis, from the point that is on the dish's axis. */
function beside({ planes, polarization }: SampledField): [x: number, y: number] {
  const [e, h] = [planes().e, planes().h].map(({ phaseCenter }) => phaseCenter?.beside ?? 0);
  const [cos, sin] = [Math.cos(polarization.angle), Math.sin(polarization.angle)];
  return [e * cos - h * sin, e * sin + h * cos];
}

const usualBeside = (fields: readonly SampledField[]): number[] =>
  [0, 1].map((n) => median(fields, (field) => beside(field)[n]) ?? 0);

/** The widest step in θ within the main beam, and the narrower plane's 10 dB width. */
function resolution({ grid: { theta }, planes }: SampledField): { step: number; width: number } {
  const width = Math.min(planes().e.beamwidth ?? TAU, planes().h.beamwidth ?? TAU);
  let step = 0;
  for (let i = 1; i < theta.length && theta[i - 1] < width / 2; i++)
    step = Math.max(step, theta[i] - theta[i - 1]);
  return { step, width };
}

/** The axis nearest to the peak, among the file's own, which `boresight` may have turned. */
function nearestAxis({ aim: { theta, phi } }: SampledField, boresight: Boresight): string {
  const turned = towards(theta, phi);
  const axes = axesOf(boresight);
  const along = [0, 1, 2].map((n) => turned.reduce((sum, part, m) => sum + part * axes[m][n], 0));
  const n = along.map(Math.abs).indexOf(Math.max(...along.map(Math.abs)));
  return `${along[n] < 0 ? "-" : "+"}${"xyz"[n]}`;
}

const DOUBTS: readonly Doubt[] = [
  {
    code: "off-axis",
    holds: ({ aim }) => aim.offAxis,
    matters: mostly,
    message: (field, _, boresight) =>
      `The beam does not look along the boresight: it peaks at θ = ${angle(field.aim.theta)}, φ = ${angle(field.aim.phi)}. ` +
      "The losses are those of a feed that points away from the dish's centre. " +
      (nearestAxis(field, boresight) === boresight
        ? "If the feed is tilted in its model, export it again looking along an axis."
        : `Set boresight to the axis that the feed looks along; the peak is nearest to ${nearestAxis(field, boresight)}.`),
  },
  {
    code: "no-phase",
    holds: ({ knows }) => !knows.phase,
    message: () =>
      "The pattern has no phase, so its phase centre and phase loss are unknown. The efficiency leaves that loss out " +
      "and is an upper bound. Export or record the phase too.",
  },
  {
    code: "no-cross-polar",
    holds: ({ knows }) => !knows.crossPolar,
    message: () =>
      "The pattern has one component only, or their total, which is taken as co-polar. The cross-polar loss is unknown, and the " +
      "efficiency leaves it out. Export co- and cross-polar apart.",
  },
  {
    code: "cross-polarized",
    holds: ({ rings: { sphere } }) => sphere.power < 0.3 * sphere.total,
    matters: mostly,
    message: () =>
      "Most of the power is cross-polar and counts as lost. Check polarization, or leave it out to have it found.",
  },
  {
    code: "cuts-only",
    holds: ({ completion }) => completion === "cuts",
    message: ({ grid: { phi } }) =>
      (gaps(phi).every((gap) => gap > radians(170))
        ? "The pattern is one cut, which stands for both planes; if you have the other, give both files at once. "
        : "The pattern is two cuts, and the rest is filled in as for a round (BOR1) feed. ") +
      "Lobes between the cuts, and a linear feed's cross-polar field within them, are not counted, so the efficiency " +
      "may be too high. A whole sphere gives the true figure.",
  },
  {
    code: "mirrored",
    holds: ({ completion }) => completion === "mirrored",
    message: () =>
      "The cuts cover part of the circle, and the rest is filled in by symmetry. That is exact for a symmetric feed, " +
      "and hides any squint of another. If yours is not symmetric, export φ all the way round.",
  },
  {
    code: "partial-sphere",
    holds: ({ covered }) => covered < radians(174),
    message: ({ covered }) =>
      `${covered > 0 ? `The pattern is whole only out to ${angle(covered)} from the axis` : "The pattern covers only a sector"}. ` +
      "The directions it lacks count as zero, so spillover and noise look better than they are. Export the whole sphere.",
  },
  {
    code: "coarse-grid",
    holds: (field) => {
      const { step, width } = resolution(field);
      return step > radians(15.1) || step > width / 6;
    },
    matters: mostly,
    message: (field) => {
      const { step, width } = resolution(field);
      return (
        `Steps of ${angle(step)} in θ are coarse for this beam, so the losses may be off by 0.1 dB or more. ` +
        `Export it in steps of ${angle(Math.min(radians(5), width / 12))} or less.`
      );
    },
  },
  {
    code: "coarse-grid",
    // Beside the axis the phase turns round each ring, and three samples a turn are the fewest that follow it.
    holds: (field) =>
      !field.aim.offAxis && 3 * field.k * Math.hypot(...beside(field)) > field.meridians.length,
    matters: mostly,
    message: () =>
      "The phase centre is so far beside the focus that the steps in φ cannot follow the phase, so the phase loss " +
      "and the beam are unreliable. Put it on the axis with focusAtXMm and focusAtYMm, or export finer steps.",
  },
  {
    code: "off-center",
    holds: (field) => !field.aim.offAxis && field.k * Math.hypot(...beside(field)) > TAU / 10,
    // Or the whole band agrees on an offset that only its top minds.
    matters: (affected, all) =>
      mostly(affected, all) ||
      affected[affected.length - 1].k * Math.hypot(...usualBeside(all)) > TAU / 10,
    message: (field, affected) => {
      const [x, y] = usualBeside(affected).map(
        (length, n) => Math.round((length + [field.x, field.y][n]) * 1e4) / 10,
      );
      return (
        `The phase centre lies beside the focus, near x = ${x} mm, y = ${y} mm. The dish's beam squints, and the ` +
        `directivity along its axis is less than at its peak. If the feed will sit on the axis, set focusAtXMm=${x} and focusAtYMm=${y}.`
      );
    },
  },
];

/** What to tell the user about a sampled pattern. A clean one gets nothing. */
export function patternWarnings(fields: readonly SampledField[], boresight: Boresight): Warning[] {
  return DOUBTS.flatMap(({ code, holds, matters, message }) => {
    const affected = fields.filter(holds);
    if (affected.length === 0 || matters?.(affected, fields) === false) return [];
    const where =
      affected.length < fields.length
        ? ` (At ${listGHz(affected.map((field) => field.frequencyHz))}.)`
        : "";
    return [
      { code, message: message(affected[affected.length >> 1], affected, boresight) + where },
    ];
  });
}
