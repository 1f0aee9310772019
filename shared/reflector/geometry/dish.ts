import type { DishKind } from "../../dish-kind.ts";
import type { WireMesh } from "../hardware/mesh.ts";
import type { StrutLegs } from "../hardware/strut-wedges.ts";
import type { DualReflector, SubreflectorKind } from "../hardware/subreflector.ts";
import type { Shadow } from "./shadow.ts";

/**
 * A dish's optional parts. Without them the surface is solid, any struts stand on the rim, and no
 * subreflector diffraction is counted.
 */
export interface Hardware {
  mesh?: WireMesh | null;
  legs?: StrutLegs | null;
  subreflector?: { kind: SubreflectorKind; diameter: number } | null;
}

/** A dish without its focal length, which the optimum varies. Lengths are in metres. */
export interface Aperture extends Hardware {
  kind: DishKind;
  diameter: number;
  offset: number;
  magnification: number;
  surfaceRms: number;
  shadow: Shadow;
}

export interface Dish extends Aperture {
  fOverD: number;
  /**
   * The focal length of the equivalent paraboloid, which is the dish itself unless it has a
   * subreflector.
   */
  focalLength: number;
  /** ψ₀: the half-angle of the cone from the focus to the rim. */
  rim: number;
  /**
   * The angle from the paraboloid's axis to that cone's axis. It is 0 unless the dish is offset.
   */
  tilt: number;
}

/** The angle at the focus between the axis and the point of the paraboloid at this radius. */
export const angleAt = (radius: number, focalLength: number): number =>
  2 * Math.atan(radius / (2 * focalLength));

export function withFOverD(aperture: Aperture, fOverD: number): Dish {
  const { kind, diameter, offset, magnification, surfaceRms, shadow } = aperture;
  const { mesh, legs, subreflector } = aperture;
  const focalLength = magnification * fOverD * diameter;
  const far = angleAt(offset + diameter / 2, focalLength);
  const near = angleAt(offset - diameter / 2, focalLength);
  return {
    kind,
    diameter,
    offset,
    magnification,
    surfaceRms,
    shadow,
    mesh: mesh ?? null,
    legs: legs ?? null,
    subreflector: subreflector ?? null,
    fOverD,
    focalLength,
    rim: (far - near) / 2,
    tilt: (far + near) / 2,
  };
}

/**
 * The f/D at which the rim has this half-angle. An offset dish may have two, of which this is the
 * larger, or none, which gives null.
 */
export function fOverDFor(
  { diameter, offset, magnification }: Aperture,
  rim: number,
): number | null {
  const cos = Math.cos(rim);
  const sin = Math.sin(rim);
  const fOverD =
    (cos + Math.sqrt(1 - ((2 * offset * sin) / diameter) ** 2)) / (4 * sin * magnification);
  return fOverD > 0 ? fOverD : null;
}

/** The two mirrors of a dual reflector. Null unless the subreflector's kind is given. */
export function dualOf(dish: Dish): DualReflector | null {
  const { diameter, magnification, subreflector } = dish;
  if (!subreflector) return null;
  return {
    kind: subreflector.kind,
    diameter,
    focalLength: dish.fOverD * diameter,
    magnification,
    subreflectorDiameter: subreflector.diameter,
  };
}

/** A dual reflector whose kind is not given is taken as a Cassegrain with its shadow's diameter. */
export function withAssumedSubreflector(dish: Dish): Dish {
  if (dish.subreflector) return dish;
  return { ...dish, subreflector: { kind: "cassegrain", diameter: 2 * dish.shadow.disc } };
}
