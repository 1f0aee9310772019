// Tuning and building a helix.
import type { Helix } from "../helix.ts";
import { discPart, one, tubeBlank } from "./blanks.ts";
import type { Workshop } from "./workshop.ts";

/** The length of wire in one turn, by Pythagoras from the circumference and the rise. */
const turnLength = ({ diameter, spacing }: Helix): number =>
  Math.hypot(Math.PI * diameter, spacing);

export const helixWorkshop: Workshop<Helix> = {
  gaps(feed) {
    const { diameter, spacing, wireDiameter, groundDiameter, groundSpacing, cupHeight } = feed;
    const pitchCosine = (Math.PI * diameter) / turnLength(feed);
    const toRim = cupHeight > 0 ? [(groundDiameter - diameter - wireDiameter) / 2] : [];
    return [spacing * pitchCosine - wireDiameter, groundSpacing - wireDiameter / 2, ...toRim];
  },

  parts(feed) {
    const { turns, wireDiameter, groundDiameter, groundSpacing, cupHeight } = feed;
    const length = groundSpacing + turns * turnLength(feed);
    return [
      discPart("Ground plate", groundDiameter),
      ...(cupHeight > 0 ? [one("Rim", tubeBlank(groundDiameter, cupHeight))] : []),
      one("Helix", { shape: "wire", length, diameter: wireDiameter }),
    ];
  },

  missing: () => null,

  trimming:
    "A bare helix has about 140 Ω, and a narrow one can have 200. To match it to 50 Ω, solder " +
    "a strip of thin copper or brass, about four wire diameters wide, along the first quarter " +
    "turn from the connector. Bend the strip toward the plate or away from it, and trim it, for " +
    "the lowest VSWR. The strip is not simulated.",
};
