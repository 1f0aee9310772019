// Struts that stand inside the rim also come between the feed and the dish, and so throw a shadow
// that widens toward the rim (Ruze, "Feed Support Blockage Loss in Parabolic Antennas", 1968).
import { clamp, type Range } from "../../numeric/search.ts";
import { TAU } from "../../units.ts";

export interface StrutLegs {
  count: number;
  width: number;
  /** The distance from the axis at which the struts meet the dish. */
  foot: number;
  /** The distance from the axis at which the struts leave the focal plane. */
  top: number;
}

/** ψ in the focal plane, where a strut ends. */
const FOCAL_PLANE = Math.PI / 2;

/**
 * The angles ψ at which a ray from the feed can meet a strut: between the strut's foot and the
 * focal plane, but not past the rim. In a very deep dish the foot can be above the focal plane.
 */
export function wedgeSpan({ foot }: StrutLegs, focalLength: number, rim: number): Range {
  const footAngle = 2 * Math.atan(foot / (2 * focalLength));
  const from = Math.min(footAngle, FOCAL_PLANE);
  const to = Math.max(footAngle, FOCAL_PLANE);
  return [Math.min(from, rim), Math.min(to, rim)];
}

/** s(ψ): the share of the ring ψ that the struts hide, besides their strips on the aperture. */
export function wedgeShare(legs: StrutLegs, focalLength: number, psi: number): number {
  const { count, width, foot, top } = legs;
  const lean = (foot - top) / (focalLength - (foot * foot) / (4 * focalLength));
  const distanceToStrut = top / (Math.sin(psi) - lean * Math.cos(psi));
  const shareAt = (radius: number): number => clamp((count * width) / (TAU * radius), 0, 1);
  const fromFeed = shareAt(distanceToStrut * Math.sin(psi));
  const fromSky = shareAt(2 * focalLength * Math.tan(psi / 2));
  return Math.max(fromFeed - fromSky, 0);
}
