// How much of a pattern lies below the horizon.
import { erfc } from "../numeric/erfc.ts";
import { clamp } from "../numeric/search.ts";

/**
 * The share of the ring ψ that is on the ground, about an axis whose elevation has this tangent.
 * The ring's point φ is below the horizon where cos φ < −cot ψ·tan ε.
 */
export const ringOnGround = (psi: number, tanElevation: number): number =>
  1 - Math.acos(clamp(-tanElevation / Math.tan(psi), -1, 1)) / Math.PI;

/** The share of a Gaussian beam of this half-power width that is on the ground. */
export const beamOnGround = (beamwidth: number, elevation: number): number =>
  erfc((Math.sqrt(4 * Math.LN2) * elevation) / beamwidth) / 2;
