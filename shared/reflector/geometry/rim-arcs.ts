// Quadrature over the part of an aperture that lies beyond its last whole ring.
import { pairs } from "d3-array";
import type { Meter } from "../../limits.ts";
import { addSmooth, cornerQuadrature } from "../../numeric/quadrature.ts";
import type { Field } from "../../pattern/field.ts";
import { TAU } from "../../units.ts";
import type { Arc } from "./arcs.ts";
import { type Dish, farthestAngle } from "./dish.ts";
import { arcsOnDish } from "./rim.ts";

/** How fast an integrand changes, in radians of phase per radian of ψ and of φ. */
export interface Variation {
  /** In ψ, besides the change of the pattern itself. */
  rate: number;
  /** In φ, all told. */
  harmonics: number;
  /** The values of ψ at which it has corners of its own. */
  corners?: readonly number[];
}

/** The arcs' ends move across each panel as much as a phase that turns by this many radians. */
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
  // An offset dish's kernel has a pole behind the dish, and changes faster as the rim nears it.
  const steep = dish.tilt > 0 ? 6 / (Math.PI - farthestAngle(dish)) : 0;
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
