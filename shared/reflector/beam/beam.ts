// The dish's own beam: the Fourier transform of the field on its aperture.

import { max } from "d3-array";
import { onEvenRates, polishPeak } from "../../numeric/phasors.ts";
import { clamp, highest } from "../../numeric/search.ts";
import { type PerCut, type PerPlane, PLANES, perCut, perPlane } from "../../planes.ts";
import { type Antenna, illuminationOf } from "../antenna.ts";
import { shorterSideOf } from "../geometry/outline.ts";
import { apertureScale } from "../losses/efficiency.ts";
import { idealDirectivity } from "../losses/equations.ts";
import { type Illumination, POINT_STEPS } from "../losses/illumination.ts";
import { strutWedges } from "../losses/wedges.ts";
import { centred } from "../search/band.ts";
import { type ApertureField, along, apertureField, type Samples } from "./aperture-field.ts";
import { type Lobes, lobesOf, lobesSteps, NOISE_FLOOR } from "./lobes.ts";

/** Angles are from the dish's axis, positive toward the feed's +x (E) or +y (H) side. */
export interface BeamCut {
  angle: number[];
  directivity: number[];
  /** The cross-polar directivity. Null if the feed's pattern does not give it. */
  crossPolar: number[] | null;
  peak: { angle: number; directivity: number };
  /** This and the next two are null if the cut has no such feature, or misses the main beam. */
  halfPowerWidth: number | null;
  /** A power ratio to the cut's peak. */
  firstSidelobe: number | null;
  /** The level of a lobe that has merged into the main beam, as a power ratio to the cut's peak. */
  shoulder: number | null;
}

export interface Beam {
  cuts: PerCut<BeamCut>;
  /** The highest cross-polar level in the three cuts, as a power ratio to the beam's peak. */
  crossPolar: number | null;
  /** The highest point of the whole beam, which need not lie in either cut. */
  peak: { angle: PerPlane<number>; directivity: number };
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

/** The work for each aperture sample: to add it to one cut, and to search for the peak. */
const SAMPLE_STEPS = { cut: POINT_STEPS / 2, peakSearch: 5 * POINT_STEPS };

/** The three cuts through the beam of one polarisation, out to u = `reach`. */
function cutsOf(
  { meter }: Illumination,
  { at, isHalf }: ApertureField,
  { re, im }: Samples,
  reach: number,
): PerCut<Lobes> {
  meter.spend(3 * (lobesSteps(reach) + SAMPLE_STEPS.cut * re.length));
  const rates = { ...at, d: at.e.map((e, n) => Math.SQRT1_2 * (e + at.h[n])) };
  return perCut((cut) => lobesOf({ origin: 0, rate: rates[cut], re, im }, reach, isHalf));
}

function moved(
  from: PerPlane<number>,
  direction: PerPlane<number>,
  distance: number,
): PerPlane<number> {
  return perPlane((plane) => from[plane] + distance * direction[plane]);
}

/** Levels this close are equal. Otherwise a platform's rounding would decide on a refinement. */
const ROUNDING = 1e-9;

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
    if (peak.value < best.value * (1 - ROUNDING)) continue;
    best = { u: moved(best.u, direction, peak.at), value: peak.value };
  }
  return best;
}

function beamOf(
  lit: Illumination,
  lobes: PerCut<Lobes>,
  crossLobes: PerCut<Lobes> | null,
  peak: BeamPoint,
  wedges: number,
): Beam {
  const electricalRadius = (lit.field.k * lit.dish.diameter) / 2;
  const angleOf = (u: number): number => Math.asin(clamp(u / electricalRadius, -1, 1));
  const scale = wedges * apertureScale(lit) * idealDirectivity(lit.field, lit.dish);
  const angles = lobes.e.u.map(angleOf);
  const floor = NOISE_FLOOR * peak.value;
  const cuts = perCut((plane): BeamCut => {
    const { intensity, peak: own, halfPower, firstSidelobe, shoulder } = lobes[plane];
    const meetsBeam = own.value > MISSES_BEAM * peak.value;
    const halfPowerWidth = halfPower && angleOf(halfPower[1]) - angleOf(halfPower[0]);
    return {
      angle: angles,
      directivity: intensity.map((value) => scale * value),
      crossPolar:
        crossLobes?.[plane].intensity.map((value) => scale * Math.max(value, floor)) ?? null,
      peak: { angle: angleOf(own.at), directivity: scale * own.value },
      halfPowerWidth: meetsBeam ? halfPowerWidth : null,
      firstSidelobe: meetsBeam ? firstSidelobe : null,
      shoulder: meetsBeam ? shoulder : null,
    };
  });
  const angle = perPlane((plane) => angleOf(peak.u[plane]));
  const highestCross = crossLobes && max(Object.values(crossLobes), (cut) => cut.peak.value);
  const crossPolar = highestCross === null ? null : Math.max(highestCross ?? 0, floor) / peak.value;
  return { cuts, crossPolar, peak: { angle, directivity: scale * peak.value } };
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
  // The beam is widest in the plane of the dish's shorter side.
  const aspect = dish.diameter / shorterSideOf(dish);
  for (let wanted = FIRST_REACH * aspect + squint; ; wanted *= 2) {
    const reach = Math.min(horizon, wanted);
    const aperture = apertureField(lit, antenna.z, reach);
    const lobes = cutsOf(lit, aperture, aperture, reach);
    const candidates = PLANES.map((plane): BeamPoint => {
      const { peak } = lobes[plane];
      return { u: { e: 0, h: 0, [plane]: peak.at }, value: peak.value };
    });
    if (squint > LEAST_SQUINT && !aperture.isHalf) {
      lit.meter.spend(lobesSteps(reach) + SAMPLE_STEPS.peakSearch * aperture.re.length);
      candidates.push(squintedPeak(aperture, beside, reach));
    }
    const peak = highest(candidates);
    const isWideEnough = ({ isWhole, peak: own }: Lobes): boolean =>
      isWhole || own.value <= MISSES_BEAM * peak.value;
    const isWidest = reach === horizon || wanted > MOST_REACH * aspect + squint;
    if (!isWidest && !(isWideEnough(lobes.e) && isWideEnough(lobes.h))) continue;
    // Levels without phase do not give the sign of the cross-polar field, unless they are two cuts.
    const hasCrossPolar = field.knows.crossPolar && field.knows.bor1;
    const crossLobes = hasCrossPolar ? cutsOf(lit, aperture, aperture.crossPolar, reach) : null;
    return beamOf(lit, lobes, crossLobes, peak, wedges);
  }
}
