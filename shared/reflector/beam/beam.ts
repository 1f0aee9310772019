// The dish's own beam: the Fourier transform of the co-polar field on its aperture.

import { sum } from "d3-array";
import { checkLimit } from "../../limits.ts";
import { onEvenRates, type Phasors, polishPeak } from "../../numeric/phasors.ts";
import { clamp, highest } from "../../numeric/search.ts";
import { cos, sin } from "../../numeric/trig.ts";
import { zeros } from "../../pattern/rings.ts";
import { harmonicsOf, multiply } from "../../pattern/sphere.ts";
import { type PerPlane, PLANES, perPlane } from "../../planes.ts";
import { type Antenna, illuminationOf } from "../antenna.ts";
import {
  type Arc,
  apertureCircle,
  aperturePoints,
  shadowArcs,
  wholeArcs,
} from "../geometry/arcs.ts";
import { apertureScale } from "../losses/efficiency.ts";
import { idealDirectivity } from "../losses/equations.ts";
import { defocusRate, type Illumination, litRim, POINT_STEPS } from "../losses/illumination.ts";
import { strutWedges } from "../losses/wedges.ts";
import { centred } from "../search/band.ts";
import { type Lobes, lobesOf, lobesSteps } from "./lobes.ts";

/** Angles are from the dish's axis, positive toward the feed's +x (E) or +y (H) side. */
export interface BeamCut {
  angle: number[];
  directivity: number[];
  peak: { angle: number; directivity: number };
  /** This and the next two are null if the cut has no such feature, or misses the main beam. */
  halfPowerWidth: number | null;
  /** A power ratio to the cut's peak. */
  firstSidelobe: number | null;
  /** The level of a lobe that has merged into the main beam, as a power ratio to the cut's peak. */
  shoulder: number | null;
}

export interface Beam {
  cuts: PerPlane<BeamCut>;
  /** The highest point of the whole beam, which need not lie in either cut. */
  peak: { angle: PerPlane<number>; directivity: number };
}

/** Weighted samples of the aperture field, with their coordinates in units of the dish's radius. */
interface ApertureField {
  at: PerPlane<number[]>;
  re: number[];
  im: number[];
  /**
   * If true, the samples cover one quadrant only, and are weighted to represent half the aperture.
   */
  isSymmetric: boolean;
}

/** A direction as u = k·R·sin θ in each plane, and the intensity there. */
interface BeamPoint {
  u: PerPlane<number>;
  value: number;
}

/** A cut first extends this far in u, which is about five sidelobes. It is doubled if need be. */
const FIRST_REACH = 16;

/** A cut whose peak is 10 dB below the beam's peak has missed the main beam. */
const MISSES_BEAM = 0.1;

/** A cut is not widened again once it extends further than this in u, beyond any squint. */
const MOST_REACH = 8 * FIRST_REACH;

/** A squint of less than this in u moves the peak too little to search for it. */
const LEAST_SQUINT = 1e-3;

/** The work for each aperture sample: to compute it, and to use it in the search for the peak. */
const STEPS = { sample: 4 * POINT_STEPS, peakSearch: 5 * POINT_STEPS };

/** Samples only the first quadrant of rings that are symmetric about both principal planes. */
function firstQuadrant(rings: Arc[], ePlane: number): Arc[] {
  const count = Math.ceil((rings[0]?.at.length ?? 0) / 4);
  const at = Array.from({ length: count }, (_, j) => ePlane + ((j + 0.5) * Math.PI) / (2 * count));
  const weight = at.map(() => 1 / (2 * count));
  return rings.map(({ psi, width }) => ({ psi, width, at, weight }));
}

/** Samples the aperture field finely enough for directions out to u = `reach`. */
function apertureField(lit: Illumination, z: number, reach: number): ApertureField {
  const { field, dish, meter } = lit;
  const radius = dish.diameter / 2;
  const defocus = field.knows.phase ? z - field.origin : 0;
  const rim = litRim(lit);
  // A ray that turns by one radian at the focus moves across the aperture by its own length.
  const longestRay = dish.focalLength / Math.cos((dish.tilt + rim) / 2) ** 2;
  const rate = defocusRate(lit, Math.abs(defocus)) + (reach * longestRay) / radius;
  const harmonics = harmonicsOf((reach * longestRay * Math.sin(rim)) / radius);
  meter.foresee((harmonics * rate * rim * POINT_STEPS) / 4);
  meter.spend(2 * lobesSteps(reach));
  const rings = wholeArcs(field, dish, rate, harmonics);
  const isSymmetric = field.harmonics <= 2 && dish.tilt === 0 && dish.shadow.strips.length === 0;
  const arcs = isSymmetric
    ? firstQuadrant(rings, field.polarization.angle)
    : [...rings, ...shadowArcs(field, dish, rate, harmonics)];
  checkLimit(
    "points",
    meter.tier,
    sum(arcs, ({ at }) => at.length),
    "Computing a beam that is so wide, or so far off the axis,",
  );
  const samples: ApertureField = { at: { e: [], h: [] }, re: [], im: [], isSymmetric };
  const eX = Math.cos(field.polarization.angle);
  const eY = Math.sin(field.polarization.angle);
  const value = zeros(4);
  const point = zeros(2);
  for (const { psi, width, at, weight } of arcs) {
    meter.spend(at.length * STEPS.sample);
    const circle = apertureCircle(field, dish, psi);
    const pointAt = aperturePoints(dish, psi);
    const phase = field.k * defocus * (1 - Math.cos(psi));
    const re = width * Math.tan(psi / 2) * Math.cos(phase);
    const im = width * Math.tan(psi / 2) * Math.sin(phase);
    at.forEach((phi, j) => {
      circle(phi, value);
      multiply(value, 0, 1, weight[j] * re, weight[j] * im);
      pointAt(phi, point);
      const x = point[0];
      const y = point[1];
      samples.at.e.push((x * eX + y * eY) / radius);
      samples.at.h.push((y * eX - x * eY) / radius);
      samples.re.push(value[0]);
      samples.im.push(value[1]);
    });
  }
  return samples;
}

