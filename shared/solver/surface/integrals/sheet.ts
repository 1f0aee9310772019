// The real part of the kernel, cos R / R, integrated over a quadrilateral from a point on it or
// near it. The integral is taken along lines, and then across them.
import { fastCos } from "../../../numeric/fast-trig.ts";
import type { Element } from "../element.ts";
import { GAUSS, LAGRANGE, rowProduct, slopeAt, TERMS, valueAt } from "../polynomials.ts";
import { curveOf, X, Y, Z } from "../shape.ts";
import { Line, widthOf, within } from "./line.ts";
import { ACROSS, ALONG, Rule } from "./rules.ts";

const MOST_STEPS = 8;

/** The search stops when a step is under this fraction of the distance that is left. */
const SETTLED = 0.3;

export class SheetIntegrals {
  private readonly line = new Line();
  private readonly outerRule = new Rule(ACROSS);
  private readonly innerRule = new Rule(ALONG);
  /** ∬ sᵐ·tⁿ·cos R / R ds dt at n·TERMS + m, where s runs along the lines and t across them. */
  private readonly moments = new Float64Array(TERMS * TERMS);
  private readonly row = new Float64Array(TERMS);
  /** The place on the element that is nearest to the point: u and v, and |r_u| and |r_v| there. */
  private readonly place = new Float64Array(2);
  private readonly speeds = new Float64Array(2);
  /** r_u·r_v there, and the distance. */
  private skew = 0.5;
  private distance = 0.5;

  /**
   * Adds to `out`, for each node, the integral with the node's Lagrange polynomial, over the
   * node's weight. That tends to cos R / R at the node itself as the point moves away.
   */
  add(element: Element, point: Float64Array, nearest: number, out: Float64Array): void {
    const { line, outerRule, place, speeds } = this;
    const { nodes, bends } = element;
    this.approach(element, point, nearest);
    // The inner integral takes the longer direction, which leaves the outer one only a logarithm.
    const inner = speeds[0] >= speeds[1] ? 0 : 1;
    const outer = 1 - inner;
    const bend = bends[inner][nearest];
    const drift = -this.skew / (speeds[inner] * speeds[inner] + bend * this.distance + 1e-300);
    outerRule.place = place[outer];
    outerRule.width = widthOf(this.distance, speeds[outer], bends[outer][nearest]);
    outerRule.choose(nodes[outer]);
    this.moments.fill(0);
    for (let i = 0; i < outerRule.size; i += 2) {
      const across = outerRule.values[i];
      curveOf(element.shape[inner], across, line.curve);
      line.curve[X] -= point[0];
      line.curve[Y] -= point[1];
      line.curve[Z] -= point[2];
      line.approach(within(place[inner] + drift * (across - place[outer])), bend);
      this.addLine(nodes[inner], bend, i);
    }
    this.toNodes(element, inner, out);
  }

