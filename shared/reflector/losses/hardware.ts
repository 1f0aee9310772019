// What a dish's mesh and its subreflector's edge do to one frequency of a feed.
import { zeros } from "../../numeric/zeros.ts";
import { AMPLITUDE, CHANNELS, type Field, IM, RE } from "../../pattern/field.ts";
import { TAU } from "../../units.ts";
import { dualOf } from "../geometry/dish.ts";
import { type MeshEffect, meshEffect, SOLID } from "../hardware/mesh.ts";
import { diffractionEfficiency } from "../hardware/subreflector.ts";
import { type Illumination, litRim, spendOnRings } from "./illumination.ts";

export function meshOf({ field, dish }: Illumination): MeshEffect {
  if (!dish.mesh) return SOLID;
  return meshEffect(dish.mesh, TAU / field.k, field.polarization.hand !== 0);
}

/** |Ē|: the size of the ring's mean co-polar field. */
function ringField({ rings, knows }: Field, psi: number): number {
  const ring = zeros(knows.phase ? 2 : CHANNELS);
  rings.mean(psi, ring);
  return knows.phase ? Math.hypot(ring[RE], ring[IM]) : ring[AMPLITUDE];
}

export function diffraction(lit: Illumination): number {
  const { field, dish } = lit;
  const dual = dualOf(dish);
  if (!dual || litRim(lit) < dish.rim - 1e-9) return 1;
  spendOnRings(lit, 2, "all");
  const atRim = ringField(field, dish.rim);
  if (atRim === 0) return 1;
  return diffractionEfficiency(dual, TAU / field.k, atRim / ringField(field, 0));
}
