// The azimuthal orders m = ±1 of a pattern. No other order radiates along the dish's axis.
//
// For a polarisation p they have the form E_θ = e·(p·ρ̂), E_φ = h·(p·φ̂). Any pattern's orders
// m = ±1 are the sum of one such field for its own polarisation and one for the orthogonal one. A
// body of revolution scatters each as it scatters the solver's x-polarised field with the same e
// and h, and their powers add.

import type { Complex } from "../numeric/complex.ts";
import { zeros } from "../numeric/zeros.ts";
import type { Field, Polarization } from "./field.ts";
import { coPolarAxis, crossPolarAxis, toCoCross, toLudwig3 } from "./polarization.ts";
import { evenAngles } from "./sphere.ts";

/** A field of the orders m = ±1 on one ring: its E-plane and its H-plane value. */
export interface PlaneFields {
  e: Complex;
  h: Complex;
}

/** The part in the feed's own polarisation, and the part in the orthogonal polarisation. */
export type FirstOrder = [co: PlaneFields, cross: PlaneFields];

/** Enough values of φ to resolve every harmonic of the pattern after multiplying it by cos 2φ. */
const meridiansOf = (field: Field): number[] =>
  field.meridians ?? evenAngles(0, field.harmonics + 4);

/** For the work meter: the steps for one value of φ. */
const MERIDIAN_STEPS = 500;

/** The work of one call of `firstOrderAt`. */
export const ringSteps = (field: Field): number => MERIDIAN_STEPS * meridiansOf(field).length;

/** Reflects a Ludwig-3 field in the plane φ, which reverses its component along φ̂. */
function mirrored(field: ArrayLike<number>, phi: number): number[] {
  const cos = Math.cos(2 * phi);
  const sin = Math.sin(2 * phi);
  return [
    cos * field[0] + sin * field[2],
    cos * field[1] + sin * field[3],
    sin * field[0] - cos * field[2],
    sin * field[1] - cos * field[3],
  ];
}

/**
 * The orders m = ±1 on the ring ψ. In Ludwig-3 components, (e + h)/2 is the mean of the field over
 * φ, and (e − h)/2 is the mean of its reflection in the plane φ.
 */
export function firstOrderAt(field: Field, psi: number): FirstOrder {
  const { polarization } = field;
  const meridians = meridiansOf(field);
  const circle = field.circle(psi);
  const value = zeros(4);
  const ring = new Float64Array(4 * meridians.length);
  for (const [j, phi] of meridians.entries()) {
    circle(phi, value);
    ring.set(value, 4 * j);
  }
  toLudwig3(polarization, ring);
  const steady = zeros(4);
  const turning = zeros(4);
  for (const [j, phi] of meridians.entries()) {
    const sample = ring.subarray(4 * j, 4 * j + 4);
    const image = mirrored(sample, phi);
    for (let c = 0; c < 4; c++) {
      steady[c] += sample[c] / meridians.length;
      turning[c] += image[c] / meridians.length;
    }
  }
  for (const mean of [steady, turning])
    toCoCross(coPolarAxis(polarization), crossPolarAxis(polarization), mean, 0);
  const partAt = (at: number): PlaneFields => ({
    e: { re: steady[at] + turning[at], im: steady[at + 1] + turning[at + 1] },
    h: { re: steady[at] - turning[at], im: steady[at + 1] - turning[at + 1] },
  });
  return [partAt(0), partAt(2)];
}

/** The inverse of `firstOrderAt`: the Ludwig-3 field at φ, as Re and Im of x, then of y. */
export function fieldAtPhi(
  parts: readonly PlaneFields[],
  polarization: Polarization,
  phi: number,
): number[] {
  const means = new Float64Array(8);
  for (const [n, { e, h }] of parts.entries()) {
    means.set([(e.re + h.re) / 2, (e.im + h.im) / 2], 2 * n);
    means.set([(e.re - h.re) / 2, (e.im - h.im) / 2], 4 + 2 * n);
  }
  toLudwig3(polarization, means);
  return mirrored(means.subarray(4), phi).map((turning, c) => means[c] + turning);
}
