// The unknown currents. On each piece ρ·J_t is a parabola and J_φ a straight line: one degree above
// the hats and pulses of Mautz and Harrington, so that a third as many pieces do better.
//
// The charge goes as d(ρ·J_t)/dt + J_φ. Each shape of ρ·J_t brings the J_φ that cancels its charge,
// and two shapes of J_φ alone carry all the charge. That keeps the two parts of the integral
// equation apart, where on a very short piece one would drown the other.
import { addRule, type Nodes } from "../../numeric/quadrature.ts";
import { between, keyOf } from "./geometry.ts";
import type { Point } from "./problem.ts";
import type { Piece } from "./segments.ts";

export function gaussRule(order: number): Nodes {
  const rule: Nodes = { at: [], weight: [] };
  addRule(rule, 0, 1, order);
  return rule;
}

/** A parabola on a piece is known by its values on three rings, at the nodes of this rule. */
export const RINGS = gaussRule(3);

/** Lagrange's parabolas, each 1 on its own ring and 0 on the others, as c₀ + c₁·u + c₂·u². */
export const PARABOLAS = RINGS.at.map((own, i) => {
  const a = RINGS.at[(i + 1) % 3];
  const b = RINGS.at[(i + 2) % 3];
  const scale = 1 / ((own - a) * (own - b));
  return Float64Array.of(a * b * scale, -(a + b) * scale, scale);
});

export const parabolaAt = (ring: number, u: number): number =>
  PARABOLAS[ring][0] + u * (PARABOLAS[ring][1] + u * PARABOLAS[ring][2]);

/** Where in a term's values each part's three rings start: ρ·J along ρ, z and φ, and the charge. */
export const RADIAL = 0;
export const AXIAL = 3;
export const AROUND = 6;
export const CHARGE = 9;

/** One unknown's current on one piece. */
export interface Term {
  unknown: number;
  /** Each is multiplied by the piece's length, so that integrals run over u from 0 to 1. */
  values: Float64Array;
}

export interface Element extends Piece {
  rings: Point[];
  terms: Term[];
}

export interface Basis {
  elements: Element[];
  unknowns: number;
}

/** At u along a piece: ρ·J_t, its derivative by u, and the charge. */
type Shape = (u: number) => { flow: number; slope: number; charge: number };

const INNER_SHAPES: Shape[] = [
  (u) => ({ flow: 4 * u * (1 - u), slope: 4 - 8 * u, charge: 0 }),
  () => ({ flow: 0, slope: 0, charge: 1 }),
  (u) => ({ flow: 0, slope: 0, charge: 2 * u - 1 }),
];

/** The half of a hat that flows toward one end of its piece, or with a sign of −1 away from it. */
function halfHat(end: "from" | "to", sign: number): Shape {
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

/** Where d pieces meet there are d − 1 hats, from the first to each other. The axis has none. */
export function basisOn(pieces: Piece[]): Basis {
  const firstAt = new Map<string, { element: Element; end: "from" | "to" }>();
  let unknowns = 0;
  const elements = pieces.map(({ from, to, length, tangent, encloses }) => {
    const rings = RINGS.at.map((u) => between(from, to, u));
    const element: Element = { from, to, length, tangent, encloses, rings, terms: [] };
    for (const end of ["from", "to"] as const) {
      if (element[end].rho === 0) continue;
      const key = keyOf(element[end]);
      const first = firstAt.get(key);
      if (first) {
        addTerm(first.element, unknowns, halfHat(first.end, 1));
        addTerm(element, unknowns++, halfHat(end, -1));
      } else firstAt.set(key, { element, end });
    }
    for (const shape of INNER_SHAPES) addTerm(element, unknowns++, shape);
    return element;
  });
  return { elements, unknowns };
}
