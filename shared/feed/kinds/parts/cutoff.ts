// The fundamental mode of a horn's waveguide: its cutoff, and where the source goes in it.
import { sum } from "d3-array";
import { type InputError, notCovered } from "../../../errors.ts";
import { say } from "../../../message.ts";
import { linspace } from "../../../numeric/search.ts";
import type { DimensionName } from "../../../parameters/built.ts";
import type { FeedName } from "../../../parameters/feed-names.ts";
import { nameOf, setting } from "../../../parameters/mention.ts";
import { brief, SPEED_OF_LIGHT, TAU } from "../../../units.ts";

/** A horn as a waveguide, in metres. */
export interface Guide {
  /** The parameter that gives `sizes`. */
  parameter: DimensionName;
  /** The inside size that sets the cutoff, at each end of each section. */
  sizes: readonly number[];
  lengths: readonly number[];
  /** The size, in wavelengths, below which the fundamental mode is cut off. */
  cutoffSize: number;
}

/**
 * The most that a narrow part further along the horn may attenuate the wave. Beyond this, the field
 * that gets out is so weak that the solver's error passes 0.02 dB.
 */
const MOST_ATTENUATION_DB = 25;

/** The attenuation is averaged over this many points of each section. */
const POINTS_IN_A_SECTION = 16;

/** Units that sizes are often typed in by mistake, each in mm. */
const MISTAKEN_UNITS = { cm: 10, inches: 25.4, m: 1000 };

/** A size under this many wavelengths is so far from any real guide that its unit is in doubt. */
const IMPLAUSIBLE_SIZE = 0.1;

/** Rounded up to four digits, so that the value in a message does pass. */
function roundedUp(value: number): string {
  const step = 10 ** (Math.floor(Math.log10(value)) - 3);
  return brief((Math.floor(value / step) + 1) * step);
}

/** A sentence on the unit in which this size would be a usual one, if there is such a unit. */
function unitHint({ cutoffSize }: Guide, size: number, wavelength: number): string {
  const least = cutoffSize * wavelength;
  const isUsual = (each: number): boolean => each > least && each < 2 * least;
  const mistake = Object.entries(MISTAKEN_UNITS).find(([, factor]) => isUsual(size * factor));
  if (!mistake) return size < IMPLAUSIBLE_SIZE * wavelength ? "Check that sizes are in mm. " : "";
  const [unit, factor] = mistake;
  const meant = `${brief(size * 1e3)} ${unit} is ${brief(size * 1e3 * factor)} mm`;
  return `Were the sizes typed in ${unit}? They must be in mm: ${meant}. `;
}

/** The attenuation of the fundamental mode in the parts of the guide that are below cutoff. */
function attenuationDb({ sizes, lengths, cutoffSize }: Guide, wavelength: number): number {
  const nepersPerMetre = (size: number): number =>
    TAU * Math.sqrt(Math.max(0, (cutoffSize / size) ** 2 - wavelength ** -2));
  const nepers = sum(lengths, (length, n) => {
    const along = linspace(sizes[n], sizes[n + 1], POINTS_IN_A_SECTION);
    return (length * sum(along, nepersPerMetre)) / along.length;
  });
  return (20 / Math.LN10) * nepers;
}

const cutoffGHz = ({ cutoffSize }: Guide, size: number): string =>
  roundedUp((cutoffSize * SPEED_OF_LIGHT) / size / 1e9);

function belowCutoff(guide: Guide, size: number, frequencyGHz: number): InputError {
  const wavelength = SPEED_OF_LIGHT / (frequencyGHz * 1e9);
  const leastMm = roundedUp(guide.cutoffSize * wavelength * 1e3);
  return notCovered(
    [guide.parameter, "frequencyGHz"],
    say`${nameOf(guide.parameter)} gives a waveguide of ${brief(size * 1e3, 6)} mm, which is below
      its cutoff at ${brief(frequencyGHz, 6)} GHz, so no wave can travel along it.
      ${unitHint(guide, size, wavelength)}This size works from ${cutoffGHz(guide, size)} GHz up,
      and this frequency needs at least ${leastMm} mm.`,
  );
}

/** `name` is that of a named feed, whose size the user gave as a design frequency. */
export function checkCutoff(guide: Guide, lowestGHz: number, name: FeedName | null): void {
  const wavelength = SPEED_OF_LIGHT / (lowestGHz * 1e9);
  const [first] = guide.sizes;
  if (first > guide.cutoffSize * wavelength) {
    if (attenuationDb(guide, wavelength) <= MOST_ATTENUATION_DB) return;
    throw belowCutoff(guide, Math.min(...guide.sizes), lowestGHz);
  }
  if (name === null) throw belowCutoff(guide, first, lowestGHz);
  throw notCovered(
    ["frequencyGHz", "designGHz"],
    say`At ${brief(lowestGHz, 6)} GHz the waveguide of ${setting("feed", name)} is below its
      cutoff, so no wave can travel along it. It works from ${cutoffGHz(guide, first)} GHz up. Raise
      ${nameOf("frequencyGHz")}, or lower ${nameOf("designGHz")}.`,
  );
}

/**
 * The distance from the closed back to the source: a quarter of a guide wavelength, or the middle
 * of the first section if that is nearer. The first section must be above its cutoff.
 */
export function sourceFromBack({ sizes, lengths, cutoffSize }: Guide, wavenumber: number): number {
  const wavelength = TAU / wavenumber;
  const cutoffShare = (cutoffSize * wavelength) / sizes[0];
  const guideWavelength = wavelength / Math.sqrt(1 - cutoffShare ** 2);
  return Math.min(guideWavelength / 4, lengths[0] / 2);
}
