// The fractions of the feed's power that reach the ground. By reciprocity, they are also the
// fractions of the ground's temperature that the antenna receives.

import { sum } from "d3-array";
import { cornerQuadrature, type Nodes, quadrature } from "../../numeric/quadrature.ts";
import { clamp, type Range } from "../../numeric/search.ts";
import { zeros } from "../../numeric/zeros.ts";
import { BOR1, type Circle, type Rings, TOTAL } from "../../pattern/field.ts";
import {
  beamOnGround,
  type FeedArm,
  feedElevation,
  frontOnGround,
  ringOnGround,
} from "../../station/ground.ts";
import { type OnGround, usualBeamwidth } from "../../station/system.ts";
import { TAU } from "../../units.ts";
import { type Dish, dualOf, innerRim } from "../geometry/dish.ts";
import { apertureOutline } from "../geometry/outline.ts";
import { wedgeShare, wedgeSpan } from "../hardware/strut-wedges.ts";
import { isBuildable, mainRim } from "../hardware/subreflector.ts";
import { meshOf } from "../losses/hardware.ts";
import { type Illumination, spendOnRings } from "../losses/illumination.ts";
import { shareInCutRings } from "./cut-rings.ts";
import { diffractionOf } from "./diffraction-table.ts";
import type { Surroundings } from "./surroundings.ts";

/** An isotropic pattern, which stands for a datasheet feed's stray power. */
const ISOTROPIC: Rings = {
  mesh: { edges: [0, Math.PI], rates: [2] },
  mean: (_, out) => void out.fill(1),
  meansAt: (angles, count) => zeros(count * angles.length).fill(1),
  steps: 10,
  sphere: { power: 2, total: 2, bor1: 2 },
};

const ISOTROPIC_RING: Circle = (_, out) => void out.fill(0).fill(1, 0, 1);

/** How fast the fraction of a ring that is below the horizon changes, for the quadrature. */
const HORIZON_RATE = 4;

/** How fast the fraction of a ring that struts hide changes, for the quadrature. */
const WEDGE_RATE = 24;

/** If less of the main beam than this is below the horizon, it is not worth an integral. */
const NEGLIGIBLE = 1e-12;

/** The fraction of the feed's power in the rings at these nodes, each weighted by `counted`. */
function powerShare(lit: Illumination, nodes: Nodes, counted: (psi: number) => number): number {
  const { at, weight } = nodes;
  const { rings } = lit.field;
  spendOnRings(lit, at.length, "all");
  const ring = zeros(BOR1 + 1);
  let power = 0;
  for (let n = 0; n < at.length; n++) {
    rings.mean(at[n], ring);
    power += weight[n] * Math.sin(at[n]) * ring[TOTAL] * counted(at[n]);
  }
  return Math.max(power / rings.sphere.total, 0);
}

const shareOnDish = (lit: Illumination): number =>
  powerShare(lit, quadrature(lit.field.rings.mesh, 0, innerRim(lit.dish)), () => 1) +
  shareInCutRings(lit);

/** The tangent of an elevation. An axis that has passed the zenith counts from the far horizon. */
const slopeOf = (axis: number): number => Math.sin(axis) / Math.abs(Math.cos(axis));

/** A subreflector of this magnification turns the feed's ray ψ into a ray at this angle. */
const magnified = (psi: number, magnification: number): number =>
  magnification === 1 ? psi : 2 * Math.atan(magnification * Math.tan(psi / 2));

/**
 * The fraction of the feed's power that leaves in this range of ψ and reaches the ground, averaged
 * over the feed's roll. The rays spread about an axis at the elevation `axis`.
 */
function towardGround(
  lit: Illumination,
  axis: number,
  [from, to]: Range,
  magnification = 1,
): number {
  const { mesh } = lit.field.rings;
  const slope = slopeOf(axis);
  const belowHorizon = (psi: number): number => ringOnGround(magnified(psi, magnification), slope);
  // The horizon cuts the rings between `near` and `far`. Any other ring is all sky or all ground.
  const grazing = Math.atan(Math.abs(slope));
  const near = clamp(magnified(grazing, 1 / magnification), from, to);
  const far = clamp(magnified(Math.PI - grazing, 1 / magnification), from, to);
  const whollyBelow = slope < 0 ? quadrature(mesh, from, near) : quadrature(mesh, far, to);
  const cut = cornerQuadrature(mesh, near, far, HORIZON_RATE * magnification);
  return powerShare(lit, whollyBelow, () => 1) + powerShare(lit, cut, belowHorizon);
}

