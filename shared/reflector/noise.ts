import { badParameter } from "../errors.ts";
import { cornerQuadrature, type Nodes, quadrature } from "../numeric/quadrature.ts";
import { clamp } from "../numeric/search.ts";
import { numberOf, type Parameters } from "../parameters/index.ts";
import { CHANNELS, TOTAL } from "../pattern/field.ts";
import { zeros } from "../pattern/rings.ts";
import { radians } from "../units.ts";
import { share } from "./efficiency.ts";
import { RING_STEPS, type Scene } from "./sums.ts";

export interface Surroundings {
  receiverK: number;
  skyK: number;
  groundK: number;
  elevation: number;
}

export function parseSurroundings(parameters: Parameters, receiverK: number): Surroundings {
  const [skyK, groundK] = [numberOf(parameters, "skyK"), numberOf(parameters, "groundK")];
  if (receiverK + Math.min(skyK, groundK) < 1e-6) {
    throw badParameter(
      ["receiverK", "skyK", "groundK"],
      "With receiverK and skyK or groundK at 0, G/T has no bound. Give receiverK above 0.",
    );
  }
  return { receiverK, skyK, groundK, elevation: radians(numberOf(parameters, "elevationDeg")) };
}

/** The share of all power that passes the rim and meets the ground, as a mean over the feed's roll. */
function groundShare({ rings, dish, meter }: Scene, elevation: number): number {
  const feedElevation = dish.magnification > 1 ? elevation : dish.tilt - elevation;
  const slope = Math.sin(feedElevation) / Math.abs(Math.cos(feedElevation));
  // Between these angles the horizon cuts the ring. Outside them it is all sky or all ground.
  const grazing = Math.atan(Math.abs(slope));
  const [near, far] = [grazing, Math.PI - grazing].map((psi) => Math.max(psi, dish.rim));
  const ring = zeros(CHANNELS);
  const sum = ({ at, weight }: Nodes): number => {
    meter.spend(RING_STEPS * at.length);
    let total = 0;
    for (let n = 0; n < at.length; n++) {
      rings.mean(at[n], ring);
      const onGround = 1 - Math.acos(clamp(-slope / Math.tan(at[n]), -1, 1)) / Math.PI;
      total += weight[n] * Math.sin(at[n]) * ring[TOTAL] * onGround;
    }
    return total;
  };
  const whole =
    slope < 0 ? quadrature(rings.mesh, dish.rim, near) : quadrature(rings.mesh, far, Math.PI);
  return share(sum(whole) + sum(cornerQuadrature(rings.mesh, near, far, 4)), rings.sphere.total);
}

export function temperatures(
  scene: Scene,
  { receiverK, skyK, groundK, elevation }: Surroundings,
): { spilloverK: number; antennaK: number; systemK: number } {
  const ground = groundShare(scene, elevation);
  const spilloverK = ground * groundK;
  const antennaK = spilloverK + (1 - ground) * skyK;
  return { spilloverK, antennaK, systemK: antennaK + receiverK };
}
