// A probe's match in a search, and the probe that a horn starts with if it has none.
import { max } from "d3-array";
import { wavenumbersOf } from "../../../feed/built/feed.ts";
import { feedKindOf, resized } from "../../../feed/kinds/index.ts";
import type { Complex } from "../../../numeric/complex.ts";
import { impedanceToReflection } from "../../../station/receiver.ts";
import { frequenciesGHz } from "../../request/given.ts";
import { builtOrNull } from "./limits.ts";
import type { Task } from "./task.ts";
import { measured } from "./trial.ts";
import { type Design, feedOf, valuesOf } from "./variables.ts";

/** A probe has one resonance, so its worst match is at an end of the band or at its middle. */
function checkedGHz({ request }: Task): number[] {
  const band = frequenciesGHz(request);
  return [...new Set([band[0], band[band.length >> 1], band[band.length - 1]])];
}

/** Null if the design is refused. */
export function impedancesOf(task: Task, design: Design): Complex[] | null {
  return measured(task, design, ({ meter }) => {
    const feed = resized(feedOf(design), (length) => length / 1e3);
    return task.solver.impedances(feed, wavenumbersOf(checkedGHz(task)), meter);
  });
}

export const worstOf = (impedances: readonly Complex[] | null): number =>
  max(impedances ?? [], impedanceToReflection) ?? 1;

export const worstReflection = (task: Task, design: Design): number =>
  worstOf(impedancesOf(task, design));

/** The wavelength in the horn's first section, at the middle of the band, in mm. */
export function guideWavelength({ wavelengthMm }: Task, design: Design): number {
  const feed = feedOf(design);
  const cutoffWavelength = feedKindOf(feed).band(feed).longest;
  return wavelengthMm / Math.sqrt(1 - (wavelengthMm / cutoffWavelength) ** 2);
}

/** The probe that a fit starts from, in wavelengths. The shorter lengths are for a low guide. */
const FIRST_PROBE = { lengths: [0.22, 0.15, 0.1], diameter: 0.02 };

/** A starting probe must stand within this share of the first section's length from the back. */
const FURTHEST_IN = 0.9;

export function withFirstProbe(task: Task, design: Design): Design {
  const inMm = (wavelengths: number, digits: number): number =>
    Number((wavelengths * task.wavelengthMm).toPrecision(digits));
  const [firstLength] = valuesOf(design, "hornLengthMm");
  const quarter = guideWavelength(task, design) / 4;
  const fromBack = quarter < FURTHEST_IN * firstLength ? quarter : firstLength / 2;
  const probes = FIRST_PROBE.lengths.map((length) => ({
    ...design,
    probeLengthMm: inMm(length, 4),
    probeDiameterMm: inMm(FIRST_PROBE.diameter, 2),
    probeFromBackMm: Number(fromBack.toPrecision(4)),
  }));
  return probes.find(builtOrNull) ?? probes[0];
}
