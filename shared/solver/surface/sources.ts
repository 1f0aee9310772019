// The right-hand side: ∬ J·E dS for each basis function J, where E is the source's own field.
import { sum } from "d3-array";
import type { Basis } from "./basis.ts";
import { forEachValue } from "./currents.ts";
import { type Element, nodeCount } from "./element.ts";
import { electricDipoleAt, planeWaveAt } from "./fields.ts";
import type { Image } from "./images.ts";
import { GAUSS, LAGRANGE, TERMS, valueAt } from "./polynomials.ts";
import type { Gap, IncidentField, Potentials, Source, Vector } from "./problem.ts";
import { CURVE_SIZE, curveOf, pointOn } from "./shape.ts";
import { distance, mix, norm, vectorAt } from "./vector.ts";

/** The numbers in `Potentials`, and where Φ starts among them. */
const PARTS = 8;
const SCALAR = 6;

/** A field, and the point at which it is singular, if it has one. */
interface Incident {
  at?: Vector;
  potentialsAt(point: Vector): Potentials;
}

/** The part of a field that has the symmetry of these images. */
function symmetricPart(field: IncidentField, images: readonly Image[]): Incident {
  function potentialsAt(point: Vector): Potentials {
    const mean = new Array<number>(PARTS).fill(0);
    for (const { x, y, sign } of images) {
      const there = field.potentialsAt([x * point[0], y * point[1], point[2]]);
      const flips = [x, y, 1, 1];
      for (let part = 0; part < PARTS; part++)
        mean[part] += (sign * flips[part >> 1] * there[part]) / images.length;
    }
    return mean;
  }
  return { at: field.at, potentialsAt };
}

function incidentOf(source: Exclude<Source, Gap>, images: readonly Image[]): Incident {
  if (source.kind === "field") return symmetricPart(source, images);
  if (source.kind === "plane") return { potentialsAt: planeWaveAt };
  return { at: source.at, potentialsAt: (point) => electricDipoleAt(point, source.at, [1, 0, 0]) };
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

/** Values at the nodes with which the element's own rule gives a nearby source's true integrals. */
function correctedPotentials(element: Element, incident: Incident, cells: Cell[]): Float64Array {
  const [nodesU, nodesV] = element.nodes;
  const potentials = new Float64Array(PARTS * nodesU * nodesV);
  const curve = new Float64Array(CURVE_SIZE);
  const line = new Float64Array(PARTS * nodesU);
  const { at, weight } = GAUSS[TERMS];
  for (const [u0, u1, v0, v1] of cells) {
    const sharesU = at.map((t) => sharesAt(nodesU, mix(u0, u1, t)));
    for (let n = 0; n < TERMS; n++) {
      const v = mix(v0, v1, at[n]);
      curveOf(element.shape[0], v, curve);
      line.fill(0);
      for (let m = 0; m < TERMS; m++) {
        const sample = incident.potentialsAt(pointOn(curve, mix(u0, u1, at[m])));
        for (let i = 0; i < nodesU; i++)
          for (let part = 0; part < PARTS; part++)
            line[PARTS * i + part] += weight[m] * sharesU[m][i] * sample[part];
      }
      const area = (u1 - u0) * (v1 - v0) * weight[n];
      for (const [j, share] of sharesAt(nodesV, v).entries())
        for (let i = 0; i < nodesU; i++)
          for (let part = 0; part < PARTS; part++)
            potentials[PARTS * (i * nodesV + j) + part] += area * share * line[PARTS * i + part];
    }
  }
  return potentials;
}

function potentialsOn(element: Element, incident: Incident): Float64Array {
  const cells = incident.at ? cellsFor(element, incident.at, [0, 1, 0, 1], 0) : [];
  if (cells.length > 1) return correctedPotentials(element, incident, cells);
  const potentials = new Float64Array(PARTS * nodeCount(element));
  for (let node = 0; node < nodeCount(element); node++)
    potentials.set(incident.potentialsAt(vectorAt(element.points, node)), PARTS * node);
  return potentials;
}

/** ∬ J·E dS = ∬ (J·a + Φ·∇·J) dS. */
function addField(element: Element, incident: Incident, voltages: Float64Array): void {
  const potentials = potentialsOn(element, incident);
  for (const [n, expansion] of element.currents.entries()) {
    forEachValue(expansion, (unknown, node, value) => {
      for (let axis = 0; axis < 3; axis++) {
        const current = value * element.tangents[n][3 * node + axis];
        voltages[2 * unknown] += current * potentials[PARTS * node + 2 * axis];
        voltages[2 * unknown + 1] += current * potentials[PARTS * node + 2 * axis + 1];
      }
    });
  }
  forEachValue(element.divergence, (unknown, node, value) => {
    voltages[2 * unknown] += value * potentials[PARTS * node + SCALAR];
    voltages[2 * unknown + 1] += value * potentials[PARTS * node + SCALAR + 1];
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
export function voltagesOf(
  { elements, unknowns }: Basis,
  source: Source,
  images: readonly Image[],
): Float64Array {
  const voltages = new Float64Array(2 * unknowns);
  const gap = elements.filter(({ inGap }) => inGap);
  if (source.kind === "gap") addGap(gap, voltages);
  else for (const element of elements) addField(element, incidentOf(source, images), voltages);
  return voltages;
}
