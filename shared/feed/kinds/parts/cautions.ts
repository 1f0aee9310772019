// Warnings that several kinds of feed share. Lengths are in metres.
import { say } from "../../../message.ts";
import type { DimensionName } from "../../../parameters/built.ts";
import { nameOf } from "../../../parameters/mention.ts";
import { brief, SPEED_OF_LIGHT } from "../../../units.ts";
import type { Caution } from "../kind.ts";

/** Nearer than this to a plate, in wavelengths, a dipole keeps under a fifth of its resistance. */
const SHORTING_GAP = 0.08;

/** `gap` is from the source to the metal behind it, and `name` is the parameter that sets it. */
export function shortedSource(source: string, gap: number, name: DimensionName): Caution {
  return {
    code: "shorted-source",
    holds: (wavelength) => gap / wavelength < SHORTING_GAP,
    say: (wavelength) => say`The ${source} is only ${brief(gap / wavelength, 2)} wavelengths from
      the metal behind it, which nearly short-circuits it. It would be hard to match, and the
      directivity does not show that loss. Check that ${nameOf(name)} is in mm.`,
  };
}

/** `shortest` is the wavelength below which the first section, of this size, has a second mode. */
export function overmoded(shortest: number, size: string): Caution {
  const fromGHz = brief(SPEED_OF_LIGHT / shortest / 1e9);
  return {
    code: "overmoded",
    holds: (wavelength) => wavelength < shortest,
    say: () => say`Above ${fromGHz} GHz the horn's first section (${size}) can carry a second
      waveguide mode. A probe on one side excites that mode, which tilts the feed's beam, so expect
      less gain than shown. Use a narrower first section, or two probes on opposite sides.`,
  };
}
