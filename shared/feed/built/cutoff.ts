// Refuses a horn that is too narrow for a wave to get out.
import { sum } from "d3-array";
import { type InputError, notCovered } from "../../errors.ts";
import { linspace } from "../../numeric/search.ts";
import { brief, SPEED_OF_LIGHT, TAU } from "../../units.ts";
import { CUTOFF_DIAMETER, type Horn } from "./outline.ts";

/** A neck that costs more than this leaves so weak a field that the solver errs by 0.02 dB. */
const MOST_NECK_DB = 25;

/** Units that sizes are often typed in, in mm. */
const SLIPS = { cm: 10, inches: 25.4, m: 1000 };

/** To four digits, and never less. */
function roundedUp(value: number): string {
  const step = 10 ** (Math.floor(Math.log10(value)) - 3);
  return brief((Math.floor(value / step) + 1) * step);
}

/** A sentence on the unit in which this diameter would be a usual one, if there is such a unit. */
function likelySlip(diameter: number, wavelength: number): string[] {
  const isUsual = (size: number): boolean =>
    size > CUTOFF_DIAMETER * wavelength && size < 2 * CUTOFF_DIAMETER * wavelength;
  const slip = Object.entries(SLIPS).find(([, factor]) => isUsual(diameter * factor));
  if (!slip) return diameter < wavelength / 10 ? ["Check that sizes are in mm."] : [];
  const [unit, factor] = slip;
  const meant = `${brief(diameter * 1e3)} ${unit} is ${brief(diameter * 1e3 * factor)} mm`;
  return [`Were the sizes typed in ${unit}? They must be in mm: ${meant}.`];
}

/** What the TE11 mode loses in the parts of the bore that are below its cutoff. */
function neckDb({ diameters, lengths }: Horn, wavelength: number): number {
  const decayAt = (diameter: number): number =>
    TAU * Math.sqrt(Math.max(0, (CUTOFF_DIAMETER / diameter) ** 2 - wavelength ** -2));
  const nepers = sum(lengths, (length, n) => {
    const along = linspace(diameters[n], diameters[n + 1], 16);
    return (length * sum(along, decayAt)) / along.length;
  });
  return (20 / Math.LN10) * nepers;
}

const cutoffGHz = (diameter: number): string =>
  roundedUp((CUTOFF_DIAMETER * SPEED_OF_LIGHT) / diameter / 1e9);

function belowCutoff(diameter: number, frequencyGHz: number, wavelength: number): InputError {
  const sentences = [
    `hornDiameterMm gives a guide of ${brief(diameter * 1e3, 6)} mm, which is below its cutoff ` +
      `at ${brief(frequencyGHz, 6)} GHz: no wave gets out.`,
    ...likelySlip(diameter, wavelength),
    `It passes from ${cutoffGHz(diameter)} GHz up, and this frequency needs at least ` +
      `${roundedUp(CUTOFF_DIAMETER * wavelength * 1e3)} mm.`,
  ];
  return notCovered(["hornDiameterMm", "frequencyGHz"], sentences.join(" "));
}

/** `name` is that of a named feed, whose size the user gave as `designGHz`. */
export function checkCutoff(horn: Horn, lowestGHz: number, name: string | null): void {
  const wavelength = SPEED_OF_LIGHT / (lowestGHz * 1e9);
  const [first] = horn.diameters;
  if (first > CUTOFF_DIAMETER * wavelength) {
    if (neckDb(horn, wavelength) <= MOST_NECK_DB) return;
    throw belowCutoff(Math.min(...horn.diameters), lowestGHz, wavelength);
  }
  if (name === null) throw belowCutoff(first, lowestGHz, wavelength);
  throw notCovered(
    ["frequencyGHz", "designGHz"],
    `At ${brief(lowestGHz, 6)} GHz feed=${name} is below its cutoff: no wave gets out. It passes ` +
      `from ${cutoffGHz(first)} GHz up. Raise frequencyGHz, or lower designGHz.`,
  );
}
