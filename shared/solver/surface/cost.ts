// The work and the memory of a solve, counted before it starts.
import { max, sum } from "d3-array";
import { extentOf } from "./far-field.ts";
import { type Image, imagesOf } from "./images.ts";
import type { Joint } from "./mesh/joints.ts";
import type { Mesh } from "./mesh/mesh.ts";
import type { Cost, Vector } from "./problem.ts";
import { distance } from "./vector.ts";

/** The steps that each operation costs: nanoseconds on the manual's benchmark machine. */
const STEPS = {
  /** Meshing, the basis and the source, for each node. */
  node: 6000,
  /** For each node of two elements that may be near each other. */
  nearIntegral: 1000,
  /** The kernel between two nodes, for each image. */
  kernel: 12,
  /** From the kernel between two nodes to the matrix. */
  projection: 60,
  /** Times the cube of the number of unknowns. */
  factorisation: 0.25,
  /** One node's part of the field in two opposite directions. */
  radiator: 12,
  /** Interpolating the far field, times the square of its degree. */
  farField: 4000,
  /** Its power, and its transforms in θ and φ, times the cube of its degree. */
  transforms: 100,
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

/** The cost, with the steps of the two stages that report their progress. */
export interface Work extends Cost {
  fill: number;
  factorise: number;
}

/** The cost given to a problem that is too large to mesh. */
export const ENDLESS: Cost = { unknowns: Infinity, steps: Infinity, bytes: Infinity };

/** An element's corners, a sphere that about holds it, and its number of nodes. */
interface Bounds {
  corners: Vector[];
  centre: Vector;
  radius: number;
  nodes: number;
}

function boundsOf({ patches, wires }: Mesh): Bounds[] {
  const around = (centre: Vector, corners: Vector[], nodes: number): Bounds => {
    const radius = max(corners, (corner) => distance(corner, centre)) ?? 0;
    return { corners, centre, radius, nodes };
  };
  return [
    ...patches.map(({ at, orders: [u, v] }) =>
      around(at(0.5, 0.5), [at(0, 0), at(0, 1), at(1, 0), at(1, 1)], (u + 1) * (v + 1)),
    ),
    ...wires.map(({ at, order }) => around(at(0.5), [at(0), at(1)], order + 1)),
  ];
}

/** The number of nodes that need near-field integrals, from the elements whose spheres overlap. */
function nearNodes(bounds: readonly Bounds[], { x, y }: Image): number {
  let nodes = 0;
  for (const [i, one] of bounds.entries()) {
    const centre: Vector = [x * one.centre[0], y * one.centre[1], one.centre[2]];
    for (let j = 0; j <= i; j++) {
      const other = bounds[j];
      if (distance(centre, other.centre) < one.radius + other.radius)
        nodes += one.nodes + other.nodes;
    }
  }
  return nodes;
}

/** Counts the unknowns that `basisOn` would make, without making them. */
function unknownsOf({ patches, wires, joints }: Mesh): number {
  const crossing = ({ wall }: Joint, counts: number[]): number =>
    sum(counts) - (wall === "electric" ? 0 : Math.max(...counts));
  const acrossSheets = (joint: Joint): number =>
    crossing(
      joint,
      joint.sides.map(({ owner, axis }) => patches[owner].orders[1 - axis]),
    );
  const acrossWires = (joint: Joint): number =>
    crossing(
      joint,
      joint.sides.map(() => 1),
    );
  return (
    sum(patches, ({ orders: [u, v] }) => (u - 1) * v + u * (v - 1)) +
    sum(wires, ({ order }) => order - 1) +
    sum(joints.sheets, acrossSheets) +
    sum(joints.wires, acrossWires) +
    joints.wires.filter(({ foot }) => foot.length > 0).length
  );
}

export function workOf(mesh: Mesh): Work {
  const { source } = mesh;
  const images = imagesOf(mesh.mirrors);
  const bounds = boundsOf(mesh);
  const places = bounds.flatMap(({ corners }) => corners);
  const { degree } = extentOf([...places, ...("at" in source ? [source.at] : [])].flat(), 3);
  const nodes = sum(bounds, (each) => each.nodes);
  const unknowns = unknownsOf(mesh);

  const near = STEPS.nearIntegral * sum(images, (image) => nearNodes(bounds, image));
  const pairs = (STEPS.kernel * images.length + STEPS.projection) * (nodes ** 2 / 2);
  const fill = STEPS.node * nodes + near + pairs;
  const factorise = STEPS.factorisation * unknowns ** 3;
  const perDirection = STEPS.radiator * nodes * images.length + STEPS.farField;
  const radiate = perDirection * degree ** 2 + STEPS.transforms * degree ** 3;
  const bytes =
    BYTES.matrix * unknowns ** 2 +
    BYTES.node * nodes * images.length +
    BYTES.farField * degree ** 2 +
    BYTES.workspace;
  return { unknowns, steps: Math.ceil(fill + factorise + radiate), bytes, fill, factorise };
}
