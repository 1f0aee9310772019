// The basis functions' values at the nodes, and the currents that a solution gives there.
import type { Basis } from "./basis.ts";
import { type Expansion, nodeCount } from "./element.ts";
import type { Image } from "./images.ts";
import { TERMS } from "./polynomials.ts";

/** A radiator is a short dipole: its x, y and z, then its moment's three complex components. */
export const RADIATOR_SIZE = 9;
export const MOMENT = 3;

/** Visits each unknown's value at each node, times the node's weight. */
export function forEachValue(
  { u, v, products, unknowns, coefficients }: Expansion,
  visit: (unknown: number, node: number, value: number) => void,
): void {
  for (let n = 0; n < products.length; n++) {
    const rowU = TERMS * Math.floor(products[n] / v.functions);
    const rowV = TERMS * (products[n] % v.functions);
    for (let i = 0; i < u.nodes; i++) {
      const factor = coefficients[n] * u.values[rowU + i];
      for (let j = 0; j < v.nodes; j++)
        visit(unknowns[n], i * v.nodes + j, factor * v.values[rowV + j]);
    }
  }
}

/** One radiator for each node of each element, and of each image. */
export function radiatorsOf(
  { elements }: Basis,
  amplitudes: Float64Array,
  images: readonly Image[],
): number[] {
  const radiators: number[] = [];
  for (const element of elements) {
    const { points, tangents, currents } = element;
    const count = nodeCount(element);
    const flows = currents.map((expansion) => {
      const flow = new Float64Array(2 * count);
      forEachValue(expansion, (unknown, node, value) => {
        flow[2 * node] += value * amplitudes[2 * unknown];
        flow[2 * node + 1] += value * amplitudes[2 * unknown + 1];
      });
      return flow;
    });
    for (const { x, y, sign } of images) {
      const flips = [x, y, 1];
      for (let node = 0; node < count; node++) {
        for (let axis = 0; axis < 3; axis++) radiators.push(flips[axis] * points[3 * node + axis]);
        for (let part = 0; part < 6; part++) {
          const axis = part >> 1;
          let moment = 0;
          for (let n = 0; n < flows.length; n++)
            moment += tangents[n][3 * node + axis] * flows[n][2 * node + (part & 1)];
          radiators.push(sign * flips[axis] * moment);
        }
      }
    }
  }
  return radiators;
}
