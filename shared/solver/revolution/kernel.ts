// The ring kernel: e^{−jR}/R between two rings, integrated over the angle α from 0 to π between
// their points. R² = gap² + 4·ρρ′·sin²(α/2), where the gap is the least distance between them.
import { TURN, TURN_STEPS } from "../../numeric/fast-trig.ts";
import { addSmooth, type Nodes } from "../../numeric/quadrature.ts";
import { TAU } from "../../units.ts";

/** Where each integral is kept, real part first: with the weights cos α, cos² α and sin² α. */
export const COS = 0;
export const COS_SQUARED = 2;
export const SIN_SQUARED = 4;
export const KERNEL_SIZE = 6;

/** For each node in α: 4·sin²(α/2), then its weight times cos α, cos² α and sin² α. */
type Rule = Float64Array;

function ruleOn({ at, weight }: Nodes): Rule {
  const rule = new Float64Array(4 * at.length);
  for (let i = 0; i < at.length; i++) {
    const cos = Math.cos(at[i]);
    rule[4 * i] = 4 * Math.sin(at[i] / 2) ** 2;
    rule[4 * i + 1] = weight[i] * cos;
    rule[4 * i + 2] = weight[i] * cos * cos;
    rule[4 * i + 3] = weight[i] * (1 - cos * cos);
  }
  return rule;
}

/** Exact for every harmonic of α below twice the count. */
function midpointRule(count: number): Rule {
  const at = Array.from({ length: count }, (_, i) => (Math.PI * (i + 0.5)) / count);
  return ruleOn({ at, weight: at.map(() => Math.PI / count) });
}

/** A Gauss rule, whose nodes cluster toward α = 0, where the kernel of close rings has a kink. */
function clusteredRule(radius: number): Rule {
  // The phase changes by 2·radius over the half circle. The rest allows for the kink and cos² α.
  const change = 2.4 * radius + 8;
  const nodes: Nodes = { at: [], weight: [] };
  addSmooth(nodes, 0, Math.PI, change);
  return ruleOn(nodes);
}

/** Writes the kernel at `out[at]`, minus `subtracted` times its singular part 1/R − R/2. */
function sumRound(
  rule: Rule,
  gapSquared: number,
  product: number,
  subtracted: number,
  out: Float64Array,
  at: number,
): void {
  let cosRe = 0;
  let cosIm = 0;
  let cosSquaredRe = 0;
  let cosSquaredIm = 0;
  let sinSquaredRe = 0;
  let sinSquaredIm = 0;
  for (let i = 0; i < rule.length; i += 4) {
    const squared = gapSquared + product * rule[i];
    const range = Math.sqrt(squared);
    const step = (range * (TURN_STEPS / TAU) + 0.5) | 0;
    const rest = range - step * (TAU / TURN_STEPS);
    const restCos = 1 - 0.5 * rest * rest;
    const restSin = rest - (1 / 6) * rest * rest * rest;
    const entry = (step & (TURN_STEPS - 1)) << 1;
    const stepCos = TURN[entry];
    const stepSin = TURN[entry + 1];
    const inverse = 1 / range;
    const re = (stepCos * restCos - stepSin * restSin - subtracted * (1 - 0.5 * squared)) * inverse;
    const im = (stepSin * restCos + stepCos * restSin) * inverse;
    cosRe += rule[i + 1] * re;
    cosIm -= rule[i + 1] * im;
    cosSquaredRe += rule[i + 2] * re;
    cosSquaredIm -= rule[i + 2] * im;
    sinSquaredRe += rule[i + 3] * re;
    sinSquaredIm -= rule[i + 3] * im;
  }
  out[at + COS] = cosRe;
  out[at + COS + 1] = cosIm;
  out[at + COS_SQUARED] = cosSquaredRe;
  out[at + COS_SQUARED + 1] = cosSquaredIm;
  out[at + SIN_SQUARED] = sinSquaredRe;
  out[at + SIN_SQUARED + 1] = sinSquaredIm;
}

const FEW_NODES = midpointRule(5);

/** Above this gap²/ρρ′ the recurrence for the singular part loses digits, and five nodes do not. */
const FAR_APART = 16;

/** The arithmetic-geometric mean converges quadratically, so stopping here gives twelve digits. */
const MEAN_TOLERANCE = 1e-6;

/** The closed form of the singular part takes as long as this many quadrature nodes. */
const CLOSED_FORM_NODES = 8;

