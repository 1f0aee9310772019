// Quadrature over the part of an aperture that lies beyond its last whole ring.
import { pairs } from "d3-array";
import type { Meter } from "../../limits.ts";
import { addSmooth, cornerQuadrature } from "../../numeric/quadrature.ts";
import type { Field } from "../../pattern/field.ts";
import { TAU } from "../../units.ts";
import { type Arc, projectionRate } from "./arcs.ts";
import { type Dish, farthestAngle } from "./dish.ts";
import { arcsOnDish } from "./rim.ts";

/** How fast an integrand changes, in radians of phase per radian of ψ and of φ. */
export interface Variation {
  /** The rate of change with ψ, in addition to that of the pattern itself. */
  rate: number;
  /** The highest harmonic of φ, including those of the pattern. */
  harmonics: number;
  /** The values of ψ at which the integrand's slope jumps. */
  corners?: readonly number[];
}

/**
 * The ends of the arcs move with ψ. Each panel allows for that as for this many radians of phase.
 */
const ENDS_CHANGE = 3;

/** The steps of work to find the rim's turning points, and its crossings of one ring. */
const STEPS = { rim: 20_000, ring: 2500 };

/** Quadrature points on the arcs that an uneven rim leaves of the rings that it cuts. */
export function rimArcs(
  { field, dish, meter }: { field: Field; dish: Dish; meter: Meter },
  { rate, harmonics, corners = [] }: Variation,
): Arc[] {
  const rim = dish.unevenRim;
  if (!rim) return [];
  meter.spend(STEPS.rim);
  const steep = projectionRate(dish, farthestAngle(dish));
  const cutting = corners.filter((psi) => psi > rim.inner && psi < rim.outer);
  const breaks = [...rim.breaks, ...cutting].sort((a, b) => a - b);
  return pairs(breaks).flatMap(([from, to]) => {
    // Where a ring touches the rim, its arcs change as a square root.
    const fastest = rate + steep + ENDS_CHANGE / (to - from);
    const rings = cornerQuadrature(field.rings.mesh, from, to, fastest);
    meter.spend(rings.at.length * (STEPS.ring + 20 * harmonics));
    return rings.at.map((psi, n) => {
      const arc: Arc = { psi, width: rings.weight[n], at: [], weight: [] };
      for (const [start, end] of arcsOnDish(rim, psi)) {
        addSmooth(arc, start, end, (end - start) * (harmonics + steep));
      }
      for (let j = 0; j < arc.weight.length; j++) arc.weight[j] /= TAU;
      return arc;
    });
  });
}
