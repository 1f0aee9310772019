// The co-polar aperture field on concentric rings, as a Fourier series in the azimuth.

import { pairs } from "d3-array";
import { addSmooth, cornerQuadrature, type Nodes, quadrature } from "../../numeric/quadrature.ts";
import { cos, sin } from "../../numeric/trig.ts";
import { zeros } from "../../numeric/zeros.ts";
import { evenAngles, harmonicsOf, multiply } from "../../pattern/sphere.ts";
import { TAU } from "../../units.ts";
import { type Arc, apertureCircle, shadowArcs } from "../geometry/arcs.ts";
import { angleAt } from "../geometry/dish.ts";
import type { Outline } from "../geometry/outline.ts";
import { arcsInside, cornerRadii } from "../geometry/outline-circles.ts";
import {
  defocusRate,
  type Illumination,
  litRim,
  POINT_STEPS,
  smoothMesh,
} from "../losses/illumination.ts";

/** One ring of the aperture, or the part of one that is in shadow. */
export interface ApertureRing {
  /** The ring's radius, as a fraction of the radius of the lit part of the aperture. */
  radius: number;
  /** Re and Im of the harmonic m, then of −m, from m = 0 on; each times the ring's area. */
  harmonics: Float64Array;
  /** The power through the ring. It is negative for a shadow. */
  power: number;
}

/** Quadrature points in azimuth, whose weights are fractions of the circle. */
interface RingPoints extends Nodes {
  /** The ring's radius, as a fraction of the radius of the lit disc. */
  radius: number;
  /** The ring's fraction of the area of the lit disc. */
  area: number;
}

/** Writes Re and Im of the aperture field at an azimuth on one ring. */
type RingField = (azimuth: number, out: number[]) => void;

/** The harmonics that the geometry of an offset dish adds to a feed's, to about four digits. */
const OFFSET_HARMONICS = 8;

/** The rate of sampling in ψ goes as 1/sin ψ at the rim. This cap on ψ keeps it finite near π. */
const STEEPEST_RIM = 2.9;

/** For the work meter: the steps to add one point to one harmonic. */
const HARMONIC_STEPS = 6;

/** For the work meter: setting up a ring of the feed costs this much for each of its harmonics. */
const CIRCLE_STEPS = 150;

/**
 * The disc that holds the lit part of the aperture, in units of twice the focal length. A ray at
 * the angle ψ from the paraboloid's axis meets the aperture at tan(ψ/2).
 */
export function litDisc(lit: Illumination): { centre: number; radius: number } {
  const { unevenRim, offset, focalLength } = lit.dish;
  if (unevenRim) {
    const radius = Math.max(...cornerRadii(unevenRim.outline));
    return { centre: offset / (2 * focalLength), radius: radius / (2 * focalLength) };
  }
  const far = Math.tan((lit.dish.tilt + litRim(lit)) / 2);
  const near = Math.tan((lit.dish.tilt - litRim(lit)) / 2);
  return { centre: (far + near) / 2, radius: (far - near) / 2 };
}

function centredField({ field }: Illumination, psi: number, defocus: number): RingField {
  const circle = field.circle(psi);
  const size = Math.cos(psi / 2) ** 2;
  const phase = field.k * defocus * (1 - Math.cos(psi));
  const [re, im] = [size * cos(phase), size * sin(phase)];
  return (azimuth, out) => {
    circle(azimuth, out);
    multiply(out, 0, 1, re, im);
  };
}

/** Traces each point back to the feed, by the inverse of the map in `apertureCircle`. */
function offsetField(lit: Illumination, radius: number, defocus: number): RingField {
  const { field, dish, meter } = lit;
  const disc = litDisc(lit);
  const t = Math.tan(dish.tilt / 2);
  return (azimuth, out) => {
    meter.spend(CIRCLE_STEPS * field.harmonics + field.rings.steps);
    const x = disc.centre + radius * disc.radius * cos(azimuth);
    const y = radius * disc.radius * sin(azimuth);
    const divisor = (1 + t * x) ** 2 + (t * y) ** 2;
    const u = ((x - t) * (1 + t * x) + t * y * y) / divisor;
    const v = (y * (1 + t * t)) / divisor;
    const psi = 2 * Math.atan(Math.sqrt(u * u + v * v));
    apertureCircle(field, dish, psi)(Math.atan2(v, u), out);
    const stretch = divisor / (1 + t * t);
    const size = 1 / ((1 + u * u + v * v) * stretch * stretch);
    const phase = field.k * defocus * (1 - cos(psi));
    multiply(out, 0, 1, size * cos(phase), size * sin(phase));
  };
}

