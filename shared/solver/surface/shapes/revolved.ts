// Metal that is given by its profile, turned about the z axis.
import { pairs, range } from "d3-array";
import type { Patch } from "../problem.ts";
import { mix } from "../vector.ts";

/** A ring about the axis. */
export interface Ring {
  rho: number;
  z: number;
}

/** A side is not divided nearer to an end than this many times the distance of the corner. */
const LEAST_PART = 2;

/** The whole surface of a smooth profile, as one patch in each quadrant. */
export const revolved = (profile: (u: number) => Ring): Patch[] =>
  range(4).map((quadrant) => ({
    at(u, v) {
      const { rho, z } = profile(u);
      const angle = ((quadrant + v) * Math.PI) / 2;
      return [rho * Math.cos(angle), rho * Math.sin(angle), z];
    },
  }));

const between = (from: Ring, to: Ring, share: number): Ring => ({
  rho: mix(from.rho, to.rho, share),
  z: mix(from.z, to.z, share),
});

/**
 * A side's ends, and between them the places that face a corner less than `near` away. Both faces
 * of a thin wall then have matching elements, without which their large fields do not cancel.
 */
function jointsOn(from: Ring, to: Ring, corners: readonly Ring[], near: number): Ring[] {
  const length = Math.hypot(to.rho - from.rho, to.z - from.z);
  const tangent = { rho: (to.rho - from.rho) / length, z: (to.z - from.z) / length };
  const facing = corners
    .map(({ rho, z }) => ({
      along: (rho - from.rho) * tangent.rho + (z - from.z) * tangent.z,
      away: Math.abs((rho - from.rho) * tangent.z - (z - from.z) * tangent.rho),
    }))
    .filter(({ away }) => away < near && away > 1e-9 * length)
    .sort((a, b) => a.away - b.away);
  const places = [0, length];
  for (const { along, away } of facing) {
    const isClear = places.every((place) => Math.abs(place - along) > LEAST_PART * away);
    if (isClear && along > 0 && along < length) places.push(along);
  }
  return places.sort((a, b) => a - b).map((along) => between(from, to, along / length));
}

/**
 * The surfaces of lines of straight sides, which are joined where they share a corner. `near` is
 * about a tenth of a wavelength.
 */
export function revolvedLines(lines: readonly (readonly Ring[])[], near: number): Patch[] {
  const corners = lines.flat();
  return lines
    .flatMap((line) => pairs(line))
    .filter(([from, to]) => from.rho !== to.rho || from.z !== to.z)
    .flatMap(([from, to]) => pairs(jointsOn(from, to, corners, near)))
    .flatMap(([from, to]) => revolved((u) => between(from, to, u)));
}
