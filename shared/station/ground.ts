// How much of a pattern lies below the horizon.
import { erfc } from "../numeric/erfc.ts";
import { clamp } from "../numeric/search.ts";

/**
 * The fraction of a ring that is below the horizon. The ring is the cone at the angle ψ from an
 * axis at the elevation ε. Its point φ is below the horizon where cos φ < −cot ψ·tan ε.
 */
export const ringOnGround = (psi: number, tanElevation: number): number =>
  1 - Math.acos(clamp(-tanElevation / Math.tan(psi), -1, 1)) / Math.PI;

/** The fraction of a Gaussian beam that is below the horizon, given its half-power beamwidth. */
export const beamOnGround = (beamwidth: number, elevation: number): number =>
  erfc((Math.sqrt(4 * Math.LN2) * elevation) / beamwidth) / 2;

/** Where the feed of an offset dish is, relative to the beam. */
export type FeedArm = "below" | "above" | "side";

/** The elevation of the axis of a single reflector's feed, which is tilted by `tilt`. */
export function feedElevation(arm: FeedArm, tilt: number, elevation: number): number {
  if (arm === "side") return Math.asin(-Math.sin(elevation) * Math.cos(tilt));
  return (arm === "below" ? tilt : -tilt) - elevation;
}

/** The fraction of the half-space in front of the dish that is below the horizon. */
export const frontOnGround = (elevation: number): number => (Math.PI / 2 - elevation) / Math.PI;
