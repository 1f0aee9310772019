// P.-S. Kildal, "Factorization of the Feed Efficiency of Paraboloids and Cassegrain Antennas" (1985).
import type { Kildal } from "../answers/schema.ts";
import { quadrature } from "../numeric/quadrature.ts";
import { BOR1, CHANNELS, IM, RE } from "../pattern/field.ts";
import { zeros } from "../pattern/rings.ts";
import { share } from "./efficiency.ts";
import { defocusRate, RING_STEPS, type Scene } from "./sums.ts";

/** The factors of the bare, centred dish, with the feed's point z at the focus. */
export function kildal(scene: Scene, z: number): Kildal {
  const { field, rings, dish, meter } = scene;
  if (!field.knows.bor1)
    return { bor1: null, spillover: null, polarization: null, illumination: null, phase: null };
  const defocus = z - field.origin;
  const { at, weight } = quadrature(rings.mesh, 0, dish.rim, defocusRate(scene, Math.abs(defocus)));
  meter.spend(RING_STEPS * at.length);
  const ring = zeros(CHANNELS);
  let [inside, coPolar, size, re, im] = [0, 0, 0, 0, 0];
  for (let n = 0; n < at.length; n++) {
    rings.mean(at[n], ring);
    const tan = Math.tan(at[n] / 2);
    const sin = (2 * tan) / (1 + tan * tan);
    const power = ring[RE] * ring[RE] + ring[IM] * ring[IM];
    const phase = field.k * defocus * tan * sin;
    const turnRe = weight[n] * tan * Math.cos(phase);
    const turnIm = weight[n] * tan * Math.sin(phase);
    inside += weight[n] * sin * ring[BOR1];
    coPolar += weight[n] * sin * power;
    size += weight[n] * tan * Math.sqrt(power);
    re += ring[RE] * turnRe - ring[IM] * turnIm;
    im += ring[RE] * turnIm + ring[IM] * turnRe;
  }
  return {
    bor1: share(rings.sphere.bor1, rings.sphere.total),
    spillover: share(inside, rings.sphere.bor1),
    polarization: share(coPolar, inside),
    illumination: share(2 * size * size, Math.tan(dish.rim / 2) ** 2 * coPolar),
    phase: field.knows.phase ? share(re * re + im * im, size * size) : null,
  };
}
