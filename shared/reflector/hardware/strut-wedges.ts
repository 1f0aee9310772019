// Struts that stand inside the rim also come between the feed and the dish, and so throw a shadow
// that widens toward the rim (Ruze, "Feed Support Blockage Loss in Parabolic Antennas", 1968).
import { clamp, type Range } from "../../numeric/search.ts";
import { TAU } from "../../units.ts";

export interface StrutLegs {
  count: number;
  width: number;
  /** From the axis, where they meet the dish. */
  foot: number;
  /** From the axis, where they leave the focal plane. */
  top: number;
}

/**
 * The rays ψ that meet a strut before they meet the dish: from its foot to the rim. A foot above
 * the focal plane, in a very deep dish, shades the rays from that plane up to itself instead.
 */
export function wedgeSpan({ foot }: StrutLegs, focalLength: number, rim: number): Range {
  const footAngle = Math.min(2 * Math.atan(foot / (2 * focalLength)), rim);
  return foot < 2 * focalLength ? [footAngle, rim] : [Math.PI / 2, footAngle];
}

/** s(ψ): the share of the ring ψ that they hide, beyond the strips that a plane wave sees. */
export function wedgeShare(legs: StrutLegs, focalLength: number, psi: number): number {
  const { count, width, foot, top } = legs;
  const lean = (foot - top) / (focalLength - (foot * foot) / (4 * focalLength));
  const distanceToStrut = top / (Math.sin(psi) - lean * Math.cos(psi));
  const shareAt = (radius: number): number => clamp((count * width) / (TAU * radius), 0, 1);
  const fromFeed = shareAt(distanceToStrut * Math.sin(psi));
  const fromSky = shareAt(2 * focalLength * Math.tan(psi / 2));
  return Math.max(fromFeed - fromSky, 0);
}
