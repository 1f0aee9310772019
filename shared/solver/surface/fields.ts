// The fields of the sources, with k = 1.
import type { Potentials, Vector } from "./problem.ts";
import { cross, distance, dot, minus, scale } from "./vector.ts";

/** x̂·e^{−jz}. */
export const planeWaveAt = ([, , z]: Vector): Potentials => [
  Math.cos(z),
  -Math.sin(z),
  0,
  0,
  0,
  0,
  0,
  0,
];

/** With g = e^{−jR}/R, a = g·direction and Φ = −direction·∇g. */
export function electricDipoleAt(point: Vector, dipole: Vector, direction: Vector): Potentials {
  const range = distance(point, dipole);
  const re = Math.cos(range) / range;
  const im = -Math.sin(range) / range;
  const [x, y, z] = direction;
  const slope = dot(minus(point, dipole), direction) / range;
  const scalar = [slope * (re / range - im), slope * (im / range + re)] as const;
  return [x * re, x * im, y * re, y * im, z * re, z * im, ...scalar];
}

/** a = (1 − j/R)·g·direction × R̂ (Jackson, Classical Electrodynamics, 9.36), and Φ = 0. */
export function magneticDipoleAt(point: Vector, dipole: Vector, direction: Vector): Potentials {
  const range = distance(point, dipole);
  const re = (Math.cos(range) - Math.sin(range) / range) / range;
  const im = (-Math.sin(range) - Math.cos(range) / range) / range;
  const [x, y, z] = cross(direction, scale(minus(point, dipole), 1 / range));
  return [x * re, x * im, y * re, y * im, z * re, z * im, 0, 0];
}
