// Quadrature on [0, 1] for a function that is nearly singular at one place, as 1/√(t² + width²) is
// at t = 0. On each side of that place, Gauss's rule is applied in the variable
//
//   s = asinh(t/width) + even·t.
//
// The first term smooths the singularity away (Johnston and Elliott, 2005). The second keeps nodes
// on the far part of the side, where the current and the phase still change.
import { gaussRule } from "../../../numeric/quadrature.ts";

/** How many nodes an integral takes. The figures keep a pattern's error from it under 0.1 %. */
export interface Precision {
  /** At level n, a side is from 2ⁿ⁻¹ to 2ⁿ times as long as the singularity is wide. */
  lastLevel: number;
  nodes: number;
  nodesPerLevel: number;
}

const LAST_LEVEL = 16;
const MOST_NODES = 14;

/** The precision along a line of a sheet, where the kernel varies as 1/R. */
export const ALONG: Precision = { lastLevel: LAST_LEVEL, nodes: 2.6, nodesPerLevel: 0.35 };
/** The precision across those lines, where the integrand has only a weak, logarithmic peak. */
export const ACROSS: Precision = { lastLevel: 10, nodes: 2.6, nodesPerLevel: 0.35 };
/** The precision along a wire, where the kernel changes from 1/R to ln R within a few radii. */
export const ON_WIRE: Precision = { lastLevel: LAST_LEVEL, nodes: 5.6, nodesPerLevel: 0.35 };

/** Extra quadrature nodes for each of the element's own, since a higher order varies faster. */
const NODES_PER_ELEMENT_NODE = 0.6;

/** A singularity wider than this needs only a plain Gauss rule, of 1/width more nodes. */
const WIDE = 0.25;
const LEAST_PLAIN_NODES = 2;

/** A side shorter than this fraction of the singularity's width is left in the other's rule. */
const SHORT_SIDE = 0.1;

/** A Gauss rule, stored as each node followed by its weight. */
function plainRule(nodes: number): Float64Array {
  const { at, weight } = gaussRule(nodes);
  return Float64Array.from(at.flatMap((t, i) => [t, weight[i]]));
}

function mappedRule(level: number, plain: Float64Array): Float64Array {
  const width = 2 ** (0.5 - level);
  // This gives the two terms of s about equal shares of the nodes.
  const even = Math.min(5, 0.7 * level);
  const slopeAt = (t: number): number => 1 / Math.sqrt(t * t + width * width) + even;
  const range = Math.asinh(1 / width) + even;
  const rule = new Float64Array(plain.length);
  for (let i = 0, t = 0; i < plain.length; i += 2) {
    // Newton's method, which approaches from below because s is concave.
    for (let step = 1; step > 1e-9 * t; t += step)
      step = (range * plain[i] - Math.asinh(t / width) - even * t) / slopeAt(t);
    rule[i] = t;
    rule[i + 1] = (range * plain[i + 1]) / slopeAt(t);
  }
  return rule;
}

/** The plain Gauss rules, indexed by their number of nodes. */
const PLAIN = Array.from({ length: MOST_NODES + 1 }, (_, nodes) => plainRule(nodes));

/** The rules in the variable s, indexed by level and then by their number of nodes. */
const MAPPED = Array.from({ length: LAST_LEVEL + 1 }, (_, level) =>
  PLAIN.map((plain) => mappedRule(level, plain)),
);

/** A rule for one integral at a time, which is chosen anew without allocating memory. */
export class Rule {
  /** Each node and then its weight, in the first `size` numbers. */
  readonly values = new Float64Array(4 * MOST_NODES);
  size = 0;
  /** Where the singularity is, and its width. Set them before `choose`. */
  place = 0.5;
  width = 0.5;
  private readonly precision: Precision;

  constructor(precision: Precision) {
    this.precision = precision;
  }

  /** Chooses the rule, for an element that has this many nodes in the rule's direction. */
  choose(elementNodes: number): void {
    const { values, place, width, precision } = this;
    const forCurrent = NODES_PER_ELEMENT_NODE * elementNodes;
    if (width > WIDE) {
      const rule = PLAIN[(LEAST_PLAIN_NODES + forCurrent + 1 / width) | 0];
      for (let i = 0; i < rule.length; i++) values[i] = rule[i];
      this.size = rule.length;
      return;
    }
    let from = place;
    if (place < SHORT_SIDE * width) from = 0;
    if (place > 1 - SHORT_SIDE * width) from = 1;
    let size = 0;
    for (let end = 0; end < 2; end++) {
      const length = Math.abs(end - from);
      if (length === 0) continue;
      const ratio = length < 1e9 * width ? length / width : 1e9;
      const level = Math.min(precision.lastLevel, 32 - Math.clz32(ratio));
      const nodes = (precision.nodes + precision.nodesPerLevel * level + forCurrent * length) | 0;
      const rule = MAPPED[level][Math.min(MOST_NODES, nodes)];
      for (let i = 0; i < rule.length; i += 2) {
        values[size++] = from + (end - from) * rule[i];
        values[size++] = length * rule[i + 1];
      }
    }
    this.size = size;
  }
}
