// P.-S. Kildal, "Factorization of the Feed Efficiency of Paraboloids and Cassegrain Antennas"
// (1985). Of a pattern's BOR1 part, the co-polar field is the mean of E over φ.
import { quadrature } from "../../numeric/quadrature.ts";
import { fraction } from "../../numeric/search.ts";
import { AMPLITUDE, BOR1, IM, POWER, RE } from "../../pattern/field.ts";
import { integrateRings } from "./aperture.ts";
import { phase, taper } from "./equations.ts";
import { defocusRate, type Illumination, withDisc } from "./illumination.ts";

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
  let powerInside = 0;
  let next = 0;

  /** Replaces `rings.mean` with the BOR1 part alone. `integrate` calls it in the nodes' order. */
  function mean(psi: number, ring: number[]): void {
    rings.mean(psi, ring);
    ring[POWER] = ring[RE] ** 2 + ring[IM] ** 2;
    ring[AMPLITUDE] = Math.sqrt(ring[POWER]);
    powerInside += nodes.weight[next++] * Math.sin(psi) * ring[BOR1];
  }

  const bor1Part = { ...field, rings: { ...rings, mean } };
  const coPolar = integrateRings({ ...lit, field: bor1Part }, nodes, "all");
  return {
    bor1: fraction(rings.sphere.bor1, rings.sphere.total),
    spillover: fraction(powerInside, rings.sphere.bor1),
    polarization: fraction(coPolar.power, powerInside),
    illumination: taper(coPolar, dish),
    phase: field.knows.phase ? phase(coPolar, z) : null,
  };
}
