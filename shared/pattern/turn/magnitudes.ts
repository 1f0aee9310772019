// Without phase, Eθ and Eφ cannot be rotated as a vector. They are assumed to be in phase, as they
// are for a feed along +z. That gives co- and cross-polar magnitudes, which are the same in any
// frame.
import { type Grid, samplePower } from "../pattern.ts";
import { type Axes, dot, towards, type Vector } from "./vector.ts";

/**
 * A feed counts as polarised along an axis if that axis has this share of the power on the
 * boresight.
 */
const LINEAR_SHARE = 0.9;

/**
 * The axis of the rotated frame that the feed is polarised along: 0 for x, 1 for y, or undefined
 * for a slanted or circular feed.
 */
export function polarizedAlong({ theta, phi, field }: Grid, axes: Axes): number | undefined {
  let nearest = { cosine: -2, i: 0, j: 0 };
  const across = phi.map((angle) => dot(towards(Math.PI / 2, angle), axes[2]));
  theta.forEach((angle, i) => {
    const sin = Math.sin(angle);
    const along = Math.cos(angle) * axes[2][2];
    for (let j = 0; j < phi.length; j++) {
      const cosine = sin * across[j] + along;
      if (cosine > nearest.cosine) nearest = { cosine, i, j };
    }
  });
  const { i, j } = nearest;
  const at = 4 * (i * phi.length + j);
  const thetaHat = towards(theta[i] + Math.PI / 2, phi[j]);
  const phiHat = towards(Math.PI / 2, phi[j] + Math.PI / 2);
  const powerAlong = (axis: Vector): number =>
    (field[at] * dot(thetaHat, axis)) ** 2 + (field[at + 2] * dot(phiHat, axis)) ** 2;
  return [0, 1].find((n) => powerAlong(axes[n]) > LINEAR_SHARE * samplePower(field, at));
}

/** Replaces the two magnitudes by that of the total field, in place. */
export function toTotal(grid: Grid): Grid {
  const { field } = grid;
  for (let at = 0; at < field.length; at += 4) {
    field[at] = Math.sqrt(samplePower(field, at));
    field.fill(0, at + 1, at + 4);
  }
  return { ...grid, basis: "single" };
}

/**
 * Converts to magnitudes along the rotated frame's Ludwig-3 x and y, in place, for a feed polarised
 * along `axes[co]`.
 */
export function toTurnedLudwig3(grid: Grid, axes: Axes, co: number): Grid {
  const { theta, phi, field } = grid;
  const parts = (axis: Vector): { outward: Float64Array; round: Float64Array } => ({
    outward: phi.map((angle) => axis[0] * Math.cos(angle) + axis[1] * Math.sin(angle)),
    round: phi.map((angle) => axis[1] * Math.cos(angle) - axis[0] * Math.sin(angle)),
  });
  const ofCo = parts(axes[co]);
  const ofZ = parts(axes[2]);
  for (let i = 0, at = 0; i < theta.length; i++) {
    const cos = Math.cos(theta[i]);
    const sin = Math.sin(theta[i]);
    for (let j = 0; j < phi.length; j++, at += 4) {
      // Ludwig's co-polar vector is p − (p·r)(r + z)/(1 + z·r). Here it is multiplied by 1 + z·r to
      // avoid the division.
      const coAlongRay = sin * ofCo.outward[j] + cos * axes[co][2];
      const scale = 1 + sin * ofZ.outward[j] + cos * axes[2][2] + 1e-9;
      const coTheta = cos * ofCo.outward[j] - sin * axes[co][2];
      const zTheta = cos * ofZ.outward[j] - sin * axes[2][2];
      const alongTheta = Math.abs(scale * coTheta - coAlongRay * zTheta);
      const alongPhi = Math.abs(scale * ofCo.round[j] - coAlongRay * ofZ.round[j]);
      const length = Math.sqrt(alongTheta ** 2 + alongPhi ** 2);
      const eTheta = field[at];
      const ePhi = field[at + 2];
      field[at + 2 * co] = (eTheta * alongTheta + ePhi * alongPhi) / length;
      field[at + 2 - 2 * co] = Math.abs(eTheta * alongPhi - ePhi * alongTheta) / length;
    }
  }
  return { ...grid, basis: "ludwig3" };
}
