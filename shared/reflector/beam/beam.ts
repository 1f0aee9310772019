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
  /** This and the two below are null where there is none, and where the cut misses the beam. */
  halfPowerWidth: number | null;
  /** Over the cut's peak. */
  firstSidelobe: number | null;
  /** A higher lobe that has merged into the main beam, over the cut's peak. */
  shoulder: number | null;
}

export interface Beam {
  cuts: PerPlane<BeamCut>;
  /** The highest point of the whole beam, which need not lie in either cut. */
  peak: { angle: PerPlane<number>; directivity: number };
}

/** Weighted samples of the aperture's field, and where they are along each plane, in radii. */
interface ApertureField {
  at: PerPlane<number[]>;
  re: number[];
  im: number[];
  /** Then the samples are of one quadrant, and stand for half the aperture. */
  isSymmetric: boolean;
}

/** A direction as u = k·R·sin θ in each plane, and the intensity there. */
interface Spot {
  u: PerPlane<number>;
  value: number;
}

/** How far in u a cut goes at first. */
const FEW_LOBES = 16;

/** A cut whose peak is 10 dB under the beam's shows only a skirt or sidelobes. */
const MISSED = 0.1;

/** Rings that are symmetric about both planes, by their points between the two. */
function firstQuadrant(rings: Arc[], ePlane: number): Arc[] {
  const count = Math.ceil((rings[0]?.at.length ?? 0) / 4);
  const at = Array.from({ length: count }, (_, j) => ePlane + ((j + 0.5) * Math.PI) / (2 * count));
  const weight = at.map(() => 1 / (2 * count));
  return rings.map(({ psi, width }) => ({ psi, width, at, weight }));
}

/** Samples that are fine enough for directions out to u = `reach`. */
function apertureField(lit: Illumination, z: number, reach: number): ApertureField {
  const { field, dish, meter } = lit;
  const radius = dish.diameter / 2;
  const defocus = field.knows.phase ? z - field.origin : 0;
  const rim = litRim(lit);
  // The aperture point moves by the ray's length for each radian at the focus.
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
    "The beam, which squints or spreads so far,",
  );
  const samples: ApertureField = { at: { e: [], h: [] }, re: [], im: [], isSymmetric };
  const eX = Math.cos(field.polarization.angle);
  const eY = Math.sin(field.polarization.angle);
  const value = zeros(4);
  const point = zeros(2);
  for (const { psi, width, at, weight } of arcs) {
    meter.spend(at.length * (4 * POINT_STEPS));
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

/** The beam along the line through the direction `from` that runs along the unit vector `way`. */
function along(aperture: ApertureField, from: PerPlane<number>, way: PerPlane<number>): Phasors {
  const { at, re, im } = aperture;
  const line: Phasors = { origin: 0, rate: [], re: [], im: [] };
  for (let n = 0; n < re.length; n++) {
    const phase = from.e * at.e[n] + from.h * at.h[n];
    const turnRe = cos(phase);
    const turnIm = sin(phase);
    line.rate.push(way.e * at.e[n] + way.h * at.h[n]);
    line.re.push(re[n] * turnRe - im[n] * turnIm);
    line.im.push(re[n] * turnIm + im[n] * turnRe);
  }
  return line;
}

function moved(from: PerPlane<number>, way: PerPlane<number>, distance: number): PerPlane<number> {
  return perPlane((plane) => from[plane] + distance * way[plane]);
}

/** The beam squints straight away from the feed, so its peak is sought there and then polished. */
function squintedPeak(aperture: ApertureField, beside: PerPlane<number>, reach: number): Spot {
  const outward = perPlane((plane) => beside[plane] / Math.hypot(beside.e, beside.h));
  const across = { e: -outward.h, h: outward.e };
  const axis = { e: 0, h: 0 };
  const { at, value } = lobesOf(along(aperture, axis, outward), reach).peak;
  let spot: Spot = { u: moved(axis, outward, at), value };
  for (const way of [across, outward, across]) {
    const peak = polishPeak([onEvenRates(along(aperture, spot.u, way), 2)], 0, 1);
    if (peak.value > spot.value) spot = { u: moved(spot.u, way, peak.at), value: peak.value };
  }
  return spot;
}

function beamOf(lit: Illumination, lobes: PerPlane<Lobes>, peak: Spot, wedges: number): Beam {
  const electricalRadius = (lit.field.k * lit.dish.diameter) / 2;
  const angleOf = (u: number): number => Math.asin(clamp(u / electricalRadius, -1, 1));
  const scale = wedges * apertureScale(lit) * idealDirectivity(lit.field, lit.dish);
  const angles = lobes.e.u.map(angleOf);
  const cuts = perPlane((plane): BeamCut => {
    const { intensity, peak: own, halfPower, firstSidelobe, shoulder } = lobes[plane];
    const meetsBeam = own.value > MISSED * peak.value;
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
  // The wedges lower the whole beam, wherever it points. Its shape does not show them.
  const wedges = strutWedges(illuminationOf(centred(antenna), n), antenna.z);
  const horizon = (field.k * dish.diameter) / 2;
  const beside = perPlane((plane) => field.planes()[plane].beside);
  // A feed beside the focus squints the beam by about that distance over the focal length.
  const squint = (horizon * Math.hypot(beside.e, beside.h)) / dish.focalLength;
  for (let wanted = FEW_LOBES + squint; ; wanted *= 2) {
    const reach = Math.min(horizon, wanted);
    const aperture = apertureField(lit, antenna.z, reach);
    const { at, re, im, isSymmetric } = aperture;
    const lobes = perPlane((plane) =>
      lobesOf({ origin: 0, rate: at[plane], re, im }, reach, isSymmetric),
    );
    const spots = PLANES.map((plane): Spot => {
      const { peak } = lobes[plane];
      return { u: { e: 0, h: 0, [plane]: peak.at }, value: peak.value };
    });
    if (squint > 1e-3 && !isSymmetric) {
      lit.meter.spend(lobesSteps(reach) + 5 * POINT_STEPS * re.length);
      spots.push(squintedPeak(aperture, beside, reach));
    }
    const peak = highest(spots);
    const isSeen = ({ isWhole, peak: own }: Lobes): boolean =>
      isWhole || own.value <= MISSED * peak.value;
    const isWidest = reach === horizon || wanted > 8 * FEW_LOBES + squint;
    if (isWidest || (isSeen(lobes.e) && isSeen(lobes.h))) return beamOf(lit, lobes, peak, wedges);
  }
}
