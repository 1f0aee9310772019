// An element as the integrals see it: a grid of Gauss nodes, and its currents' values on that grid.
//
// With the tangents r_u and r_v, the current on a curved quadrilateral is
//
//   J dS = (f·r_u + g·r_v) du dv,   and its divergence is   ∇·J dS = (∂f/∂u + ∂g/∂v) du dv,
//
// so no integral needs the Jacobian (Kolundžija and Djordjević, Electromagnetic Modeling of
// Composite Metallic and Dielectric Structures). A segment of wire is the same with f alone.
import type { Quadrilateral, Segment } from "./mesh/mesh.ts";
import { FLOW_TABLES, GAUSS, LEGENDRE_TABLES, type Table } from "./polynomials.ts";
import type { Vector } from "./problem.ts";
import {
  bendOn,
  CURVE_SIZE,
  curveOf,
  pointOn,
  type Shape,
  shapeThrough,
  tangentOn,
} from "./shape.ts";
import { norm } from "./vector.ts";

/** Products of a function of u and a function of v, and the unknowns that they belong to. */
export interface Expansion {
  u: Table;
  v: Table;
  /** For each use of a product: its index, i·v.functions + j, its unknown, and its coefficient. */
  products: number[];
  unknowns: number[];
  coefficients: number[];
}

export interface Element {
  shape: Shape;
  /** The wire's radius, or 0 for a sheet. */
  radius: number;
  inGap: boolean;
  /** The number of nodes along u and along v. Node (i, j) has the index i·nodes[1] + j. */
  nodes: readonly [number, number];
  /** The x, y and z of each node. */
  points: Float64Array;
  /** r_u at each node, and then r_v. */
  tangents: readonly [Float64Array, Float64Array];
  /** |r_uu| at each node, and then |r_vv|. */
  bends: readonly [Float64Array, Float64Array];
  /** Beyond this distance, the element's own Gauss nodes integrate the kernel accurately enough. */
  reach: number;
  /** The expansions of the current: f along u, and on a sheet also g along v. */
  currents: Expansion[];
  divergence: Expansion;
}

/** From this many of its nodes' spacings away, an element's own Gauss rule is good to 0.1 %. */
const NODE_SPACINGS = 1.2;

/** Within this many radii of a wire, its field differs by over 0.5 % from that of its axis. */
const WIRE_REACH = 10;

const expansionOf = (u: Table, v: Table): Expansion => ({
  u,
  v,
  products: [],
  unknowns: [],
  coefficients: [],
});

function elementOf(
  at: (u: number, v: number) => Vector,
  [orderU, orderV]: readonly [number, number],
  radius: number,
  inGap: boolean,
): Element {
  const shape = shapeThrough(at);
  const nodes = [orderU + 1, orderV + 1] as const;
  const count = nodes[0] * nodes[1];
  const points = new Float64Array(3 * count);
  const tangents = [new Float64Array(3 * count), new Float64Array(3 * count)] as const;
  const bends = [new Float64Array(count), new Float64Array(count)] as const;
  const curve = new Float64Array(CURVE_SIZE);
  let reach = WIRE_REACH * radius;
  for (let axis = 0; axis < 2; axis++) {
    const along = GAUSS[nodes[axis]].at;
    const across = GAUSS[nodes[1 - axis]].at;
    for (let j = 0; j < across.length; j++) {
      curveOf(shape[axis], across[j], curve);
      for (let i = 0; i < along.length; i++) {
        const node = axis === 0 ? i * nodes[1] + j : j * nodes[1] + i;
        const tangent = tangentOn(curve, along[i]);
        if (axis === 0) points.set(pointOn(curve, along[i]), 3 * node);
        tangents[axis].set(tangent, 3 * node);
        bends[axis][node] = bendOn(curve, along[i]);
        reach = Math.max(reach, (NODE_SPACINGS * norm(tangent)) / along.length);
      }
    }
  }
  const currents = [expansionOf(FLOW_TABLES[orderU], LEGENDRE_TABLES[orderV])];
  if (orderV > 0) currents.push(expansionOf(LEGENDRE_TABLES[orderU], FLOW_TABLES[orderV]));
  const divergence = expansionOf(LEGENDRE_TABLES[orderU], LEGENDRE_TABLES[orderV]);
  return { shape, radius, inGap, nodes, points, tangents, bends, reach, currents, divergence };
}

export const sheetElement = ({ at, orders }: Quadrilateral): Element =>
  elementOf(at, orders, 0, false);

export const wireElement = ({ at, order, radius, inGap }: Segment): Element =>
  elementOf(at, [order, 0], radius, inGap);

export const nodeCount = ({ nodes }: Element): number => nodes[0] * nodes[1];
