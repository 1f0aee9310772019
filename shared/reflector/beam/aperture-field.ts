// The field on the aperture, sampled for the Fourier transform that gives the dish's beam.
import { sum } from "d3-array";
import { checkLimit } from "../../limits.ts";
import type { Phasors } from "../../numeric/phasors.ts";
import { cos, sin } from "../../numeric/trig.ts";
import { zeros } from "../../numeric/zeros.ts";
import { harmonicsOf, multiply } from "../../pattern/sphere.ts";
import type { PerPlane } from "../../planes.ts";
import {
  type Arc,
  apertureCircle,
  aperturePoints,
  shadowArcs,
  wholeArcs,
} from "../geometry/arcs.ts";
import { farthestAngle } from "../geometry/dish.ts";
import { rimArcs } from "../geometry/rim-arcs.ts";
import { defocusRate, type Illumination, litRim, POINT_STEPS } from "../losses/illumination.ts";

/** One polarisation's weighted samples. */
export type Samples = Pick<Phasors, "re" | "im">;

/** The co-polar samples, with their coordinates in units of half the dish's longer side. */
export interface ApertureField extends Samples {
  at: PerPlane<number[]>;
  crossPolar: Samples;
  /** If true, the samples cover half the aperture. The opposite half has the same field. */
  isHalf: boolean;
}

/** The work to compute one sample of the aperture. */
const SAMPLE_STEPS = 4 * POINT_STEPS;

/** Samples only one half of rings whose field is the same at opposite points. */
function firstHalf(rings: Arc[], ePlane: number): Arc[] {
  const count = 2 * Math.ceil((rings[0]?.at.length ?? 0) / 4);
  const at = Array.from({ length: count }, (_, j) => ePlane + ((j + 0.5) * Math.PI) / count);
  const weight = at.map(() => 1 / (2 * count));
  return rings.map(({ psi, width }) => ({ psi, width, at, weight }));
}

/** Quadrature points that are close enough for directions out to u = `reach`. */
function arcsFor(lit: Illumination, defocus: number, reach: number, isHalf: boolean): Arc[] {
  const { field, dish, meter } = lit;
  const radius = dish.diameter / 2;
  const rim = litRim(lit);
  const farthest = Math.min(dish.tilt + rim, farthestAngle(dish));
  // A ray that turns by one radian at the focus moves across the aperture by its own length.
  const longestRay = dish.focalLength / Math.cos(farthest / 2) ** 2;
  const rate = defocusRate(lit, Math.abs(defocus)) + (reach * longestRay) / radius;
  const harmonics = harmonicsOf((reach * longestRay * Math.sin(rim)) / radius);
  meter.foresee((harmonics * rate * rim * POINT_STEPS) / 4);
  const rings = wholeArcs(field, dish, rate, harmonics);
  if (isHalf) return firstHalf(rings, field.polarization.angle);
  const toRim = rimArcs(lit, { rate, harmonics: harmonics + field.harmonics });
  return [...rings, ...toRim, ...shadowArcs(field, dish, rate, harmonics)];
}

/** The aperture with the feed's point z at the focus, for directions out to u = `reach`. */
export function apertureField(lit: Illumination, z: number, reach: number): ApertureField {
  const { field, dish, meter } = lit;
  const radius = dish.diameter / 2;
  const defocus = field.knows.phase ? z - field.origin : 0;
  const isPlain = dish.tilt === 0 && !dish.unevenRim && dish.shadow.strips.length === 0;
  const isHalf = field.harmonics <= 2 && isPlain;
  const arcs = arcsFor(lit, defocus, reach, isHalf);
  checkLimit(
    "points",
    meter.tier,
    sum(arcs, ({ at }) => at.length),
    "Computing a beam that is so wide, or so far off the axis,",
  );
  const crossPolar: Samples = { re: [], im: [] };
  const samples: ApertureField = { at: { e: [], h: [] }, re: [], im: [], crossPolar, isHalf };
  const eX = Math.cos(field.polarization.angle);
  const eY = Math.sin(field.polarization.angle);
  const value = zeros(4);
  const point = zeros(2);
  for (const { psi, width, at, weight } of arcs) {
    meter.spend(at.length * SAMPLE_STEPS);
    const circle = apertureCircle(field, dish, psi);
    const pointAt = aperturePoints(dish, psi);
    const phase = field.k * defocus * (1 - Math.cos(psi));
    const re = width * Math.tan(psi / 2) * Math.cos(phase);
    const im = width * Math.tan(psi / 2) * Math.sin(phase);
    at.forEach((phi, j) => {
      circle(phi, value);
      multiply(value, 0, 2, weight[j] * re, weight[j] * im);
      pointAt(phi, point);
      const x = point[0];
      const y = point[1];
      samples.at.e.push((x * eX + y * eY) / radius);
      samples.at.h.push((y * eX - x * eY) / radius);
      samples.re.push(value[0]);
      samples.im.push(value[1]);
      crossPolar.re.push(value[2]);
      crossPolar.im.push(value[3]);
    });
  }
  return samples;
}

/**
 * The beam along a line in u that passes through `from`, parallel to the unit vector `direction`.
 */
export function along(
  aperture: ApertureField,
  from: PerPlane<number>,
  direction: PerPlane<number>,
): Phasors {
  const { at, re, im } = aperture;
  const line: Phasors = { origin: 0, rate: [], re: [], im: [] };
  for (let n = 0; n < re.length; n++) {
    const phase = from.e * at.e[n] + from.h * at.h[n];
    const turnRe = cos(phase);
    const turnIm = sin(phase);
    line.rate.push(direction.e * at.e[n] + direction.h * at.h[n]);
    line.re.push(re[n] * turnRe - im[n] * turnIm);
    line.im.push(re[n] * turnIm + im[n] * turnRe);
  }
  return line;
}
