// The second mirror of a Cassegrain or a Gregorian: its shape, and what its edge diffracts.
import { clamp } from "../../numeric/search.ts";

export type SubreflectorKind = "cassegrain" | "gregorian";

export interface DualReflector {
  kind: SubreflectorKind;
  /** The main dish's. */
  diameter: number;
  /** The main dish's own, not the equivalent paraboloid's. */
  focalLength: number;
  magnification: number;
  subreflectorDiameter: number;
}

/** A hyperboloid or an ellipsoid, with one focus at the main dish's and the feed at the other. */
export interface Mirror {
  eccentricity: number;
  fociApart: number;
  /** From the mirror's own vertex. */
  vertexToFeed: number;
  /**
   * Its profile, for a radius from 0 to half its diameter: how far the mirror is from the feed,
   * along the axis. The feed is `focalLength − fociApart` above the main dish's vertex.
   */
  heightAt(radius: number): number;
}

/** θ₀: the rim as the main focus sees it. */
const mainRim = ({ diameter, focalLength }: DualReflector): number =>
  2 * Math.atan(diameter / (4 * focalLength));

/** ψ₀: the rim as the feed sees it. */
const feedRim = ({ diameter, focalLength, magnification }: DualReflector): number =>
  2 * Math.atan(diameter / (4 * focalLength * magnification));

/** Hannan, "Microwave Antennas Derived from the Cassegrain Telescope" (1961). */
export function mirrorOf(dual: DualReflector): Mirror {
  const { magnification, subreflectorDiameter } = dual;
  const sign = dual.kind === "cassegrain" ? 1 : -1;
  const eccentricity = (magnification + sign) / (magnification - sign);
  const cotangents = 1 / Math.tan(feedRim(dual)) + sign / Math.tan(mainRim(dual));
  const fociApart = (subreflectorDiameter / 2) * cotangents;
  // The conic's half axes: c to a focus, a to a vertex, and b across.
  const c = fociApart / 2;
  const a = c / eccentricity;
  const bSquared = Math.abs(c * c - a * a);
  return {
    eccentricity,
    fociApart,
    vertexToFeed: c + a,
    heightAt: (radius) => c + a * Math.sqrt(Math.max(1 + (sign * radius * radius) / bSquared, 0)),
  };
}

/** In a deeper dish a hyperboloid would have its foci swapped, and an ellipsoid would curl in. */
export function isBuildable(dual: DualReflector): boolean {
  return mainRim(dual) + feedRim(dual) < Math.PI;
}

/** The f/D at which `isBuildable` ends. */
export const deepestFOverD = (magnification: number): number => 1 / (4 * Math.sqrt(magnification));

/**
 * Kildal, "The Effects of Subreflector Diffraction on the Aperture Efficiency of a Conventional
 * Cassegrain Antenna: An Analytical Approach" (1983). `feedAtRim` is the feed's field toward the
 * rim over that on its axis.
 */
export function diffractionEfficiency(
  dual: DualReflector,
  wavelength: number,
  feedAtRim: number,
): number {
  const spaceLoss = Math.cos(feedRim(dual) / 2) ** 2;
  const edge = clamp(feedAtRim * spaceLoss, 1e-12, 1e6);
  const blockageConstant = Math.abs(edge - 1) < 1e-9 ? 1 : -Math.log(edge) / (1 - edge);
  const diffractionConstant =
    (blockageConstant * spaceLoss) / (Math.PI * Math.sqrt(Math.sin(mainRim(dual))));
  const sizeRatio = dual.subreflectorDiameter / dual.diameter;
  const fresnelWidth = Math.sqrt((wavelength / dual.subreflectorDiameter) * (1 - sizeRatio));
  const blocked = blockageConstant * sizeRatio ** 2;
  // Kildal's 1 − C_b·(d/D)² begins a series, and would reach 0 under a very narrow beam.
  const unblocked = Math.max(1 - blocked, Math.exp(-blocked) / 2);
  // |1 − (1 − j)x|² is least at x = ½. Beyond that, a smaller mirror would seem a better one.
  const x = Math.min((diffractionConstant * edge * fresnelWidth) / unblocked, 0.5);
  return (1 - x) ** 2 + x ** 2;
}
