// What the page's form for each kind of built feed starts with. Only the site's build reads this.
import type { DimensionName } from "./built.ts";
import type { BuiltKind } from "./feed-names.ts";

interface FeedForm {
  /** The fields, with values for 1.42 GHz. The probe, the rings and the wall have folds instead. */
  example: Partial<Record<DimensionName, string>>;
  /** How to fill them in. */
  hint: string;
}

export const FEED_FORMS: Record<BuiltKind, FeedForm> = {
  horn: {
    example: { hornDiameterMm: "160", hornLengthMm: "275" },
    hint:
      "For a flared horn, list the diameters from back to mouth and the lengths between them, " +
      "with spaces: 20 20 70 and 35 80.",
  },
  rectangularHorn: {
    example: { hornWidthMm: "165,165,240", hornHeightMm: "82,82,180", hornLengthMm: "210,130" },
    hint:
      "List the sizes from back to mouth and the lengths between them, with spaces. The height " +
      "is along the probe. For a septum feed, give a square and a circular polarisation.",
  },
  helix: {
    example: {
      helixTurns: "3.5",
      helixDiameterMm: "71",
      helixSpacingMm: "47",
      wireDiameterMm: "3",
      groundSpacingMm: "7",
      groundDiameterMm: "200",
      cupHeightMm: "",
    },
    hint:
      "Measure to the centre of the wire. The ground spacing is the straight part below the " +
      "first turn, and a cup is a rim on the plate. The polarisation sets the winding.",
  },
  patch: {
    example: { patchDiameterMm: "110", groundDiameterMm: "177", groundSpacingMm: "5" },
    hint: "Two round discs with air between them, and no circuit board.",
  },
  dipole: {
    example: { groundDiameterMm: "210", groundSpacingMm: "63" },
    hint: "The ground is the round reflector behind the dipole.",
  },
};