  /** The Gauss–Newton method from the nearest node, kept within the element. */
  private approach(element: Element, point: Float64Array, nearest: number): void {
    const { curve } = this.line;
    const { shape, nodes, bends } = element;
    let u = GAUSS[nodes[0]].at[(nearest / nodes[1]) | 0];
    let v = GAUSS[nodes[1]].at[nearest % nodes[1]];
    const { points, tangents } = element;
    let x = points[3 * nearest] - point[0];
    let y = points[3 * nearest + 1] - point[1];
    let z = points[3 * nearest + 2] - point[2];
    let ux = tangents[0][3 * nearest];
    let uy = tangents[0][3 * nearest + 1];
    let uz = tangents[0][3 * nearest + 2];
    let vx = tangents[1][3 * nearest];
    let vy = tangents[1][3 * nearest + 1];
    let vz = tangents[1][3 * nearest + 2];
    for (let pass = 1; ; pass++) {
      const squared = x * x + y * y + z * z;
      const uu = ux * ux + uy * uy + uz * uz;
      const vv = vx * vx + vy * vy + vz * vz;
      const uv = ux * vx + uy * vy + uz * vz;
      const towardU = -(x * ux + y * uy + z * uz);
      const towardV = -(x * vx + y * vy + z * vz);
      const dampedU = uu * (1 + 1e-9) + 0.5 * bends[0][nearest] * Math.sqrt(squared) + 1e-100;
      const dampedV = vv * (1 + 1e-9) + 0.5 * bends[1][nearest] * Math.sqrt(squared) + 1e-100;
      // Each variable is solved for again once the other has been kept within its bounds.
      let du = within(u + (towardU * dampedV - towardV * uv) / (dampedU * dampedV - uv * uv)) - u;
      const dv = within(v + (towardV - uv * du) / dampedV) - v;
      du = within(u + (towardU - uv * dv) / dampedU) - u;
      const moved = du * du * uu + 2 * du * dv * uv + dv * dv * vv;
      const left = Math.max(0, squared - 2 * (du * towardU + dv * towardV) + moved);
      u += du;
      v += dv;
      if (moved <= SETTLED * SETTLED * left + 1e-8 * Math.min(uu, vv) || pass === MOST_STEPS) {
        this.place[0] = u;
        this.place[1] = v;
        this.speeds[0] = Math.sqrt(uu);
        this.speeds[1] = Math.sqrt(vv);
        this.skew = uv;
        this.distance = Math.sqrt(left);
        return;
      }
      curveOf(shape[1], u, curve);
      vx = slopeAt(curve, X, v);
      vy = slopeAt(curve, Y, v);
      vz = slopeAt(curve, Z, v);
      curveOf(shape[0], v, curve);
      ux = slopeAt(curve, X, u);
      uy = slopeAt(curve, Y, u);
      uz = slopeAt(curve, Z, u);
      x = valueAt(curve, X, u) - point[0];
      y = valueAt(curve, Y, u) - point[1];
      z = valueAt(curve, Z, u) - point[2];
    }
  }

  /** Adds the moments of the line at `outerRule[at]`. */
  private addLine(nodes: number, bend: number, at: number): void {
    const { line, innerRule, moments } = this;
    const { curve } = line;
    innerRule.place = line.place;
    innerRule.width = widthOf(line.distance, line.speed, bend);
    innerRule.choose(nodes);
    const { values, size } = innerRule;
    let m0 = 0;
    let m1 = 0;
    let m2 = 0;
    let m3 = 0;
    let m4 = 0;
    let m5 = 0;
    for (let i = 0; i < size; i += 2) {
      const s = values[i];
      const x = valueAt(curve, X, s);
      const y = valueAt(curve, Y, s);
      const z = valueAt(curve, Z, s);
      const range = Math.sqrt(x * x + y * y + z * z);
      const even = (values[i + 1] * fastCos(range)) / range;
      const odd = even * s;
      const squared = s * s;
      m0 += even;
      m1 += odd;
      m2 += even * squared;
      m3 += odd * squared;
      m4 += even * squared * squared;
      m5 += odd * squared * squared;
    }
    const across = this.outerRule.values[at];
    let weight = this.outerRule.values[at + 1];
    for (let n = 0; n < TERMS * TERMS; n += TERMS, weight *= across) {
      moments[n] += weight * m0;
      moments[n + 1] += weight * m1;
      moments[n + 2] += weight * m2;
      moments[n + 3] += weight * m3;
      moments[n + 4] += weight * m4;
      moments[n + 5] += weight * m5;
    }
  }

  private toNodes({ nodes }: Element, inner: number, out: Float64Array): void {
    const { moments, row } = this;
    const along = nodes[inner];
    const across = nodes[1 - inner];
    for (let i = 0; i < along; i++) {
      const factor = 1 / GAUSS[along].weight[i];
      for (let n = 0; n < TERMS; n++)
        row[n] = factor * rowProduct(LAGRANGE[along], i * TERMS, moments, n * TERMS);
      for (let j = 0; j < across; j++) {
        const node = inner === 0 ? i * across + j : j * along + i;
        out[node] += rowProduct(LAGRANGE[across], j * TERMS, row, 0) / GAUSS[across].weight[j];
      }
    }
  }
}
