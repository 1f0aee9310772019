// Corrections for what the full-wave model leaves out, such as mesh, struts and surface error. Each
// is the difference between two results of geometrical optics: with those parts, and without them.
import type { Field } from "../pattern/field.ts";
import {
  type Antenna,
  discShadow,
  illuminationOf,
  lossesAt,
  onGround,
} from "../reflector/index.ts";
import type { OnGround } from "../station/system.ts";

function withoutStray(field: Field): Field {
  const kept = 1 - (field.stray ?? 0);
  const { power, total, bor1 } = field.rings.sphere;
  const sphere = { power: power * kept, total: total * kept, bor1: bor1 * kept };
  return { ...field, stray: 0, rings: { ...field.rings, sphere } };
}

/**
 * The antenna as the full-wave model has it, at its nth frequency: a perfect, solid dish whose only
 * blockage is a central disc of the radius `disc`.
 */
export function metalOnly(antenna: Antenna, n: number, disc: number): Antenna {
  const { dish } = antenna;
  const shadow = discShadow(Math.min(disc, dish.shadow.disc), dish.diameter);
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

const totalOf = ({ pastRim, throughMesh, inBeam }: OnGround): number =>
  pastRim + throughMesh + inBeam;

/**
 * The solved share on the ground, with the difference that mesh and stray power make. The parts
 * through the mesh and in the beam are the rays' own, and all the rest has gone past a rim.
 */
export function withUnsolvedGround(
  solved: number,
  { antenna, n, metal }: { antenna: Antenna; n: number; metal: Antenna },
  elevation: number,
): OnGround {
  const rays = onGround(illuminationOf(antenna, n), elevation);
  const bare = onGround(illuminationOf(metal, 0), elevation);
  const total = Math.max(solved + totalOf(rays) - totalOf(bare), 0);
  const throughMesh = Math.min(rays.throughMesh, total);
  const inBeam = Math.min(rays.inBeam, total - throughMesh);
  return { pastRim: total - throughMesh - inBeam, throughMesh, inBeam };
}
