// The real part of the kernel, integrated over a segment of wire from a point of a wire's axis.
// Both wires are tubes, so this is the exact kernel, which holds however short the segment is.
import { fastCos } from "../../../numeric/fast-trig.ts";
import type { Element } from "../element.ts";
import { GAUSS, LAGRANGE, slopeAt, TERMS, valueAt } from "../polynomials.ts";
import { curveOf, X, Y, Z } from "../shape.ts";
import { Line, widthOf } from "./line.ts";
import { ON_WIRE, Rule } from "./rules.ts";

/** The kernel is a logarithm within a radius of the point. The rule follows it to this fraction. */
const FINEST = 1 / 32;

/** The last step of the arithmetic-geometric mean squares this, which leaves seven digits. */
const MEAN_TOLERANCE = 1e-3;

/** The mean of 1/R round a ring is one over this mean of the least and the greatest R (Gauss). */
function arithmeticGeometricMean(least: number, greatest: number): number {
  let low = least;
  let high = greatest;
  while (high - low > MEAN_TOLERANCE * high) {
    const mean = (low + high) / 2;
    low = Math.sqrt(low * high);
    high = mean;
  }
  return (low + high) / 2;
}

export class WireIntegrals {
  private readonly line = new Line();
  private readonly rule = new Rule(ON_WIRE);

  /** As `SheetIntegrals.add`, from the ring of this radius round `point`. */
  add(
    element: Element,
    point: Float64Array,
    ring: number,
    nearest: number,
    out: Float64Array,
  ): void {
    const { line, rule } = this;
    const { curve } = line;
    const { radius } = element;
    const nodes = element.nodes[0];
    const bend = element.bends[0][nearest];
    curveOf(element.shape[0], 0.5, curve);
    curve[X] -= point[0];
    curve[Y] -= point[1];
    curve[Z] -= point[2];
    line.approach(GAUSS[nodes].at[nearest], bend);
    const gap = Math.max(line.distance - radius, line.distance / 4, FINEST * radius);
    rule.place = line.place;
    rule.width = widthOf(gap, line.speed, bend);
    rule.choose(TERMS);
    for (let i = 0; i < rule.size; i += 2) {
      const u = rule.values[i];
      const x = valueAt(curve, X, u);
      const y = valueAt(curve, Y, u);
      const z = valueAt(curve, Z, u);
      const dx = slopeAt(curve, X, u);
      const dy = slopeAt(curve, Y, u);
      const dz = slopeAt(curve, Z, u);
      const squared = x * x + y * y + z * z;
      const alongSquared = (x * dx + y * dy + z * dz) ** 2 / (dx * dx + dy * dy + dz * dz);
      // Taking the larger is exact both for tubes on one axis and for parallel tubes side by side.
      const aside = Math.sqrt(Math.max(squared - alongSquared, ring * ring));
      const least = Math.sqrt(alongSquared + (aside - radius) ** 2 + (1e-6 * radius) ** 2);
      const greatest = Math.sqrt(alongSquared + (aside + radius) ** 2);
      const range = arithmeticGeometricMean(least, greatest);
      const value = (rule.values[i + 1] * fastCos(range)) / range;
      for (let node = 0; node < nodes; node++)
        out[node] +=
          (value * valueAt(LAGRANGE[nodes], node * TERMS, u)) / GAUSS[nodes].weight[node];
    }
  }
}