/** Adds the integrals of the singular part, 1/R − R/2, to the real parts at `out[at]`. */
export function addSingularPart(
  gapSquared: number,
  product: number,
  out: Float64Array,
  at: number,
): void {
  if (gapSquared > FAR_APART * product) {
    for (let i = 0; i < FEW_NODES.length; i += 4) {
      const squared = gapSquared + product * FEW_NODES[i];
      const value = (1 - 0.5 * squared) / Math.sqrt(squared);
      out[at + COS] += FEW_NODES[i + 1] * value;
      out[at + COS_SQUARED] += FEW_NODES[i + 2] * value;
      out[at + SIN_SQUARED] += FEW_NODES[i + 3] * value;
    }
    return;
  }
  // The elliptic integrals K and E by the arithmetic-geometric mean (Abramowitz and Stegun, 17.6).
  let arithmetic = Math.sqrt(gapSquared + 4 * product);
  let geometric = Math.sqrt(gapSquared);
  let deficit = 0;
  for (let weight = 1; ; weight *= 2) {
    const half = 0.5 * (arithmetic - geometric);
    deficit += weight * half * half;
    const mean = arithmetic - half;
    if (!(half > MEAN_TOLERANCE * mean)) {
      arithmetic = mean;
      break;
    }
    geometric = Math.sqrt(arithmetic * geometric);
    arithmetic = mean;
  }
  // With R² = a − b·cos α, the integrals of cos nα / R follow the recurrence of Legendre's Q.
  const a = gapSquared + 2 * product;
  const b = 2 * product;
  const ratio = a / b;
  const q0 = Math.PI / arithmetic;
  const q1 = (q0 * deficit) / b;
  const q2 = (4 * ratio * q1 - q0) * (1 / 3);
  const q3 = (8 * ratio * q2 - 3 * q1) * (1 / 5);
  const own = 1 - 0.5 * a;
  const order0 = own * q0 + 0.5 * b * q1;
  const order2 = own * q2 + 0.25 * b * (q1 + q3);
  out[at + COS] += own * q1 + 0.25 * b * (q0 + q2);
  out[at + COS_SQUARED] += 0.5 * (order0 + order2);
  out[at + SIN_SQUARED] += 0.5 * (order0 - order2);
}

/** The nodes that the midpoint rule needs for six digits. */
function midpointCount(gapSquared: number, product: number): number {
  const gap = Math.sqrt(gapSquared);
  const farthest = Math.sqrt(gapSquared + 4 * product);
  // The phase changes no faster than this with α, so higher harmonics fall off quickly.
  const rate = (farthest - gap) / 2;
  // The harmonics of 1/R fall as e^{−n·decay}.
  const decay = Math.log((farthest + gap) / (farthest - gap));
  const phaseMargin = 4.5 * Math.cbrt(rate) + 2;
  const amplitudeMargin = 12 / decay;
  return Math.ceil(1 + (rate + Math.max(phaseMargin, amplitudeMargin)) / 2);
}

/** Integrates the kernel by the cheaper of two rules, which it makes as they are first needed. */
export class RingKernel {
  private readonly midpointRules: Rule[] = [];
  private readonly clusteredRules: Rule[] = [];
  private rule: Rule = FEW_NODES;
  private singularPart: "in the rule" | "in closed form" | "left out" = "in the rule";

  /** Prepares for the whole kernel, of rings at least this far apart and with at most this ρρ′. */
  chooseWhole(gapSquared: number, product: number): void {
    this.chooseSmooth(product);
    this.singularPart = "in closed form";
    const count = midpointCount(gapSquared, product);
    if (count > this.rule.length / 4 + CLOSED_FORM_NODES) return;
    this.midpointRules[count] ??= midpointRule(count);
    this.rule = this.midpointRules[count];
    this.singularPart = "in the rule";
  }

  /** Prepares for the kernel minus its singular part. */
  chooseSmooth(product: number): void {
    const radius = Math.ceil(Math.sqrt(product));
    this.clusteredRules[radius] ??= clusteredRule(radius);
    this.rule = this.clusteredRules[radius];
    this.singularPart = "left out";
  }

  write(gapSquared: number, product: number, out: Float64Array, at: number): void {
    const subtracted = this.singularPart === "in the rule" ? 0 : 1;
    sumRound(this.rule, gapSquared, product, subtracted, out, at);
    if (this.singularPart === "in closed form") addSingularPart(gapSquared, product, out, at);
  }
}
