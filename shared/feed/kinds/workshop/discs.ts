// Tuning and building the patch and the dipole, which are discs with air between them.
import { discPart } from "./blanks.ts";
import type { Workshop } from "./workshop.ts";

export interface OverGround {
  groundDiameter: number;
  spacing: number;
}

export const patchWorkshop: Workshop<OverGround & { patchDiameter: number }> = {
  gaps: ({ spacing }) => [spacing],
  resonant: ["patchDiameterMm", "groundSpacingMm"],
  parts: ({ patchDiameter, groundDiameter }) => [
    discPart("Ground plate", groundDiameter),
    discPart("Patch", patchDiameter),
  ],
  missing: (isCircular) =>
    isCircular
      ? "The patch's feed point, and the cut corners or second feed point that make it circular, " +
        "are not designed here."
      : "The patch's feed point is not designed here.",
};

export const dipoleWorkshop: Workshop<OverGround> = {
  gaps: ({ spacing }) => [spacing],
  parts: ({ groundDiameter }) => [discPart("Reflector", groundDiameter)],
  missing: (isCircular) =>
    isCircular
      ? "The two crossed dipoles, their baluns and their phasing line are not designed here."
      : "The dipole's length and its balun are not designed here.",
};
