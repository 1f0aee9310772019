// P.-S. Kildal, "Factorization of the Feed Efficiency of Paraboloids and Cassegrain Antennas"
// (1985). Of a pattern's BOR1 part, the co-polar field is the mean of E over φ.
import { squaredSizeAt } from "../../numeric/complex.ts";
import { quadrature } from "../../numeric/quadrature.ts";
import { fraction } from "../../numeric/search.ts";
import { AMPLITUDE, BOR1, CHANNELS, POWER, RE } from "../../pattern/field.ts";
import { integrate, phase, taper } from "./equations.ts";
import { defocusRate, type Illumination, spendOnRings, withDisc } from "./illumination.ts";

/** Kildal's factors. A factor is null if the pattern lacks the data for it. */
export type Kildal = Record<
  "bor1" | "spillover" | "polarization" | "illumination" | "phase",
  number | null
>;

const UNKNOWN = {
  bor1: null,
  spillover: null,
  polarization: null,
  illumination: null,
  phase: null,
};

/** The factors of the centred dish without its shadows, with the feed's point z at the focus. */
export function kildal(shaded: Illumination, z: number): Kildal {
  const lit = withDisc(shaded, 0);
  const { field, dish } = lit;
  const { rings } = field;
  if (!field.knows.bor1) return { ...UNKNOWN };
  const nodes = quadrature(rings.mesh, 0, dish.rim, defocusRate(lit, Math.abs(z - field.origin)));
  spendOnRings(lit, nodes.at.length, "all");
  const means = rings.meansAt(nodes.at, CHANNELS);
  let powerInside = 0;
  // Each ring's power and amplitude are replaced by those of its BOR1 part alone.
  for (let n = 0, ring = 0; n < nodes.at.length; n++, ring += CHANNELS) {
    means[ring + POWER] = squaredSizeAt(means, ring + RE);
    means[ring + AMPLITUDE] = Math.sqrt(means[ring + POWER]);
    powerInside += nodes.weight[n] * Math.sin(nodes.at[n]) * means[ring + BOR1];
  }
  const coPolar = integrate(field, nodes, means, "all");
  return {
    bor1: fraction(rings.sphere.bor1, rings.sphere.total),
    spillover: fraction(powerInside, rings.sphere.bor1),
    polarization: fraction(coPolar.power, powerInside),
    illumination: taper(coPolar, dish),
    phase: field.knows.phase ? phase(coPolar, z) : null,
  };
}
