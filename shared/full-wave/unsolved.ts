// Corrections for what the full-wave model leaves out, such as mesh, struts and surface error. Each
// is the difference between two results of geometrical optics: with those parts, and without them.
import type { Field } from "../pattern/field.ts";
import {
  type Antenna,
  illuminationOf,
  lossesAt,
  onGround,
  type Shadow,
  type Surroundings,
} from "../reflector/index.ts";
import { type OnGround, totalOnGround } from "../station/system.ts";

function withoutStray(field: Field): Field {
  const kept = 1 - (field.stray ?? 0);
  const { power, total, bor1 } = field.rings.sphere;
  const sphere = { power: power * kept, total: total * kept, bor1: bor1 * kept };
  return { ...field, stray: 0, rings: { ...field.rings, sphere } };
}

/**
 * The antenna as the full-wave model has it, at its nth frequency: a perfect, solid dish whose only
 * blockage is this shadow.
 */
export function metalOnly(antenna: Antenna, n: number, shadow: Shadow): Antenna {
  const { dish } = antenna;
  return {
    ...antenna,
    fields: [withoutStray(antenna.fields[n])],
    dish: { ...dish, shadow, surfaceRms: 0, mesh: null, legs: null },
    surroundings: null,
  };
}

/** The factor by which the parts left out of the full-wave model multiply the directivity. */
export function unsolvedFactor(antenna: Antenna, n: number, metal: Antenna): number {
  const whole = lossesAt(antenna, n)?.efficiency.aperture ?? 0;
  const bare = lossesAt(metal, 0)?.efficiency.aperture ?? 0;
  return bare > 0 ? whole / bare : 1;
}

/**
 * The fractions of the power that reach the ground: the `solved` fraction, plus the difference that
 * mesh, struts and stray power make in geometrical optics. The parts through the mesh, from the
 * struts and in the beam are those of geometrical optics, and the rest counts as past the rim.
 */
export function withUnsolvedGround(
  solved: number,
  { antenna, n, metal }: { antenna: Antenna; n: number; metal: Antenna },
  around: Surroundings,
): OnGround {
  const rays = onGround(illuminationOf(antenna, n), around, antenna.z);
  const bare = onGround(illuminationOf(metal, 0), around, metal.z);
  const total = Math.max(solved + totalOnGround(rays) - totalOnGround(bare), 0);
  const throughMesh = Math.min(rays.throughMesh, total);
  const fromStruts = Math.min(rays.fromStruts, total - throughMesh);
  const inBeam = Math.min(rays.inBeam, total - throughMesh - fromStruts);
  return { pastRim: total - throughMesh - fromStruts - inBeam, throughMesh, inBeam, fromStruts };
}