function ringOf(lit: Illumination, arc: RingPoints, defocus: number, orders: number): ApertureRing {
  lit.meter.spend(arc.at.length * (POINT_STEPS + HARMONIC_STEPS * orders));
  const { radius, area } = arc;
  const disc = litDisc(lit);
  const fieldAt =
    lit.dish.kind === "offset"
      ? offsetField(lit, radius, defocus)
      : centredField(lit, 2 * Math.atan(radius * disc.radius), defocus);
  const scale = disc.radius ** 2;
  const harmonics = new Float64Array(4 * (orders + 1));
  const value = zeros(4);
  let power = 0;
  for (const [j, azimuth] of arc.at.entries()) {
    fieldAt(azimuth, value);
    const weight = area * arc.weight[j] * scale;
    const re = weight * value[0];
    const im = weight * value[1];
    power += scale * (re * value[0] + im * value[1]);
    const stepCos = cos(azimuth);
    const stepSin = sin(azimuth);
    for (let p = 0, cosine = 1, sine = 0; p < harmonics.length; p += 4) {
      harmonics[p] += re * cosine + im * sine;
      harmonics[p + 1] += im * cosine - re * sine;
      harmonics[p + 2] += re * cosine - im * sine;
      harmonics[p + 3] += im * cosine + re * sine;
      const next = cosine * stepCos - sine * stepSin;
      sine = sine * stepCos + cosine * stepSin;
      cosine = next;
    }
  }
  return { radius, harmonics, power };
}

/** The highest harmonic of the unshadowed aperture field. */
function highestHarmonic(lit: Illumination, defocus: number): number {
  const { field, dish } = lit;
  if (dish.kind !== "offset") return field.harmonics;
  // On an offset dish, the phase error of a defocused feed is not concentric with the aperture.
  const phaseError = field.k * (Math.abs(defocus) + field.spread) * (1 - Math.cos(litRim(lit)));
  return field.harmonics + OFFSET_HARMONICS + harmonicsOf(phaseError * Math.sin(dish.tilt / 2));
}

/** The points of a ring of the feed's pattern. The lit disc ends at tan(ψ/2) = `edge`. */
function pointsOf({ psi, width, at, weight }: Arc, edge: number): RingPoints {
  const radius = Math.tan(psi / 2) / edge;
  return { radius, area: (width * radius) / (edge * Math.cos(psi / 2) ** 2), at, weight };
}

/** Whole rings, spaced as the feed's pattern needs them. `rate` is per radian of ψ. */
function roundPoints(lit: Illumination, rate: number, harmonics: number): RingPoints[] {
  const { field, dish } = lit;
  const rim = litRim(lit);
  const at = evenAngles(0, harmonics + 2);
  const weight = at.map(() => 1 / at.length);
  const discEdge = angleAt(dish.shadow.disc, dish.focalLength);
  const nodes = quadrature(smoothMesh(field), discEdge, rim, rate);
  return nodes.at.map((psi, n) =>
    pointsOf({ psi, width: nodes.weight[n], at, weight }, Math.tan(rim / 2)),
  );
}

/** Quadrature points on rings about the aperture's centre, inside an outline that cuts them. */
function outlinePoints(
  lit: Illumination,
  outline: Outline,
  rate: number,
  harmonics: number,
): RingPoints[] {
  const { field, dish } = lit;
  const corners = cornerRadii(outline);
  const outer = Math.max(...corners);
  // The radius needs as many nodes as ψ does, and a rule needs about one for each two radians.
  const change = 2 * quadrature(smoothMesh(field), 0, litRim(lit), rate).at.length;
  const mesh = { edges: [0, outer], rates: [change / outer] };
  const { disc } = dish.shadow;
  return pairs([disc, ...corners.filter((corner) => corner > disc)]).flatMap(([from, to]) => {
    const nodes = cornerQuadrature(mesh, from, to);
    return nodes.at.map((radius, n) => {
      const arcs: Nodes = { at: [], weight: [] };
      for (const [start, end] of arcsInside(outline, radius)) {
        addSmooth(arcs, start, end, Math.max(end - start, 0) * harmonics);
      }
      const area = (2 * radius * nodes.weight[n]) / outer ** 2;
      const weight = arcs.weight.map((each) => each / TAU);
      return { radius: radius / outer, area, at: arcs.at, weight };
    });
  });
}

/**
 * The aperture with the point z of the feed at the focus, sampled finely enough for directions out
 * to u = `reach`. The harmonics 0 add up to ∬ E tan(ψ/2), the field on the axis.
 */
export function apertureRings(lit: Illumination, z: number, reach: number): ApertureRing[] {
  const { field, dish } = lit;
  const defocus = field.knows.phase ? z - field.origin : 0;
  const rate =
    defocusRate(lit, Math.abs(defocus)) + reach / Math.sin(Math.min(litRim(lit), STEEPEST_RIM));
  const present = highestHarmonic(lit, defocus);
  const radiating = harmonicsOf(reach);
  lit.meter.foresee(rate * litRim(lit) * (present + radiating) * HARMONIC_STEPS);
  // A ring that is cut, by the outline or by a shadow, has every harmonic that can radiate.
  const cutRing = (points: RingPoints): ApertureRing =>
    ringOf(lit, points, defocus, harmonicsOf(reach * points.radius));
  const orders = Math.min(present, radiating);
  const unshaded = dish.unevenRim
    ? outlinePoints(lit, dish.unevenRim.outline, rate, present + radiating).map(cutRing)
    : roundPoints(lit, rate, present + orders).map((points) =>
        ringOf(lit, points, defocus, orders),
      );
  const smooth = { ...field, rings: { ...field.rings, mesh: smoothMesh(field) } };
  const shaded = shadowArcs(smooth, dish, rate, radiating)
    .filter(({ psi }) => psi < litRim(lit))
    .map((arc) => cutRing(pointsOf(arc, litDisc(lit).radius)));
  return [...unshaded, ...shaded];
}
