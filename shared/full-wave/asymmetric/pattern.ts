// The pattern of a whole antenna that has no rotational symmetry.
import { range } from "d3-array";
import { cornerQuadrature, quadrature } from "../../numeric/quadrature.ts";
import { clamp } from "../../numeric/search.ts";
import type { Polarization } from "../../pattern/field.ts";
import { coPolarAxis, crossPolarAxis, toCoCross } from "../../pattern/polarization.ts";
import { multiply } from "../../pattern/sphere.ts";
import type { PerPlane } from "../../planes.ts";
import { dot, type Solution, type Vector } from "../../solver/surface/index.ts";
import { type FeedArm, ringOnGround } from "../../station/ground.ts";
import { TAU } from "../../units.ts";
import type { Radiator } from "./radiator.ts";

export interface Radiating {
  /** The fields of the metal, which add. */
  solutions: Pick<Solution, "farField" | "degree">[];
  /** The source's own field, unless the source is a gap. */
  radiator: Radiator | null;
  k: number;
  /** The direction of the main beam: θ = 0 for a dual reflector, and π for a single reflector. */
  beamTheta: number;
}

/** The φ that is uppermost. */
const UP: Record<FeedArm, number> = { below: 0, above: Math.PI, side: Math.PI / 2 };

/** The samples round each ring, for each harmonic of the field. The power has twice as many. */
const SAMPLES_PER_HARMONIC = 4;

function addOwnField(
  radiator: Radiator,
  k: number,
  theta: number,
  phis: number[],
  ring: Float64Array,
): void {
  const [sinTheta, cosTheta] = [Math.sin(theta), Math.cos(theta)];
  for (const [j, phi] of phis.entries()) {
    const [sin, cos] = [Math.sin(phi), Math.cos(phi)];
    const direction: Vector = [sinTheta * cos, sinTheta * sin, cosTheta];
    const field = radiator.farField(direction);
    const phase = k * dot(direction, radiator.at);
    multiply(field, 0, 3, Math.cos(phase), Math.sin(phase));
    for (let part = 0; part < 2; part++) {
      const outward = field[part] * cos + field[2 + part] * sin;
      ring[4 * j + part] += outward * cosTheta - field[4 + part] * sinTheta;
      ring[4 * j + 2 + part] += field[2 + part] * cos - field[part] * sin;
    }
  }
}

/** As `Solution.farField`, for the whole antenna, at these angles from the beam. */
function fieldOn(whole: Radiating, angles: readonly number[], phis: number[]): Float64Array {
  const { solutions, radiator, k, beamTheta } = whole;
  const thetas = angles.map((angle) => Math.abs(beamTheta - angle));
  const total = new Float64Array(4 * thetas.length * phis.length);
  for (const { farField } of solutions) {
    const field = farField(thetas, phis);
    for (let at = 0; at < total.length; at++) total[at] += field[at];
  }
  if (!radiator) return total;
  for (const [i, theta] of thetas.entries())
    addOwnField(radiator, k, theta, phis, total.subarray(4 * i * phis.length));
  return total;
}

const powerAt = (field: Float64Array, n: number): number =>
  field[4 * n] ** 2 + field[4 * n + 1] ** 2 + field[4 * n + 2] ** 2 + field[4 * n + 3] ** 2;

/** All the power that is radiated, and the part of it that goes below the horizon. */
export function powersOf(
  whole: Radiating,
  elevation = Math.PI / 2,
  arm: FeedArm = "below",
): { total: number; onGround: number } {
  const degree = Math.max(...whole.solutions.map((solution) => solution.degree));
  const mesh = { edges: [0, Math.PI], rates: [2 * degree + 1] };
  // The horizon cuts the rings that are farther than the elevation from both ends of the axis.
  const rules = [
    quadrature(mesh, 0, elevation),
    cornerQuadrature(mesh, elevation, Math.PI - elevation, 4),
    quadrature(mesh, Math.PI - elevation, Math.PI),
  ];
  const count = SAMPLES_PER_HARMONIC * degree;
  const step = TAU / count;
  const fromBottom = range(count).map((j) => (j + 0.5) * step - Math.PI);
  const phis = fromBottom.map((angle) => UP[arm] + Math.PI + angle);
  const powers = { total: 0, onGround: 0 };
  for (const { at, weight } of rules) {
    const field = fieldOn(whole, at, phis);
    for (const [i, angle] of at.entries()) {
      const halfArc = Math.PI * ringOnGround(angle, Math.tan(elevation));
      const area = weight[i] * Math.sin(angle) * step;
      for (let j = 0; j < count; j++) {
        const power = area * powerAt(field, i * count + j);
        powers.total += power;
        powers.onGround += power * clamp((halfArc - Math.abs(fromBottom[j])) / step + 0.5, 0, 1);
      }
    }
  }
  return powers;
}

/** |E|² along the dish's axis, in the polarisation that the feed gives the beam. */
export function axialPower(whole: Radiating, polarization: Polarization): number {
  const field = fieldOn(whole, [0], [0]);
  // At φ = 0, θ̂ is x̂ on +z and −x̂ on −z.
  multiply(field, 0, 1, Math.cos(whole.beamTheta), 0);
  toCoCross(coPolarAxis(polarization), crossPolarAxis(polarization), field, 0);
  return field[0] ** 2 + field[1] ** 2;
}

/** |E|² in the E- and the H-plane, from −π to π about the beam's axis, in 2·`steps` steps. */
export function cutPowers(whole: Radiating, ePlane: number, steps: number): PerPlane<number[]> {
  const angles = range(steps + 1).map((i) => (Math.PI * i) / steps);
  const field = fieldOn(
    whole,
    angles,
    range(4).map((quarters) => ePlane + (quarters * Math.PI) / 2),
  );
  const cutThrough = (quarters: number): number[] =>
    range(-steps, steps + 1).map((i) =>
      powerAt(field, 4 * Math.abs(i) + quarters + (i < 0 ? 2 : 0)),
    );
  return { e: cutThrough(0), h: cutThrough(1) };
}
