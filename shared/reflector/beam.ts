import { type Phasors, scan } from "../numeric/phasors.ts";
import { clamp, climb, firstZero, linspace, summits } from "../numeric/search.ts";
import { Spline } from "../numeric/spline.ts";
import { zeros } from "../pattern/rings.ts";
import { harmonicsOf, multiply } from "../pattern/sphere.ts";
import { type Antenna, illuminationOf } from "./antenna.ts";
import { apertureCircle, aperturePoint, shadowArcs, wholeArcs } from "./arcs.ts";
import { apertureScale } from "./efficiency.ts";
import { idealDirectivity } from "./equations.ts";
import { defocusRate, type Illumination, litRim, POINT_STEPS } from "./illumination.ts";

/** One cut through the dish's beam. Angles are from its axis, positive toward the feed's +x (E) or +y (H) side. */
export interface BeamCut {
  angle: number[];
  directivity: number[];
  peak: { angle: number; directivity: number };
  halfPowerWidth: number | null;
  /** Over the peak. */
  firstSidelobe: number | null;
}

/** The cut is sampled in u = k·R·sin θ, in which the Airy pattern's nulls are about π apart. */
const STEP = 0.2;
const FEW_LOBES = 16;

/** The aperture's field projected onto each plane, as phasors against u. */
function projections(lit: Illumination, z: number, reach: number): Phasors[] {
  const { field, dish, meter } = lit;
  const radius = dish.diameter / 2;
  const defocus = field.knows.phase ? z - field.origin : 0;
  const rim = litRim(lit);
  // The aperture point moves by the ray's length for each radian at the focus.
  const longestRay = dish.focalLength / Math.cos((dish.tilt + rim) / 2) ** 2;
  const rate = defocusRate(lit, Math.abs(defocus)) + (reach * longestRay) / radius;
  const harmonics = harmonicsOf((reach * longestRay * Math.sin(rim)) / radius);
  meter.spend((harmonics * rate * rim * reach) / STEP);
  const planes = [0, 1].map((): Phasors => ({ origin: 0, rate: [], re: [], im: [] }));
  const [cos, sin] = [Math.cos(field.polarization.angle), Math.sin(field.polarization.angle)];
  const value = zeros(4);
  for (const { psi, width, at, weight } of [
    ...wholeArcs(field, dish, rate, harmonics),
    ...shadowArcs(field, dish, rate, harmonics),
  ]) {
    meter.spend(at.length * (2 * POINT_STEPS + (4 * reach) / STEP));
    const circle = apertureCircle(field, dish, psi);
    const phase = field.k * defocus * (1 - Math.cos(psi));
    const [re, im] = [Math.cos(phase), Math.sin(phase)].map(
      (part) => part * width * Math.tan(psi / 2),
    );
    at.forEach((phi, j) => {
      circle(phi, value);
      multiply(value, 0, 1, weight[j] * re, weight[j] * im);
      const [x, y] = aperturePoint(dish, psi, phi);
      planes[0].rate.push((x * cos + y * sin) / radius);
      planes[1].rate.push((y * cos - x * sin) / radius);
      planes[0].re.push(value[0]);
      planes[0].im.push(value[1]);
    });
  }
  return [planes[0], { ...planes[0], rate: planes[1].rate }];
}

/** A cut over −reach ≤ u ≤ reach, and whether that was wide enough to hold its main lobe and those beside it. */
function measure(
  lit: Illumination,
  projection: Phasors,
  reach: number,
): BeamCut & { whole: boolean } {
  const electricalRadius = (lit.field.k * lit.dish.diameter) / 2;
  const angleOf = (u: number): number => Math.asin(clamp(u / electricalRadius, -1, 1));
  const half = Math.max(40, Math.ceil(reach / STEP));
  const [knots, step] = [linspace(-reach, reach, 2 * half + 1), reach / half];
  const { field } = scan(projection, { start: -reach, step, count: knots.length });
  const spline = new Spline(Float64Array.from(knots), field);
  const scale = apertureScale(lit) * idealDirectivity(lit.field, lit.dish);
  const value = zeros(2);
  const directivityAt = (u: number): number => {
    spline.evaluate(u, value);
    return scale * (value[0] * value[0] + value[1] * value[1]);
  };
  const directivity = knots.map(directivityAt);
  const lobes = summits(directivity, 0);
  const summit = (i: number): ReturnType<typeof climb> =>
    climb(directivityAt, knots[i], step, [-reach, reach], 1e-7);
  const peak = summit(lobes[0]);
  const [left, right] = [-reach, reach].map((end) =>
    firstZero((u) => directivityAt(u) - peak.value / 2, peak.at, step, end, 1e-10),
  );
  // Under −100 dB a lobe is the quadrature's, not the dish's.
  const sidelobes = lobes.filter(
    (i) => i > 0 && i < 2 * half && directivity[i] > 1e-10 * peak.value,
  );
  const neighbours = [
    Math.max(...sidelobes.filter((i) => i < lobes[0])),
    Math.min(...sidelobes.filter((i) => i > lobes[0])),
  ].filter(Number.isFinite);
  const skirts = directivity.filter((_, i) => Math.abs(i - half) > 0.8 * half);
  return {
    angle: knots.map(angleOf),
    directivity,
    peak: { angle: angleOf(peak.at), directivity: peak.value },
    halfPowerWidth: left === null || right === null ? null : angleOf(right) - angleOf(left),
    firstSidelobe:
      neighbours.length > 0
        ? Math.max(...neighbours.map((i) => summit(i).value)) / peak.value
        : null,
    whole: Math.max(...skirts) < (neighbours.length === 2 ? 0.05 : 1e-6) * peak.value,
  };
}

/** The E- and H-plane cuts: the Fourier transform of the aperture's co-polar field, with the feed's point z at the focus. */
export function beamCuts(antenna: Antenna, n: number): BeamCut[] {
  const { z } = antenna;
  const lit = illuminationOf(antenna, n);
  const { field, dish } = lit;
  const horizon = (field.k * dish.diameter) / 2;
  // A feed beside the focus squints the beam by about that distance over the focal length.
  const { e, h } = field.planes();
  const squint =
    (horizon * Math.hypot(e.phaseCenter?.beside ?? 0, h.phaseCenter?.beside ?? 0)) /
    dish.focalLength;
  for (let wanted = FEW_LOBES + squint; ; wanted *= 2) {
    const reach = Math.min(horizon, wanted);
    const cuts = projections(lit, z, reach).map((projection) => measure(lit, projection, reach));
    if (reach === horizon || wanted > 8 * FEW_LOBES + squint || cuts.every(({ whole }) => whole))
      return cuts;
  }
}
