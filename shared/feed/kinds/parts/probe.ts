// A probe in the first section of a horn: a rod along x that stands on the wall at −x.
import { badParameter } from "../../../errors.ts";
import { say } from "../../../message.ts";
import type { DimensionParameters } from "../../../parameters/built.ts";
import { PROBE_NAMES } from "../../../parameters/feed-names.ts";
import { allOf, type Parameters } from "../../../parameters/index.ts";
import { nameOf, namesOf } from "../../../parameters/mention.ts";
import type { Polarization } from "../../../pattern/field.ts";
import type { Point } from "../../../solver/revolution/index.ts";
import type { Drive } from "../../../solver/surface/index.ts";
import { brief } from "../../../units.ts";
import type { Caution, FeedView, Resize, WriteLength } from "../kind.ts";
import { shortedSource } from "./cautions.ts";
import { type Guide, sourceFromBack } from "./cutoff.ts";
import { required } from "./read.ts";
import { pointAt } from "./wall.ts";

export interface Probe {
  length: number;
  diameter: number;
  /** From the inside of the horn's back to the probe's centre. */
  fromBack: number;
}

/** The inside of a horn's wall in the plane of the probe, and in the plane across it. */
interface Walls {
  along: Point[];
  across: Point[];
}

/** The solver assumes a thin wire, so a probe may be at most this share of the guide's width. */
const THICKEST_SHARE = 0.25;

/** The inside size of the horn at the probe. */
const sizeAt = (wall: Point[], { fromBack }: Probe): number =>
  2 * pointAt(wall, wall[0].z + fromBack).rho;

function checkThickness(probe: Probe, { along, across }: Walls): void {
  const firstLength = along[1].z - along[0].z;
  const most = Math.min(THICKEST_SHARE * sizeAt(across, probe), firstLength / 2);
  if (probe.diameter <= most) return;
  throw badParameter(
    "probeDiameterMm",
    say`${nameOf("probeDiameterMm")} is ${probe.diameter}, which is too thick for a probe in this
      horn. Give at most ${brief(most, 6)} mm.`,
  );
}

function checkPosition({ diameter, fromBack }: Probe, { along }: Walls): void {
  const firstLength = along[1].z - along[0].z;
  const radius = diameter / 2;
  if (fromBack > radius && fromBack < firstLength - radius) return;
  throw badParameter(
    ["probeFromBackMm", "hornLengthMm"],
    say`${nameOf("probeFromBackMm")} is ${fromBack}, but the whole probe must stand in the horn's
      first section, which is ${brief(firstLength, 6)} mm long. Give more than ${brief(radius, 6)}
      and less than ${brief(firstLength - radius, 6)} mm.`,
  );
}

function checkLength(probe: Probe, { along }: Walls): void {
  const { length, diameter } = probe;
  const inside = sizeAt(along, probe);
  const longest = inside - diameter / 2;
  if (length > diameter && length < longest) return;
  const fault =
    length <= diameter
      ? "is no longer than it is thick"
      : `reaches the far wall, which is ${brief(inside, 6)} mm away`;
  throw badParameter(
    "probeLengthMm",
    say`${nameOf("probeLengthMm")} is ${length}, so the probe ${fault}. Give more than ${diameter}
      and less than ${brief(longest, 6)} mm. A usual probe is about 0.22 wavelengths long.`,
  );
}

/** In mm, or undefined if no probe is given. */
export function parseProbe(parameters: Parameters, walls: Walls): Probe | undefined {
  if (!allOf(parameters, ...PROBE_NAMES)) return undefined;
  const probe = {
    length: required(parameters, "probeLengthMm"),
    diameter: required(parameters, "probeDiameterMm"),
    fromBack: required(parameters, "probeFromBackMm"),
  };
  checkThickness(probe, walls);
  checkPosition(probe, walls);
  checkLength(probe, walls);
  return probe;
}

export const probeParameters = (probe: Probe): Partial<DimensionParameters> => ({
  probeLengthMm: probe.length,
  probeDiameterMm: probe.diameter,
  probeFromBackMm: probe.fromBack,
});

export const resizedProbe = ({ length, diameter, fromBack }: Probe, resize: Resize): Probe => ({
  length: resize(length),
  diameter: resize(diameter),
  fromBack: resize(fromBack),
});

export function checkProbeIsLinear(probe: Probe | undefined, { hand }: Polarization): void {
  if (!probe || hand === 0) return;
  throw badParameter(
    ["polarization", "probeLengthMm"],
    say`One probe radiates linear polarisation, but ${nameOf("polarization")} is circular. Choose a
      linear one, or leave out ${namesOf(PROBE_NAMES, "and")}.`,
  );
}

/** What drives a horn in the surface solver: its probe, or else a short dipole on its axis. */
export function driveOf(probe: Probe | undefined, guide: Guide, wavenumber: number): Drive {
  if (probe) return { kind: "probe", ...probe };
  return { kind: "dipole", fromBack: sourceFromBack(guide, wavenumber) };
}

/** The warning for a source too near the back plate. With a probe, its match shows that instead. */
export const sourceCautions = (probe: Probe | undefined, { lengths }: Guide): Caution[] =>
  probe ? [] : [shortedSource("probe", lengths[0] / 2, "hornLengthMm")];

export function probeMatchNote({ probeLengthMm }: DimensionParameters): string {
  if (probeLengthMm === undefined) return "No probe is given, so the match is not calculated.";
  return (
    "The match is simulated without the connector and the dish's echo, so cut the probe a little " +
    "long, and trim it for the lowest VSWR."
  );
}

/** The view with the probe drawn in it, and the probe's distance from the back marked. */
export function withProbeDrawn(view: FeedView, wall: Point[], probe: Probe | undefined): FeedView {
  if (!probe) return view;
  const back = wall[0].z;
  const z = back + probe.fromBack;
  const foot = -sizeAt(wall, probe) / 2;
  const points = [foot, foot + probe.length].map((x) => ({ x, z }));
  return {
    ...view,
    wires: [{ points, thickness: probe.diameter }],
    lengths: [[back, z], ...view.lengths],
  };
}

export const probeSizeNote = (probe: Probe | undefined, write: WriteLength): string =>
  probe ? ` Probe: ${write(probe.length)} long, Ø ${write(probe.diameter)}.` : "";
