// The division of one variable of a patch or a wire among elements, and each element's order.
import { intervalOf } from "../../../numeric/quadrature.ts";
import { clamp } from "../../../numeric/search.ts";
import { MOST_ORDER } from "../polynomials.ts";
import { mix } from "../vector.ts";
import type { Profile } from "./demand.ts";

/** Whether the metal has a free edge or a sharp fold where a variable is 0, and where it is 1. */
export type Edges = readonly [boolean, boolean];

/** The range of a variable that one element covers. */
export interface Span {
  from: number;
  to: number;
  edges: Edges;
}

/** Below this order the charge would be constant across an element. */
const LEAST_ORDER = 2;

/**
 * The extra demand at a free edge, where grading halves the resolution at the element's far side.
 */
const EDGE_DEMAND = 1.25;

/** Keeps rounding from deciding a count or an order. */
const MARGIN = 1e-6;

/** The order of a very short element at a fineness of 1, and its limit at any fineness. */
const BASE_ORDER = 1.3;
const MOST_BASE_ORDER = 2.3;

const baseOrder = (fineness: number): number =>
  Math.min(MOST_BASE_ORDER, BASE_ORDER + fineness - 1);

function interpolate(inputs: ArrayLike<number>, outputs: ArrayLike<number>, input: number): number {
  const i = intervalOf(inputs, input);
  return mix(outputs[i], outputs[i + 1], (input - inputs[i]) / (inputs[i + 1] - inputs[i]));
}

/** What a free edge adds to the demand. An element of the highest order always has room for it. */
const edgeDemand = (isEdge: boolean, fineness: number): number =>
  isEdge ? EDGE_DEMAND / fineness : 0;

const wholeDemand = ({ totals }: Profile, edges: Edges, fineness: number): number =>
  edgeDemand(edges[0], fineness) + totals[totals.length - 1] + edgeDemand(edges[1], fineness);

/** The fewest elements that can meet the demand. */
export function spanCount(profile: Profile, edges: Edges, fineness: number): number {
  const room = (MOST_ORDER - baseOrder(fineness)) / fineness;
  return Math.max(1, Math.ceil(wholeDemand(profile, edges, fineness) / room - MARGIN));
}

/** Divides a variable into spans that each have the same demand. */
export function spansOf(profile: Profile, edges: Edges, fineness: number): Span[] {
  const count = spanCount(profile, edges, fineness);
  const step = wholeDemand(profile, edges, fineness) / count;
  const cutAt = (n: number): number => {
    if (n === 0 || n === count) return n / count;
    return interpolate(profile.totals, profile.places, n * step - edgeDemand(edges[0], fineness));
  };
  return Array.from({ length: count }, (_, n) => ({
    from: cutAt(n),
    to: cutAt(n + 1),
    edges: [edges[0] && n === 0, edges[1] && n === count - 1],
  }));
}

/** The same spans, for a variable that runs the other way. */
export const reversedSpans = (spans: readonly Span[]): Span[] =>
  spans
    .map(
      ({ from, to, edges }): Span => ({ from: 1 - to, to: 1 - from, edges: [edges[1], edges[0]] }),
    )
    .reverse();

/** The order that meets the demand of all these lines within a span. */
export function orderFor(lines: readonly Profile[], span: Span, fineness: number): number {
  let demand = 0;
  for (const { places, totals } of lines) {
    const within = interpolate(places, totals, span.to) - interpolate(places, totals, span.from);
    demand = Math.max(demand, within);
  }
  demand += edgeDemand(span.edges[0], fineness) + edgeDemand(span.edges[1], fineness);
  const order = Math.ceil(baseOrder(fineness) + fineness * demand - MARGIN);
  return clamp(order, LEAST_ORDER, MOST_ORDER);
}

/**
 * Maps an element's own variable t to its span, graded so that the distance s from a free edge goes
 * as t². Polynomials in t then give the current exactly Meixner's behaviour: √s toward the edge,
 * and 1/√s along it. This is the quarter-point element of fracture mechanics.
 */
export function placeIn({ from, to, edges }: Span, t: number): number {
  if (edges[0] && edges[1]) return mix(from, to, t * t * (3 - 2 * t));
  if (edges[0]) return mix(from, to, t * t);
  return mix(from, to, edges[1] ? t * (2 - t) : t);
}