/** The power aimed at the ground that the dish stops, in the rings that its rim cuts. */
function stoppedTowardGround(lit: Illumination, axis: number): number {
  const slope = slopeOf(axis);
  const grazing = Math.atan(Math.abs(slope));
  return shareInCutRings(lit, (psi) => ringOnGround(psi, slope), [grazing, Math.PI - grazing]);
}

/** The power that passes the rim, up to the angle `end`, and reaches the ground. */
function spilledOnGround(lit: Illumination, axis: number, end: number): number {
  const { field, dish } = lit;
  const spilled = (each: Illumination): number =>
    Math.max(towardGround(each, axis, [innerRim(dish), end]) - stoppedTowardGround(each, axis), 0);
  if (!field.stray) return spilled(lit);
  const isotropic = { ...lit, field: { ...field, rings: ISOTROPIC, circle: () => ISOTROPIC_RING } };
  return spilled(lit) + field.stray * spilled(isotropic);
}

/** The power that would reach the ground if the mesh let everything through. */
function behindDish(lit: Illumination, axis: number): number {
  const { dish } = lit;
  const inWholeRings = towardGround(lit, axis, [0, innerRim(dish)], dish.magnification);
  return inWholeRings + stoppedTowardGround(lit, axis);
}

/** The fraction of the aperture's area that the struts hide, with their strips and their wedges. */
function hiddenByStruts({ shadow, legs, focalLength, rim }: Dish): number {
  if (!legs) return shadow.strutShare;
  const mesh = { edges: [0, Math.PI], rates: [WEDGE_RATE] };
  const { at, weight } = quadrature(mesh, ...wedgeSpan(legs, focalLength, rim));
  // A ring's radius is proportional to tan(ψ/2), so its area is to d(tan²(ψ/2)).
  const ringArea = (psi: number): number => Math.tan(psi / 2) / Math.cos(psi / 2) ** 2;
  const wedges = sum(
    at,
    (psi, n) => weight[n] * ringArea(psi) * wedgeShare(legs, focalLength, psi),
  );
  return Math.min(shadow.strutShare + wedges / Math.tan(rim / 2) ** 2, 1);
}

/** The side of the aperture that sets the beam's width in elevation. */
function uprightSideOf(dish: Dish, feedArm: FeedArm): number {
  const { height, width } = apertureOutline(dish);
  return dish.kind === "offset" && feedArm === "side" ? width : height;
}

/** What reaches the ground with the point z of the feed at the focus. */
export function onGround(lit: Illumination, around: Surroundings, z: number): OnGround {
  const { field, dish } = lit;
  const { elevation, feedArm } = around;
  const isDual = dish.kind === "dual";
  const feedAxis = isDual ? elevation : feedElevation(feedArm, dish.tilt, elevation);

  // With a known subreflector, all that misses the main reflector is counted, diffraction included.
  const dual = dualOf(dish);
  const lastMissing = dual && isBuildable(dual) ? Math.PI - mainRim(dual) : Math.PI;
  const spilled = spilledOnGround(lit, feedAxis, lastMissing);
  const diffracted = diffractionOf(lit, around, z);
  const totalPower = 1 + diffracted.forward;
  const pastRim = Math.max(spilled + diffracted.onGround, 0) / totalPower;

  // Power that leaks through a mesh travels on as if the dish were not there.
  const { leak } = meshOf(lit);
  const leakAxis = isDual ? -elevation : feedAxis;
  const throughMesh = leak > 0 ? leak * behindDish(lit, leakAxis) : 0;

  const hidden = hiddenByStruts(dish);
  const beamwidth = usualBeamwidth(TAU / field.k, uprightSideOf(dish, feedArm));
  const belowHorizon = beamOnGround(beamwidth, elevation);
  if (hidden === 0 && belowHorizon < NEGLIGIBLE) {
    return { pastRim, throughMesh, inBeam: 0, fromStruts: 0 };
  }
  const reflected = (1 - leak) * shareOnDish(lit);
  const fromStruts = reflected * hidden * frontOnGround(elevation);
  const leftInBeam = Math.max(reflected * (1 - hidden) - diffracted.backward, 0) / totalPower;
  const inBeam = belowHorizon < NEGLIGIBLE ? 0 : leftInBeam * belowHorizon;
  return { pastRim, throughMesh, inBeam, fromStruts };
}
