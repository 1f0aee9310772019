// The flat sheets that roll up into tubes and cones.
import { TAU } from "../../../units.ts";
import type { Blank, Part } from "./workshop.ts";

export const one = (name: string, blank: Blank): Part => ({ name, count: 1, blank });

export const discPart = (name: string, diameter: number): Part =>
  one(name, { shape: "disc", diameter });

/**
 * The flat sheet for a tube. `diameter` is at the middle of the wall, which rolling does not
 * stretch.
 */
export const tubeBlank = (diameter: number, length: number): Blank => ({
  shape: "rectangle",
  length: Math.PI * diameter,
  width: length,
});

/** A cone's wall unrolls into a sector about the cone's apex. */
export function coneBlank(from: number, to: number, length: number): Blank {
  const narrow = Math.min(from, to) / 2;
  const wide = Math.max(from, to) / 2;
  const sine = (wide - narrow) / Math.hypot(length, wide - narrow);
  return { shape: "sector", radii: [narrow / sine, wide / sine], angle: TAU * sine };
}

/** Numbers a name, from the back or the inside, if there are several of its kind. */
export const numbered = (name: string, n: number, count: number): string =>
  count > 1 ? `${name} ${n + 1}` : name;
