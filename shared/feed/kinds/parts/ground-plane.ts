// Flat discs, and the band of a feed that has no cutoff.
import type { Outline, Path } from "../../../solver/revolution/index.ts";
import type { FeedBand, FeedView } from "../kind.ts";
import { bothSides } from "./wall.ts";

export const ANY_BAND: FeedBand = {
  longest: Number.POSITIVE_INFINITY,
  shortest: 0,
  widestRatio: Number.POSITIVE_INFINITY,
};

export const disc = (diameter: number, z: number): Path => ({
  points: [
    { rho: 0, z },
    { rho: diameter / 2, z },
  ],
});

/** A cross-section of discs, with their diameters and the spacing from z = 0 back to the ground. */
export function viewOfDiscs(discs: Outline, spacing: number): FeedView {
  const edges = discs.map(({ points }) => points[points.length - 1]);
  return {
    metal: bothSides(discs),
    wall: 0,
    wires: [],
    across: edges.map(({ rho, z }) => ({ size: 2 * rho, z, isDiameter: true })),
    lengths: [[-spacing, 0]],
    upperLengths: [],
  };
}