/**
 * The beam along a line in u that passes through `from`, parallel to the unit vector `direction`.
 */
function along(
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

function moved(
  from: PerPlane<number>,
  direction: PerPlane<number>,
  distance: number,
): PerPlane<number> {
  return perPlane((plane) => from[plane] + distance * direction[plane]);
}

/**
 * The beam squints in the plane of the feed's displacement, so the peak is first sought in that
 * plane, and then refined.
 */
function squintedPeak(aperture: ApertureField, beside: PerPlane<number>, reach: number): BeamPoint {
  const outward = perPlane((plane) => beside[plane] / Math.hypot(beside.e, beside.h));
  const across = { e: -outward.h, h: outward.e };
  const axis = { e: 0, h: 0 };
  const { at, value } = lobesOf(along(aperture, axis, outward), reach).peak;
  let best: BeamPoint = { u: moved(axis, outward, at), value };
  for (const direction of [across, outward, across]) {
    const peak = polishPeak([onEvenRates(along(aperture, best.u, direction), 2)], 0, 1);
    if (peak.value > best.value) best = { u: moved(best.u, direction, peak.at), value: peak.value };
  }
  return best;
}

function beamOf(lit: Illumination, lobes: PerPlane<Lobes>, peak: BeamPoint, wedges: number): Beam {
  const electricalRadius = (lit.field.k * lit.dish.diameter) / 2;
  const angleOf = (u: number): number => Math.asin(clamp(u / electricalRadius, -1, 1));
  const scale = wedges * apertureScale(lit) * idealDirectivity(lit.field, lit.dish);
  const angles = lobes.e.u.map(angleOf);
  const cuts = perPlane((plane): BeamCut => {
    const { intensity, peak: own, halfPower, firstSidelobe, shoulder } = lobes[plane];
    const meetsBeam = own.value > MISSES_BEAM * peak.value;
    const halfPowerWidth = halfPower && angleOf(halfPower[1]) - angleOf(halfPower[0]);
    return {
      angle: angles,
      directivity: intensity.map((value) => scale * value),
      peak: { angle: angleOf(own.at), directivity: scale * own.value },
      halfPowerWidth: meetsBeam ? halfPowerWidth : null,
      firstSidelobe: meetsBeam ? firstSidelobe : null,
      shoulder: meetsBeam ? shoulder : null,
    };
  });
  const angle = perPlane((plane) => angleOf(peak.u[plane]));
  return { cuts, peak: { angle, directivity: scale * peak.value } };
}

/** The beam at the antenna's nth frequency. */
export function beamAt(antenna: Antenna, n: number): Beam {
  const lit = illuminationOf(antenna, n);
  const { field, dish } = lit;
  // The struts' wedge-shaped shadows lower the whole beam. Their effect on its shape is left out.
  const wedges = strutWedges(illuminationOf(centred(antenna), n), antenna.z);
  const horizon = (field.k * dish.diameter) / 2;
  const beside = perPlane((plane) => field.planes()[plane].beside);
  // A feed beside the focus squints the beam by about that distance over the focal length.
  const squint = (horizon * Math.hypot(beside.e, beside.h)) / dish.focalLength;
  for (let wanted = FIRST_REACH + squint; ; wanted *= 2) {
    const reach = Math.min(horizon, wanted);
    const aperture = apertureField(lit, antenna.z, reach);
    const { at, re, im, isSymmetric } = aperture;
    const lobes = perPlane((plane) =>
      lobesOf({ origin: 0, rate: at[plane], re, im }, reach, isSymmetric),
    );
    const candidates = PLANES.map((plane): BeamPoint => {
      const { peak } = lobes[plane];
      return { u: { e: 0, h: 0, [plane]: peak.at }, value: peak.value };
    });
    if (squint > LEAST_SQUINT && !isSymmetric) {
      lit.meter.spend(lobesSteps(reach) + STEPS.peakSearch * re.length);
      candidates.push(squintedPeak(aperture, beside, reach));
    }
    const peak = highest(candidates);
    const isWideEnough = ({ isWhole, peak: own }: Lobes): boolean =>
      isWhole || own.value <= MISSES_BEAM * peak.value;
    const isWidest = reach === horizon || wanted > MOST_REACH + squint;
    if (isWidest || (isWideEnough(lobes.e) && isWideEnough(lobes.h)))
      return beamOf(lit, lobes, peak, wedges);
  }
}
