// Quadrature on [0, 1] for a function that is nearly singular at one place, as 1/√(t² + width²) is
// at t = 0. On each side of that place, t = width·sinh s makes the integrand smooth in s (Johnston
// and Elliott, 2005).
import { gaussRule } from "../../../numeric/quadrature.ts";
import { T } from "../mesh/demand.ts";
import { TERMS } from "../polynomials.ts";

/** At level n, the side is from 2ⁿ⁻¹ to 2ⁿ times as long as the singularity is wide. */
export const LAST_LEVEL = 16;

/** Each node, and then its weight. */
function sinhRule(level: number, nodes: number): Float64Array {
  const width = 2 ** (0.5 - level);
  const range = Math.asinh(1 / width);
  const { at, weight } = gaussRule(Math.round(T.points + T.perLevel * level + (nodes - 4) * 0.5));
  return Float64Array.from(
    at.flatMap((s, i) => [
      width * Math.sinh(range * s),
      width * range * Math.cosh(range * s) * weight[i],
    ]),
  );
}

/** By the number of the element's own nodes that way, and then by level. */
export const RULES = [] as Float64Array[][];
export const PLAIN = [] as Float64Array[];
export function makeRules(): void {
  for (let nodes = 2; nodes <= TERMS; nodes++) {
    RULES[nodes] = Array.from({ length: LAST_LEVEL + 1 }, (_, level) => sinhRule(level, nodes));
    const { at, weight } = gaussRule(Math.round(nodes / 2 + T.points + 1));
    PLAIN[nodes] = Float64Array.from(at.flatMap((s, i) => [s, weight[i]]));
  }
}
makeRules();

/** Room for the nodes and weights of any rule. */
export const RULE_SIZE = 4 * 24;

/**
 * Writes each node and its weight to `out`, and returns how many numbers that is. `nodes` is the
 * element's own number of nodes in this direction, which tells how fast the rest changes.
 */
export function writeRule(
  place: number,
  width: number,
  nodes: number,
  lastLevel: number,
  out: Float64Array,
): number {
  if (width > T.split) {
    const rule = PLAIN[nodes];
    for (let i = 0; i < rule.length; i++) out[i] = rule[i];
    return rule.length;
  }
  let size = 0;
  // A side that is much shorter than the singularity's width is left in the other side's rule.
  const from = place < 0.1 * width ? 0 : place > 1 - 0.1 * width ? 1 : place;
  for (let end = 0; end < 2; end++) {
    const length = Math.abs(end - from);
    if (length === 0) continue;
    const level = Math.min(lastLevel, 32 - Math.clz32(Math.min(length / width, 1e9)));
    const rule = RULES[nodes][level];
    for (let i = 0; i < rule.length; i += 2) {
      out[size++] = from + (end - from) * rule[i];
      out[size++] = length * rule[i + 1];
    }
  }
  return size;
}
