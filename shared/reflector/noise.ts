import { badParameter } from "../errors.ts";
import { cornerQuadrature, type Nodes, quadrature } from "../numeric/quadrature.ts";
import { fraction } from "../numeric/search.ts";
import { numberOf, type Parameters } from "../parameters/index.ts";
import { CHANNELS, TOTAL } from "../pattern/field.ts";
import { zeros } from "../pattern/rings.ts";
import { beamOnGround, ringOnGround } from "../station/ground.ts";
import { decibels, radians, TAU } from "../units.ts";
import { type Illumination, RING_STEPS } from "./illumination.ts";

export interface Surroundings {
  receiverK: number;
  skyK: number;
  groundK: number;
  elevation: number;
}

interface Temperatures {
  spilloverK: number;
  antennaK: number;
  systemK: number;
}

export interface Noise extends Temperatures {
  gOverTDbK: number;
}

export function parseSurroundings(parameters: Parameters, receiverK: number): Surroundings {
  const skyK = numberOf(parameters, "skyK");
  const groundK = numberOf(parameters, "groundK");
  if (receiverK + Math.min(skyK, groundK) < 1e-6) {
    throw badParameter(
      ["receiverK", "skyK", "groundK"],
      "With receiverK and skyK or groundK at 0, G/T has no bound. Give receiverK above 0.",
    );
  }
  return { receiverK, skyK, groundK, elevation: radians(numberOf(parameters, "elevationDeg")) };
}

/** The share of all power that is in the rings at these nodes, of each only the part `counted`. */
function powerShare(lit: Illumination, nodes: Nodes, counted: (psi: number) => number): number {
  const { at, weight } = nodes;
  const { rings } = lit.field;
  lit.meter.spend(RING_STEPS * at.length);
  const ring = zeros(CHANNELS);
  let power = 0;
  for (let n = 0; n < at.length; n++) {
    rings.mean(at[n], ring);
    power += weight[n] * Math.sin(at[n]) * ring[TOTAL] * counted(at[n]);
  }
  return power / rings.sphere.total;
}

/** The share of all power that passes the rim and meets the ground, as a mean over the roll. */
function spilledOnGround(lit: Illumination, elevation: number): number {
  const { dish } = lit;
  const { mesh } = lit.field.rings;
  const feedElevation = dish.magnification > 1 ? elevation : dish.tilt - elevation;
  const slope = Math.sin(feedElevation) / Math.abs(Math.cos(feedElevation));
  const belowHorizon = (psi: number): number => ringOnGround(psi, slope);
  // Between these angles the horizon cuts the ring. Outside them it is all sky or all ground.
  const grazing = Math.atan(Math.abs(slope));
  const near = Math.max(grazing, dish.rim);
  const far = Math.max(Math.PI - grazing, dish.rim);
  const buried = slope < 0 ? quadrature(mesh, dish.rim, near) : quadrature(mesh, far, Math.PI);
  const cut = cornerQuadrature(mesh, near, far, 4);
  return powerShare(lit, buried, () => 1) + powerShare(lit, cut, belowHorizon);
}

/** The share of all power that the dish reflects into the part of its beam below the horizon. */
function reflectedOnGround(lit: Illumination, elevation: number): number {
  const { field, dish } = lit;
  const belowHorizon = beamOnGround((1.2 * TAU) / (field.k * dish.diameter), elevation);
  if (belowHorizon < 1e-12) return 0;
  return powerShare(lit, quadrature(field.rings.mesh, 0, dish.rim), () => belowHorizon);
}

export function temperatures(lit: Illumination, surroundings: Surroundings): Temperatures {
  const { receiverK, skyK, groundK, elevation } = surroundings;
  const spilled = spilledOnGround(lit, elevation);
  const onGround = fraction(spilled + reflectedOnGround(lit, elevation), 1);
  const spilloverK = onGround * groundK;
  const antennaK = spilloverK + (1 - onGround) * skyK;
  return { spilloverK, antennaK, systemK: antennaK + receiverK };
}

export function noiseOf(lit: Illumination, around: Surroundings, directivityDbi: number): Noise {
  const noise = temperatures(lit, around);
  return { ...noise, gOverTDbK: directivityDbi - decibels(noise.systemK) };
}
