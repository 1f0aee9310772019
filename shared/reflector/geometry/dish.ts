import type { DishKind } from "../../dish-kind.ts";
import type { WireMesh } from "../hardware/mesh.ts";
import type { StrutLegs } from "../hardware/strut-wedges.ts";
import type { DualReflector, SubreflectorKind } from "../hardware/subreflector.ts";
import { apertureOutline, heightOf, type Outline } from "./outline.ts";
import { rimToward, type UnevenRim, unevenRim } from "./rim.ts";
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
  /** The longer side, if the aperture is not round. */
  diameter: number;
  /** Null for a round aperture. `apertureOutline` gives the outline of either. */
  outline?: Outline | null;
  offset: number;
  /** A datasheet's offset angle β. If it is given, the offset follows the focal length. */
  offsetAngle?: number | null;
  /** The feed's tilt, if it is given. */
  givenTilt?: number | null;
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
  /** ψ₀: half the angle at the focus between the bottom and the top of the rim. */
  rim: number;
  /** The angle from the paraboloid's axis to the feed's. It is 0 unless the dish is offset. */
  tilt: number;
  /** Null where the whole rim is at the angle ψ₀ from the feed's axis. */
  unevenRim: UnevenRim | null;
}

/** The angle at the focus between the axis and the point of the paraboloid at this radius. */
export const angleAt = (radius: number, focalLength: number): number =>
  2 * Math.atan(radius / (2 * focalLength));

/** The angles at the focus from the paraboloid's axis to the bottom and the top of the rim. */
export function rimAngles(
  dish: Pick<Dish, "diameter" | "outline" | "offset" | "focalLength">,
): Record<"near" | "far", number> {
  const { offset, focalLength } = dish;
  const half = heightOf(dish) / 2;
  return { near: angleAt(offset - half, focalLength), far: angleAt(offset + half, focalLength) };
}

/** The offset of a dish with this focal length and this offset angle. */
export const offsetFor = (focalLength: number, offsetAngle: number): number =>
  2 * focalLength * Math.tan(offsetAngle);

export function withFOverD(aperture: Aperture, fOverD: number): Dish {
  const { kind, diameter, magnification, surfaceRms, shadow } = aperture;
  const { outline = null, offsetAngle = null, givenTilt = null } = aperture;
  const { mesh, legs, subreflector } = aperture;
  const focalLength = magnification * fOverD * diameter;
  const offset = offsetAngle === null ? aperture.offset : offsetFor(focalLength, offsetAngle);
  const { near, far } = rimAngles({ diameter, outline, offset, focalLength });
  const tilt = givenTilt ?? (far + near) / 2;
  const isEven = outline === null && givenTilt === null;
  return {
    kind,
    diameter,
    outline,
    offset,
    offsetAngle,
    givenTilt,
    magnification,
    surfaceRms,
    shadow,
    mesh: mesh ?? null,
    legs: legs ?? null,
    subreflector: subreflector ?? null,
    fOverD,
    focalLength,
    rim: (far - near) / 2,
    tilt,
    unevenRim: isEven
      ? null
      : unevenRim({ outline: apertureOutline(aperture), offset, focalLength, tilt }),
  };
}

/** Only on a round, centred dish can one plane's cut stand for the whole pattern. */
export const isRoundAndCentred = ({ kind, outline }: Aperture): boolean =>
  kind !== "offset" && !outline;

/** The rings of the feed's pattern within this ψ fall wholly on the dish. */
export const innerRim = (dish: Dish): number => dish.unevenRim?.inner ?? dish.rim;

/** The rings of the feed's pattern beyond this ψ miss the dish. */
export const outerRim = (dish: Dish): number => dish.unevenRim?.outer ?? dish.rim;

/** The ψ of the rim in the plane φ of the feed's pattern: the mean of its two sides. */
export function rimInPlane({ unevenRim: rim, rim: usual }: Dish, phi: number): number {
  if (!rim) return usual;
  return ((rimToward(rim, phi) ?? usual) + (rimToward(rim, phi + Math.PI) ?? usual)) / 2;
}

/** No point of the dish is at a larger angle from the paraboloid's axis, seen from the focus. */
export function farthestAngle(dish: Dish): number {
  const side = (dish.outline?.width ?? 0) / 2;
  return angleAt(Math.hypot(dish.offset + heightOf(dish) / 2, side), dish.focalLength);
}

/**
 * The f/D at which the rim has this half-angle. A dish with a given offset may have two, of which
 * this is the larger, or none, which gives null.
 */
export function fOverDFor(aperture: Aperture, rim: number): number | null {
  const { diameter, offset, offsetAngle, magnification } = aperture;
  const height = heightOf(aperture);
  const cos = Math.cos(rim);
  const sin = Math.sin(rim);
  // Both forms solve tan ψ₀ = 2q/(1 + p² − q²), with q = height/4f and p = offset/2f.
  const overHeight = offsetAngle
    ? sin / (4 * (Math.hypot(cos, sin / Math.cos(offsetAngle)) - cos))
    : (cos + Math.sqrt(1 - ((2 * offset * sin) / height) ** 2)) / (4 * sin * magnification);
  return overHeight > 0 ? overHeight * (height / diameter) : null;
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
