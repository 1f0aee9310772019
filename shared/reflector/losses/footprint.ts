// Where the feed lights the paraboloid, whether or not the dish reaches that far.
import { max } from "d3-array";
import { linspace } from "../../numeric/search.ts";
import { zeros } from "../../numeric/zeros.ts";
import type { Across } from "../../pattern/field.ts";
import { evenAngles } from "../../pattern/sphere.ts";
import { aperturePoints } from "../geometry/arcs.ts";
import { type Illumination, POINT_STEPS } from "./illumination.ts";

const RINGS = 181;
const MERIDIANS = 96;

/** A ray that leaves along the paraboloid's axis never meets it, so the rings stop short of it. */
const LAST_RAY = 0.95 * Math.PI;

/** The co-polar power per unit area at each of these φ: the feed's level, less the space loss. */
function levelsOnRing({ field, dish }: Illumination, psi: number, phi: number[]): number[] {
  const circle = field.circle(psi);
  const pointAt = aperturePoints(dish, psi);
  const value = zeros(4);
  const point = zeros(2);
  return phi.map((each) => {
    circle(each, value);
    pointAt(each, point);
    const fromAxis = Math.hypot(point[0] + dish.offset, point[1]);
    const rayLength = dish.focalLength + fromAxis ** 2 / (4 * dish.focalLength);
    return (value[0] ** 2 + value[1] ** 2) / rayLength ** 2;
  });
}

/**
 * For each level, the closed line outside which the illumination is at least so many dB below its
 * brightest point. Points are from the aperture's centre.
 */
export function footprintOf(lit: Illumination, levelsDb: readonly number[]): Across[][] {
  const { field, dish, meter } = lit;
  meter.spend(3 * POINT_STEPS * RINGS * MERIDIANS);
  const { edges } = field.rings.mesh;
  const psi = linspace(0, Math.min(edges[edges.length - 1], LAST_RAY - dish.tilt), RINGS);
  const phi = evenAngles(0, MERIDIANS);
  const rings = psi.map((each) => levelsOnRing(lit, each, phi));
  const brightest = max(rings.flat()) ?? 0;
  const point = zeros(2);

  function crossing(level: number, j: number): Across {
    const lastLit = rings.findLastIndex((ring) => ring[j] >= level);
    const [inside, outside] = [rings[lastLit]?.[j], rings[lastLit + 1]?.[j]];
    const beyond = inside > outside ? (inside - level) / (inside - outside) : 0;
    aperturePoints(dish, Math.max(0, lastLit + beyond) * psi[1])(phi[j], point);
    return { x: point[0], y: point[1] };
  }

  return levelsDb.map((db) => phi.map((_, j) => crossing(brightest * 10 ** (-db / 10), j)));
}
