// The right-hand side: ∬ J·E dS for each basis function J, where E is the source's own field.
import { sum } from "d3-array";
import type { Basis } from "./basis.ts";
import { forEachValue } from "./currents.ts";
import { type Element, nodeCount } from "./element.ts";
import { GAUSS, LAGRANGE, TERMS, valueAt } from "./polynomials.ts";
import type { Source, Vector } from "./problem.ts";
import { CURVE_SIZE, curveOf, pointOn } from "./shape.ts";
import { distance, mix, norm, vectorAt } from "./vector.ts";

/**
 * A field written as E = x̂·a − ∇Φ, so that ∬ J·E dS = ∬ (J_x·a + Φ·∇·J) dS. Near a dipole that is
 * less singular than E itself. These are the real and imaginary parts of a, and then those of Φ.
 */
type Potentials = readonly [number, number, number, number];

const planeWaveAt = ([, , z]: Vector): Potentials => [Math.cos(z), -Math.sin(z), 0, 0];

/** a = e^{−jR}/R, and Φ = −∂a/∂x. */
function dipoleAt(point: Vector, dipole: Vector): Potentials {
  const range = distance(point, dipole);
  const re = Math.cos(range) / range;
  const im = -Math.sin(range) / range;
  const slope = (point[0] - dipole[0]) / range;
  return [re, im, slope * (re / range - im), slope * (im / range + re)];
}

/** A rectangle of u and v. */
type Cell = readonly [u0: number, u1: number, v0: number, v1: number];

/** Bounds the division of an element that a dipole touches. */
const MOST_HALVINGS = 24;

/** Halves a cell until each part is no longer than its centre is far from the dipole. */
function cellsFor(element: Element, dipole: Vector, cell: Cell, halvings: number): Cell[] {
  const [u0, u1, v0, v1] = cell;
  const u = (u0 + u1) / 2;
  const v = (v0 + v1) / 2;
  const curve = new Float64Array(CURVE_SIZE);
  curveOf(element.shape[0], v, curve);
  const lengthU = distance(pointOn(curve, u0), pointOn(curve, u1));
  curveOf(element.shape[1], u, curve);
  const lengthV = distance(pointOn(curve, v0), pointOn(curve, v1));
  const isSmall = Math.max(lengthU, lengthV) < distance(pointOn(curve, v), dipole);
  if (isSmall || halvings === MOST_HALVINGS) return [cell];
  const first: Cell = lengthU > lengthV ? [u0, u, v0, v1] : [u0, u1, v0, v];
  const second: Cell = lengthU > lengthV ? [u, u1, v0, v1] : [u0, u1, v, v1];
  return [first, second].flatMap((half) => cellsFor(element, dipole, half, halvings + 1));
}

/** Each node's Lagrange polynomial at t, over the node's weight. */
const sharesAt = (nodes: number, t: number): number[] =>
  GAUSS[nodes].weight.map((weight, i) => valueAt(LAGRANGE[nodes], i * TERMS, t) / weight);

/** Values at the nodes with which the element's own rule gives a nearby dipole's true integrals. */
function correctedPotentials(element: Element, dipole: Vector, cells: Cell[]): Float64Array {
  const [nodesU, nodesV] = element.nodes;
  const potentials = new Float64Array(4 * nodesU * nodesV);
  const curve = new Float64Array(CURVE_SIZE);
  const line = new Float64Array(4 * nodesU);
  const { at, weight } = GAUSS[TERMS];
  for (const [u0, u1, v0, v1] of cells) {
    const sharesU = at.map((t) => sharesAt(nodesU, mix(u0, u1, t)));
    for (let n = 0; n < TERMS; n++) {
      const v = mix(v0, v1, at[n]);
      curveOf(element.shape[0], v, curve);
      line.fill(0);
      for (let m = 0; m < TERMS; m++) {
        const sample = dipoleAt(pointOn(curve, mix(u0, u1, at[m])), dipole);
        for (let i = 0; i < line.length; i++)
          line[i] += weight[m] * sharesU[m][i >> 2] * sample[i & 3];
      }
      const area = (u1 - u0) * (v1 - v0) * weight[n];
      for (const [j, share] of sharesAt(nodesV, v).entries())
        for (let i = 0; i < line.length; i++)
          potentials[4 * ((i >> 2) * nodesV + j) + (i & 3)] += area * share * line[i];
    }
  }
  return potentials;
}

function potentialsOn(element: Element, source: Source): Float64Array {
  if (source.kind === "dipole") {
    const cells = cellsFor(element, source.at, [0, 1, 0, 1], 0);
    if (cells.length > 1) return correctedPotentials(element, source.at, cells);
  }
  const potentials = new Float64Array(4 * nodeCount(element));
  for (let node = 0; node < nodeCount(element); node++) {
    const point = vectorAt(element.points, node);
    const values = source.kind === "dipole" ? dipoleAt(point, source.at) : planeWaveAt(point);
    potentials.set(values, 4 * node);
  }
  return potentials;
}

function addField(element: Element, source: Source, voltages: Float64Array): void {
  const potentials = potentialsOn(element, source);
  for (const [axis, expansion] of element.currents.entries()) {
    forEachValue(expansion, (unknown, node, value) => {
      const alongX = value * element.tangents[axis][3 * node];
      voltages[2 * unknown] += alongX * potentials[4 * node];
      voltages[2 * unknown + 1] += alongX * potentials[4 * node + 1];
    });
  }
  forEachValue(element.divergence, (unknown, node, value) => {
    voltages[2 * unknown] += value * potentials[4 * node + 2];
    voltages[2 * unknown + 1] += value * potentials[4 * node + 3];
  });
}

/** One volt, as an even field along the gap's segments. */
function addGap(segments: readonly Element[], voltages: Float64Array): void {
  const speedAt = ({ tangents }: Element, node: number): number =>
    norm(vectorAt(tangents[0], node));
  const length = sum(segments, (segment) =>
    sum(GAUSS[segment.nodes[0]].weight, (weight, node) => weight * speedAt(segment, node)),
  );
  for (const segment of segments) {
    forEachValue(segment.currents[0], (unknown, node, value) => {
      voltages[2 * unknown] += (value * speedAt(segment, node)) / length;
    });
  }
}

/** The real and the imaginary part for each unknown in turn. */
export function voltagesOf({ elements, unknowns }: Basis, source: Source): Float64Array {
  const voltages = new Float64Array(2 * unknowns);
  const gap = elements.filter(({ inGap }) => inGap);
  if (source.kind === "gap") addGap(gap, voltages);
  else for (const element of elements) addField(element, source, voltages);
  return voltages;
}
