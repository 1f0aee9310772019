// A round patch in front of a round ground plane, with air between them.

import { say } from "../../message.ts";
import type { Outline } from "../../solver/revolution/index.ts";
import { brief } from "../../units.ts";
import type { Caution, FeedKind } from "./kind.ts";
import { disc, viewOfDiscs } from "./parts/ground-plane.ts";
import { required } from "./parts/read.ts";

/** z = 0 is at the patch. */
export interface Patch {
  kind: "patch";
  patchDiameter: number;
  groundDiameter: number;
  spacing: number;
}

/**
 * An air-spaced round patch resonates between these diameters in wavelengths. A larger spacing
 * needs a smaller diameter.
 */
const RESONANT_DIAMETER = { least: 0.42, most: 0.62 };

/** A resonant patch can be matched over a band of about 4 %. */
const WIDEST_RATIO = 1.04;

const outlineOf = ({ patchDiameter, groundDiameter, spacing }: Patch): Outline => [
  disc(groundDiameter, -spacing),
  disc(patchDiameter, 0),
];

function offResonance({ patchDiameter }: Patch): Caution {
  return {
    code: "off-resonance",
    holds(wavelength) {
      const across = patchDiameter / wavelength;
      return across < RESONANT_DIAMETER.least || across > RESONANT_DIAMETER.most;
    },
    say: (wavelength) => say`The patch is ${brief(patchDiameter / wavelength, 2)} wavelengths
      across, but a patch on air resonates at 0.5 to 0.57 wavelengths. This one would accept almost
      no power, and the directivity does not show that loss. Check that its sizes are in mm. A patch
      on a circuit board cannot be calculated here.`,
  };
}

export const patch: FeedKind<Patch> = {
  parse: (parameters) => ({
    kind: "patch",
    groundDiameter: required(parameters, "groundDiameterMm"),
    spacing: required(parameters, "groundSpacingMm"),
    patchDiameter: required(parameters, "patchDiameterMm"),
  }),

  parameters: ({ patchDiameter, groundDiameter, spacing }) => ({
    feed: "patch",
    patchDiameterMm: patchDiameter,
    groundDiameterMm: groundDiameter,
    groundSpacingMm: spacing,
  }),

  resized: ({ patchDiameter, groundDiameter, spacing }, resize) => ({
    kind: "patch",
    patchDiameter: resize(patchDiameter),
    groundDiameter: resize(groundDiameter),
    spacing: resize(spacing),
  }),

  size: ({ patchDiameter, groundDiameter, spacing }) => ({
    width: Math.max(groundDiameter, patchDiameter),
    length: spacing,
    reflectsEcho: true,
  }),

  band: ({ patchDiameter }) => ({
    longest: patchDiameter / RESONANT_DIAMETER.least,
    shortest: patchDiameter / RESONANT_DIAMETER.most,
    widestRatio: WIDEST_RATIO,
  }),

  narrowestGap: "groundSpacingMm",
  cautions: (feed) => [offResonance(feed)],
  origin: () => ({ part: "patch", name: "patch", behind: "behind" }),
  matchNote: () => "The feed point is not designed here, so the match is not calculated.",

  drawing: (feed) => ({
    views: [viewOfDiscs(outlineOf(feed), feed.spacing)],
    note: () => "Sizes in mm, with air between the discs.",
  }),

  round: (feed) => ({
    outline: outlineOf(feed),
    sourceAt: () => ({ kind: "magnetic", z: -feed.spacing / 2 }),
  }),
};
