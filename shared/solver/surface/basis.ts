// The basis functions: which polynomials on which elements make up each unknown. No basis function
// leaves charge on a line, because what flows out of one element flows into another.
import { sum } from "d3-array";
import { type Element, type Expansion, sheetElement, wireElement } from "./element.ts";
import type { Joint, Side } from "./mesh/joints.ts";
import type { Mesh } from "./mesh/mesh.ts";
import { GAUSS, legendre, slopeOfFlow } from "./polynomials.ts";
import { CURVE_SIZE, curveOf, tangentOn } from "./shape.ts";
import { norm } from "./vector.ts";

export interface Basis {
  elements: Element[];
  unknowns: number;
}

/**
 * One product of polynomials on an element. The current flows along `axis`, and varies as
 * `flow(along)` in that direction and as the Legendre polynomial of degree `across` in the other.
 */
interface Term {
  element: Element;
  axis: number;
  along: number;
  across: number;
  coefficient: number;
}

type BasisFunction = Term[];

function addTerm({ element, axis, along, across, coefficient }: Term, unknown: number): void {
  const add = (expansion: Expansion, first: number, factor: number): void => {
    const [i, j] = axis === 0 ? [first, across] : [across, first];
    expansion.products.push(i * expansion.v.functions + j);
    expansion.unknowns.push(unknown);
    expansion.coefficients.push(factor);
  };
  const { degree, sign } = slopeOfFlow(along);
  add(element.currents[axis], along, coefficient);
  add(element.divergence, degree, sign * coefficient);
}

/** The number of Legendre polynomials across the flow along `axis`. */
const degreesAcross = ({ nodes }: Element, axis: number): number =>
  Math.max(1, nodes[1 - axis] - 1);

/** The functions that cross no side of the element. */
function innerFunctions(element: Element): BasisFunction[] {
  const functions: BasisFunction[] = [];
  for (const axis of element.currents.keys())
    for (let along = 2; along < element.nodes[axis]; along++)
      for (let across = 0; across < degreesAcross(element, axis); across++)
        functions.push([{ element, axis, along, across, coefficient: 1 }]);
  return functions;
}

/** A current out through a side, which varies along the joint as `amount` times P_across. */
function outflow(elements: Element[], side: Side, across: number, amount: number): Term {
  const outward = side.end === 1 ? 1 : -1;
  const parity = side.reversed && across % 2 === 1 ? -1 : 1;
  const coefficient = outward * parity * amount;
  return { element: elements[side.owner], axis: side.axis, along: side.end, across, coefficient };
}

/**
 * Where d elements meet, each polynomial along the joint has d − 1 functions, from the first
 * element into each other one. In an electric wall it has d, from each element into its own image.
 */
function jointFunctions(elements: Element[], { sides, wall }: Joint): BasisFunction[] {
  const functions: BasisFunction[] = [];
  for (let across = 0; ; across++) {
    const able = sides.filter(({ owner, axis }) => across < degreesAcross(elements[owner], axis));
    if (able.length === 0) return functions;
    for (const side of able) {
      const inward = outflow(elements, side, across, -1);
      if (wall === "electric") functions.push([inward]);
      else if (side !== able[0]) functions.push([outflow(elements, able[0], across, 1), inward]);
    }
  }
}

/** A unit current out of the sheet, spread evenly round the circle at a wire's foot. */
function footTerms(sheets: Element[], foot: readonly Side[]): Term[] {
  const curve = new Float64Array(CURVE_SIZE);
  const series = foot.map(({ owner }) => {
    // The length of the circle for each unit of v, as a series of Legendre polynomials.
    const element = sheets[owner];
    const { at, weight } = GAUSS[element.nodes[1]];
    curveOf(element.shape[1], 0, curve);
    const lengths = at.map((v, i) => weight[i] * norm(tangentOn(curve, v)));
    return Array.from(
      { length: degreesAcross(element, 0) },
      (_, n) => (2 * n + 1) * sum(lengths, (length, i) => length * legendre(n, at[i])),
    );
  });
  const circumference = sum(series, ([length]) => length);
  return foot.flatMap((side, i) =>
    series[i].map((length, n) => outflow(sheets, side, n, length / circumference)),
  );
}

export function basisOn(mesh: Mesh): Basis {
  const sheets = mesh.patches.map(sheetElement);
  const wires = mesh.wires.map(wireElement);
  const elements = [...sheets, ...wires];
  const { joints } = mesh;
  const standing = joints.wires.filter(({ foot }) => foot.length > 0);
  const functions = [
    ...elements.flatMap(innerFunctions),
    ...joints.sheets.flatMap((joint) => jointFunctions(sheets, joint)),
    ...joints.wires.flatMap((joint) => jointFunctions(wires, joint)),
    ...standing.map(({ sides, foot }) => [
      ...footTerms(sheets, foot),
      outflow(wires, sides[0], 0, -1),
    ]),
  ];
  for (const [unknown, terms] of functions.entries())
    for (const term of terms) addTerm(term, unknown);
  return { elements, unknowns: functions.length };
}
