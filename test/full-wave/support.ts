import { patternOf } from "../support/checks.ts";
import { C, mix, polar, times } from "../support/feeds.ts";

/** Here a wavelength is a metre, so that sizes in metres are in wavelengths. */
export const GHZ = C / 1e9;
export const K = 2 * Math.PI;

/** Short electric dipoles on the axis, each { along, z, size }, as (k, ψ, φ) → [E_θ, E_φ]. */
export const dipoles =
  (...list) =>
  (k, psi, phi) =>
    list.reduce(
      ([theta, around], { along, z = 0, size = [1, 0] }) => {
        const phase = times(size, polar(1, k * z * Math.cos(psi)));
        const [alongTheta, alongPhi] = {
          x: [Math.cos(psi) * Math.cos(phi), -Math.sin(phi)],
          y: [Math.cos(psi) * Math.sin(phi), Math.cos(phi)],
          z: [-Math.sin(psi), 0],
        }[along];
        return [mix(theta, 1, phase, alongTheta), mix(around, 1, phase, alongPhi)];
      },
      [
        [0, 0],
        [0, 0],
      ],
    );

export const fileFeed = (feed, layout) => patternOf(feed, { ghz: [GHZ], ...layout });

/** A dish whose focus is at z = 0, and which looks along −z. */
export function paraboloid(diameter, focalLength) {
  const points = Array.from({ length: 1001 }, (_, i) => {
    const rho = (diameter * i) / 2000;
    return { rho, z: focalLength - (rho * rho) / (4 * focalLength) };
  });
  return { points, curved: true };
}
