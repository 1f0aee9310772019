// The work and the memory of a solve, counted before it starts.
import { sum } from "d3-array";
import { extentOf } from "./far-field.ts";
import { imagesOf } from "./images.ts";
import type { Mesh } from "./mesh/mesh.ts";
import type { Cost } from "./problem.ts";

/** The steps that each operation costs: nanoseconds on the manual's benchmark machine. */
const STEPS = {
  /** Meshing, the basis and the source, for each node. */
  node: 4000,
  /** A node's integrals over the elements that it is near. */
  nearIntegrals: 25_000,
  /** The kernel between two nodes, for each image. */
  kernel: 12,
  /** From the kernel between two nodes to the matrix. */
  projection: 60,
  /** Times the cube of the number of unknowns. */
  factorisation: 0.3,
  /** One node's part of the field in two opposite directions. */
  radiator: 12,
  /** Interpolating the far field, times the square of its degree. */
  farField: 4000,
};

const BYTES = {
  /** Times the square of the number of unknowns: only half of the complex matrix is stored. */
  matrix: 8,
  /** The elements, and the currents of the answer, for each node and image. */
  node: 1500,
  /** Times the square of the far field's degree. */
  farField: 100,
  workspace: 500_000,
};

/** The steps of each stage of a solve. */
export interface Work extends Cost {
  fill: number;
  factorise: number;
}

/** For a problem that is too large to mesh. */
export const ENDLESS: Cost = { unknowns: Infinity, steps: Infinity, bytes: Infinity };

function degreeOf({ patches, wires, source }: Mesh): number {
  const points = [
    ...patches.flatMap(({ at }) => [at(0, 0), at(0, 1), at(1, 0), at(1, 1)]),
    ...wires.flatMap(({ at }) => [at(0), at(1)]),
    ...(source.kind === "dipole" ? [source.at] : []),
  ];
  return extentOf(points.flat(), 3).degree;
}

export function workOf(mesh: Mesh): Work {
  const { patches, wires } = mesh;
  const images = imagesOf(mesh.mirrors).length;
  const degree = degreeOf(mesh);
  const nodes =
    sum(patches, ({ orders: [u, v] }) => (u + 1) * (v + 1)) + sum(wires, ({ order }) => order + 1);
  const unknowns =
    sum(patches, ({ orders: [u, v] }) => 2 * u * v) + sum(wires, ({ order }) => order);

  const pairs = nodes ** 2 / 2;
  const fill =
    (STEPS.node + STEPS.nearIntegrals) * nodes + (STEPS.kernel * images + STEPS.projection) * pairs;
  const factorise = STEPS.factorisation * unknowns ** 3;
  const radiate = (STEPS.radiator * nodes * images + STEPS.farField) * degree ** 2;
  const bytes =
    BYTES.matrix * unknowns ** 2 +
    BYTES.node * nodes * images +
    BYTES.farField * degree ** 2 +
    BYTES.workspace;
  return { unknowns, steps: Math.ceil(fill + factorise + radiate), bytes, fill, factorise };
}
