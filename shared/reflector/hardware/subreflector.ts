// The subreflector of a Cassegrain or a Gregorian: its shape, and its diffraction loss.
import { clamp, type Range } from "../../numeric/search.ts";

export type SubreflectorKind = "cassegrain" | "gregorian";

export interface DualReflector {
  kind: SubreflectorKind;
  /** The diameter of the main reflector. */
  diameter: number;
  /** The focal length of the main reflector itself, not of the equivalent paraboloid. */
  focalLength: number;
  magnification: number;
  subreflectorDiameter: number;
}

/**
 * A hyperboloid or an ellipsoid. One focus is the main reflector's, and the feed is at the other.
 */
export interface Mirror {
  eccentricity: number;
  fociApart: number;
  /** The distance from the subreflector's vertex to the feed. */
  vertexToFeed: number;
  /**
   * The subreflector's profile: its distance from the feed along the axis, at a radius from 0 to
   * half its diameter. The feed is `focalLength − fociApart` above the main reflector's vertex.
   */
  heightAt(radius: number): number;
}

/** The field at the edge is kept within this range, so that its logarithm is finite. */
const EDGE_FIELD_RANGE: Range = [1e-12, 1e6];

/** θ₀: the half-angle that the main reflector subtends at its focus. */
export const mainRim = ({ diameter, focalLength }: DualReflector): number =>
  2 * Math.atan(diameter / (4 * focalLength));

/** ψ₀: the half-angle that the subreflector subtends at the feed. */
const feedRim = ({ diameter, focalLength, magnification }: DualReflector): number =>
  2 * Math.atan(diameter / (4 * focalLength * magnification));

/** Hannan, "Microwave Antennas Derived from the Cassegrain Telescope" (1961). */
export function mirrorOf(dual: DualReflector): Mirror {
  const { magnification, subreflectorDiameter } = dual;
  const sign = dual.kind === "cassegrain" ? 1 : -1;
  const eccentricity = (magnification + sign) / (magnification - sign);
  const cotangents = 1 / Math.tan(feedRim(dual)) + sign / Math.tan(mainRim(dual));
  const fociApart = (subreflectorDiameter / 2) * cotangents;
  // From the conic's centre, c is the distance to a focus and a to a vertex; b is the transverse
  // semi-axis.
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

/**
 * Whether such a subreflector exists. In too deep a dish a hyperboloid's foci would change places,
 * and an ellipsoid would curve back past its widest point.
 */
export function isBuildable(dual: DualReflector): boolean {
  return mainRim(dual) + feedRim(dual) < Math.PI;
}

/** The smallest f/D for which a subreflector of this magnification exists. */
export const deepestFOverD = (magnification: number): number => 1 / (4 * Math.sqrt(magnification));

/**
 * The efficiency factor for diffraction at the subreflector's edge, from Kildal, "The Effects of
 * Subreflector Diffraction on the Aperture Efficiency of a Conventional Cassegrain Antenna: An
 * Analytical Approach" (1983). `feedAtRim` is the feed's field toward that edge, relative to its
 * field on the axis.
 */
export function diffractionEfficiency(
  dual: DualReflector,
  wavelength: number,
  feedAtRim: number,
): number {
  const spaceLoss = Math.cos(feedRim(dual) / 2) ** 2;
  const edge = clamp(feedAtRim * spaceLoss, ...EDGE_FIELD_RANGE);
  const blockageConstant = Math.abs(edge - 1) < 1e-9 ? 1 : -Math.log(edge) / (1 - edge);
  const diffractionConstant =
    (blockageConstant * spaceLoss) / (Math.PI * Math.sqrt(Math.sin(mainRim(dual))));
  const sizeRatio = dual.subreflectorDiameter / dual.diameter;
  const fresnelWidth = Math.sqrt((wavelength / dual.subreflectorDiameter) * (1 - sizeRatio));
  const blocked = blockageConstant * sizeRatio ** 2;
  // Kildal's 1 − C_b·(d/D)² is the start of a series, and would fall to 0 for a very narrow beam.
  const unblocked = Math.max(1 - blocked, Math.exp(-blocked) / 2);
  // |1 − (1 − j)x|² has its minimum at x = ½. Beyond it, a smaller subreflector would wrongly score
  // better.
  const x = Math.min((diffractionConstant * edge * fresnelWidth) / unblocked, 0.5);
  return (1 - x) ** 2 + x ** 2;
}
