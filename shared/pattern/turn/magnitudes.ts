// Magnitudes of Eθ and Eφ cannot be turned as a vector. As for a feed along +z, they are taken
// to be in phase, which gives co- and cross-polar magnitudes; and those are the same in any frame.
import { type Grid, samplePower } from "../pattern.ts";
import { type Axes, dot, towards, type Vector } from "./vector.ts";

/** A feed is linear along an axis if this share of its power on the boresight is. */
const PURE = 0.9;

/** The turned frame's x or y, by its index, or undefined for a slanted or circular feed. */
export function polarizedAlong({ theta, phi, field }: Grid, axes: Axes): number | undefined {
  let nearest = { nearness: -2, i: 0, j: 0 };
  const across = phi.map((angle) => dot(towards(Math.PI / 2, angle), axes[2]));
  theta.forEach((angle, i) => {
    const sin = Math.sin(angle);
    const along = Math.cos(angle) * axes[2][2];
    for (let j = 0; j < phi.length; j++) {
      const nearness = sin * across[j] + along;
      if (nearness > nearest.nearness) nearest = { nearness, i, j };
    }
  });
  const { i, j } = nearest;
  const at = 4 * (i * phi.length + j);
  const thetaHat = towards(theta[i] + Math.PI / 2, phi[j]);
  const phiHat = towards(Math.PI / 2, phi[j] + Math.PI / 2);
  const powerAlong = (axis: Vector): number =>
    (field[at] * dot(thetaHat, axis)) ** 2 + (field[at + 2] * dot(phiHat, axis)) ** 2;
  return [0, 1].find((n) => powerAlong(axes[n]) > PURE * samplePower(field, at));
}

/** The total alone, in place. */
export function toTotal(grid: Grid): Grid {
  const { field } = grid;
  for (let at = 0; at < field.length; at += 4) {
    field[at] = Math.sqrt(samplePower(field, at));
    field.fill(0, at + 1, at + 4);
  }
  return { ...grid, basis: "single" };
}

/** Magnitudes along the turned frame's Ludwig-3 x and y, for a feed along `axes[co]`, in place. */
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
      // Ludwig's co-polar vector is p − (p·r)(r + z)/(1 + z·r); here it is times 1 + z·r.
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
