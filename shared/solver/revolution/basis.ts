// The basis functions. On each segment ρ·J_t is quadratic and J_φ is linear. That is one degree
// above the triangles and pulses of Mautz and Harrington, and needs a third as many segments.
//
// The charge is proportional to d(ρ·J_t)/dt + J_φ. Each basis function of ρ·J_t includes the J_φ
// that cancels its charge, and two functions of J_φ alone carry all the charge. This separates the
// scalar potential from the vector potential, which it would swamp on a very short segment.
import { gaussRule } from "../../numeric/quadrature.ts";
import { between, keyOf } from "./geometry.ts";
import type { Point } from "./problem.ts";
import type { MeshSegment } from "./segments.ts";

/** A quadratic on a segment is stored as its values on three rings, at this rule's nodes. */
export const RINGS = gaussRule(3);

/** The Lagrange polynomials c₀ + c₁·u + c₂·u², each 1 on its own ring and 0 on the others. */
export const LAGRANGE = RINGS.at.map((own, i) => {
  const a = RINGS.at[(i + 1) % 3];
  const b = RINGS.at[(i + 2) % 3];
  const scale = 1 / ((own - a) * (own - b));
  return Float64Array.of(a * b * scale, -(a + b) * scale, scale);
});

export const lagrangeAt = (ring: number, u: number): number =>
  LAGRANGE[ring][0] + u * (LAGRANGE[ring][1] + u * LAGRANGE[ring][2]);

/** Offsets in `Term.values`: ρ·J along ρ, z and φ, and the charge, each on the three rings. */
export const RADIAL = 0;
export const AXIAL = 3;
export const AROUND = 6;
export const CHARGE = 9;

/** The part of one basis function that lies on one segment. */
export interface Term {
  unknown: number;
  /** Each is multiplied by the segment's length, so that integrals run over u from 0 to 1. */
  values: Float64Array;
}

export interface Element extends MeshSegment {
  rings: Point[];
  terms: Term[];
}

export interface Basis {
  elements: Element[];
  unknowns: number;
}

/** At u along a segment: ρ·J_t, its derivative by u, and the charge. */
type Shape = (u: number) => { flow: number; slope: number; charge: number };

const INNER_SHAPES: Shape[] = [
  (u) => ({ flow: 4 * u * (1 - u), slope: 4 - 8 * u, charge: 0 }),
  () => ({ flow: 0, slope: 0, charge: 1 }),
  (u) => ({ flow: 0, slope: 0, charge: 2 * u - 1 }),
];

/** Half a triangle function. It flows toward `end`, or away from it if `sign` is −1. */
function halfTriangle(end: "from" | "to", sign: number): Shape {
  const zeroAt = end === "to" ? 0 : 1;
  return (u) => ({ flow: sign * (u - zeroAt), slope: sign, charge: 0 });
}

function addTerm(element: Element, unknown: number, shape: Shape): void {
  const { length, tangent, rings } = element;
  const values = new Float64Array(12);
  for (let ring = 0; ring < 3; ring++) {
    const { flow, slope, charge } = shape(RINGS.at[ring]);
    values[RADIAL + ring] = length * flow * tangent.rho;
    values[AXIAL + ring] = length * flow * tangent.z;
    values[AROUND + ring] = rings[ring].rho * (charge - slope);
    values[CHARGE + ring] = charge;
  }
  element.terms.push({ unknown, values });
}

/**
 * Where d segments meet there are d − 1 triangle functions, each from the first segment to one of
 * the others. There is none on the axis, where ρ·J_t is zero.
 */
export function basisOn(segments: MeshSegment[]): Basis {
  const firstAt = new Map<string, { element: Element; end: "from" | "to" }>();
  let unknowns = 0;
  const elements = segments.map(({ from, to, length, tangent, encloses }) => {
    const rings = RINGS.at.map((u) => between(from, to, u));
    const element: Element = { from, to, length, tangent, encloses, rings, terms: [] };
    for (const end of ["from", "to"] as const) {
      if (element[end].rho === 0) continue;
      const key = keyOf(element[end]);
      const first = firstAt.get(key);
      if (first) {
        addTerm(first.element, unknowns, halfTriangle(first.end, 1));
        addTerm(element, unknowns++, halfTriangle(end, -1));
      } else firstAt.set(key, { element, end });
    }
    for (const shape of INNER_SHAPES) addTerm(element, unknowns++, shape);
    return element;
  });
  return { elements, unknowns };
}
