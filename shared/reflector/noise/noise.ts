// Where the feed's power ends: on the ground or on the sky. The kelvins are in station/system.ts.
import { cornerQuadrature, type Nodes, quadrature } from "../../numeric/quadrature.ts";
import { clamp, type Range } from "../../numeric/search.ts";
import { BOR1, type Circle, type Rings, TOTAL } from "../../pattern/field.ts";
import { zeros } from "../../pattern/rings.ts";
import { beamOnGround, ringOnGround } from "../../station/ground.ts";
import {
  type Noise,
  noiseOf,
  type OnGround,
  type Station,
  type Temperatures,
  temperaturesOf,
  usualBeamwidth,
} from "../../station/system.ts";
import { TAU } from "../../units.ts";
import { innerRim } from "../geometry/dish.ts";
import { equalAreaDiameter, heightOf } from "../geometry/outline.ts";
import { meshOf } from "../losses/hardware.ts";
import { type Illumination, spendOnRings } from "../losses/illumination.ts";
import { shareInCutRings } from "./cut-rings.ts";

export interface Surroundings {
  elevation: number;
  /** Worked out once for each frequency, however often a search asks. */
  stationAt(frequencyHz: number): Station;
}

/** Power that goes evenly to all sides. */
const EVEN: Rings = {
  mesh: { edges: [0, Math.PI], rates: [2] },
  mean: (_, out) => void out.fill(1),
  steps: 10,
  sphere: { power: 2, total: 2, bor1: 2 },
};
const EVEN_RING: Circle = (_, out) => void out.fill(0).fill(1, 0, 1);

/** The share of all power that is in the rings at these nodes, of each only the part `counted`. */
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

/** The tangent of the elevation of the feed's axis. */
function feedSlope({ dish }: Illumination, elevation: number): number {
  const feedElevation = dish.kind === "dual" ? elevation : dish.tilt - elevation;
  return Math.sin(feedElevation) / Math.abs(Math.cos(feedElevation));
}

/** Of the power on the dish in the rings that its rim cuts, the part that heads for the ground. */
function stoppedTowardGround(lit: Illumination, elevation: number): number {
  const slope = feedSlope(lit, elevation);
  const grazing = Math.atan(Math.abs(slope));
  return shareInCutRings(lit, (psi) => ringOnGround(psi, slope), [grazing, Math.PI - grazing]);
}

/**
 * The share of all power that leaves in this range of ψ toward the ground: a mean over the roll.
 */
function towardGround(lit: Illumination, elevation: number, [from, to]: Range): number {
  const { mesh } = lit.field.rings;
  const slope = feedSlope(lit, elevation);
  const belowHorizon = (psi: number): number => ringOnGround(psi, slope);
  // Between these angles the horizon cuts the ring. Outside them it is all sky or all ground.
  const grazing = Math.atan(Math.abs(slope));
  const near = clamp(grazing, from, to);
  const far = clamp(Math.PI - grazing, from, to);
  const buried = slope < 0 ? quadrature(mesh, from, near) : quadrature(mesh, far, to);
  const cut = cornerQuadrature(mesh, near, far, 4);
  return powerShare(lit, buried, () => 1) + powerShare(lit, cut, belowHorizon);
}

/**
 * A leak goes on as if the dish were not there. Behind a dual reflector it is all on the ground.
 */
function behindDish(lit: Illumination, elevation: number): number {
  if (lit.dish.kind === "dual") return shareOnDish(lit);
  return (
    towardGround(lit, elevation, [0, innerRim(lit.dish)]) + stoppedTowardGround(lit, elevation)
  );
}

/** The share of all power that passes the rim and meets the ground. */
function pastRimOnGround(lit: Illumination, elevation: number): number {
  const beyondWholeRings = towardGround(lit, elevation, [innerRim(lit.dish), Math.PI]);
  return Math.max(0, beyondWholeRings - stoppedTowardGround(lit, elevation));
}

/** The share of all power that is stray, passes the rim and meets the ground. */
function strayOnGround(lit: Illumination, elevation: number): number {
  const { field } = lit;
  if (!field.stray) return 0;
  const even = { ...lit, field: { ...field, rings: EVEN, circle: () => EVEN_RING } };
  return field.stray * pastRimOnGround(even, elevation);
}

export function onGround(lit: Illumination, elevation: number): OnGround {
  const { field, dish } = lit;
  const { leak } = meshOf(lit);
  const belowHorizon = beamOnGround(usualBeamwidth(TAU / field.k, heightOf(dish)), elevation);
  return {
    pastRim: pastRimOnGround(lit, elevation) + strayOnGround(lit, elevation),
    throughMesh: leak > 0 ? leak * behindDish(lit, elevation) : 0,
    inBeam: belowHorizon < 1e-12 ? 0 : (1 - leak) * belowHorizon * shareOnDish(lit),
  };
}

export function temperatures(lit: Illumination, around: Surroundings): Temperatures {
  const station = around.stationAt(lit.field.frequencyHz);
  return temperaturesOf(station, around.elevation, onGround(lit, around.elevation));
}

export function noiseWith(lit: Illumination, around: Surroundings, directivityDbi: number): Noise {
  const station = around.stationAt(lit.field.frequencyHz);
  const dish = { diameter: equalAreaDiameter(lit.dish), directivityDbi };
  return noiseOf(station, around.elevation, onGround(lit, around.elevation), dish);
}
